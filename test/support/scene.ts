import { Resvg } from '@resvg/resvg-js';
import { type Color, WHITE } from '../../src/base/color.ts';
import { runToEnd } from '../../src/base/steps.ts';
import { WarningLog } from '../../src/base/warnings.ts';
import { renderPremultiplied } from '../../src/output/raster/pixels.ts';
import { renderSvg } from '../../src/output/svg/file.ts';
import type { Clip } from '../../src/scene/clip.ts';
import { rectAt } from '../../src/scene/geometry.ts';
import { type LineStyle, solid } from '../../src/scene/paint.ts';
import { type Path, PathBuilder } from '../../src/scene/path.ts';
import type { Figure, Scene, ShapeFigure } from '../../src/scene/scene.ts';
import { SceneBuilder } from '../../src/scene/scene-builder.ts';

export type Drawn = Figure | readonly [Figure, Clip];

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** Numbers from 0 up to `below`, the same in every run. */
export function seededRandom(seed = 1): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state / 2 ** 32) * below;
  };
}

export const circle = (x: number, y: number, radius: number): Path =>
  new PathBuilder().arc({ x, y }, radius, radius, 0, 2 * Math.PI).close();
export const polyline = (coords: number[]): PathBuilder => new PathBuilder().polyline(coords);

export const filled = (path: Path, color: Color): ShapeFigure => ({
  kind: 'shape',
  path,
  rule: 'nonzero',
  fill: solid(color),
});

export const stroked = (path: Path, color: Color, style: Partial<LineStyle> = {}): ShapeFigure => ({
  kind: 'shape',
  path,
  rule: 'nonzero',
  stroke: { paint: solid(color), width: 1, cap: 'round', join: 'round', miterLimit: 4, ...style },
});

/** A square scene on white. */
export function sceneOf(drawn: readonly Drawn[], side = 100): Scene {
  const builder = new SceneBuilder(rectAt(0, 0, side, side), new WarningLog());
  for (const one of drawn) 'kind' in one ? builder.add(one) : builder.add(...one);
  return { width: side, height: side, background: WHITE, items: builder.items };
}

export const markupOf = (scene: Scene): string => Buffer.from(runToEnd(renderSvg(scene, {}))).toString();

function resvg(markup: string | Uint8Array, zoom = 1): Uint8Array {
  const options = { font: { loadSystemFonts: false }, fitTo: { mode: 'zoom', value: zoom } } as const;
  return new Resvg(Buffer.from(markup), options).render().pixels;
}

/** The scene's SVG as a viewer draws it. */
export const viewedPixels = (scene: Scene, zoom = 1): Uint32Array =>
  new Uint32Array(resvg(markupOf(scene), zoom).buffer);

/** The scene's pixels, and the markup of each call to resvg. */
export function rendered(scene: Scene): { pixels: Uint32Array; calls: string[] } {
  const calls: string[] = [];
  const rasterize = (markup: string | Uint8Array): Uint8Array => {
    calls.push(Buffer.from(markup).toString());
    return resvg(markup);
  };
  return { pixels: runToEnd(renderPremultiplied(scene, rasterize)).pixels, calls };
}

const channelsOf = (pixels: Uint32Array) => new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);

/** How far two pictures differ, as a share of the ink in the second. */
export function inkDifference(actual: Uint32Array, expected: Uint32Array): number {
  const [ours, theirs] = [channelsOf(actual), channelsOf(expected)];
  let [difference, ink] = [0, 0];
  for (let i = 0; i < theirs.length; i++) {
    difference += Math.abs(ours[i] - theirs[i]);
    ink += 255 - theirs[i];
  }
  return difference / ink;
}
