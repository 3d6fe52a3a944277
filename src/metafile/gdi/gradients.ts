import { createBitmap } from '../../base/bitmap.js';
import { blueOf, type Color, greenOf, redOf, rgba } from '../../base/color.js';
import { mapPixels } from '../../bitmap/edit.js';
import { clamp, heightOf, isEmptyRect, type Point, rectAt, widthOf } from '../../scene/geometry.js';
import {
  chain,
  invert,
  type Matrix,
  rectToParallelogram,
  rectToRect,
  scaling,
  translation,
} from '../../scene/matrix.js';
import type { Paint } from '../../scene/paint.js';
import { isRectilinear, PathBuilder, pathBounds, rectPath, transformPath } from '../../scene/path.js';
import type { DeviceContext } from './device-context.js';

export interface Vertex extends Point {
  readonly color: Color;
}

const UNIT_SQUARE = rectAt(0, 0, 1, 1);
const SWAP_AXES: Matrix = { a: 0, b: 1, c: 1, d: 0, e: 0, f: 0 };
/** A blend is smooth, so few samples along a triangle's side are enough. */
const MAX_SAMPLES = 64;

export function gradientRectangle(dc: DeviceContext, from: Vertex, to: Vertex, isVertical: boolean): void {
  const box = { left: from.x, top: from.y, right: to.x, bottom: to.y };
  if (from.x === to.x || from.y === to.y) return;
  const toOutput = chain(rectToRect(UNIT_SQUARE, box), dc.toOutput);
  const stops = [from, to].map(({ color }, offset) => ({ offset, color }));
  const transform = isVertical ? chain(SWAP_AXES, toOutput) : toOutput;
  const path = transformPath(rectPath(UNIT_SQUARE), toOutput);
  const fill: Paint = { kind: 'linear', stops, spread: 'pad', transform };
  dc.emit({ kind: 'shape', path, rule: 'nonzero', fill, crisp: isRectilinear(path, true) });
}

/** SVG cannot blend three colours, so the triangle is filled with a small smooth bitmap. */
export function gradientTriangle(dc: DeviceContext, first: Vertex, second: Vertex, third: Vertex): void {
  const toOutput = chain(rectToParallelogram(UNIT_SQUARE, first, second, third), dc.toOutput);
  const path = transformPath(new PathBuilder().polyline([0, 0, 1, 0, 0, 1]).close(), toOutput);
  const bounds = pathBounds(path);
  if (!invert(toOutput) || isEmptyRect(bounds)) return;
  const samples = clamp(Math.ceil(Math.max(widthOf(bounds), heightOf(bounds)) / 2), 2, MAX_SAMPLES);
  // A rim of samples keeps the tile's opposite edge from bleeding in.
  const tileToTriangle = chain(translation(-1.5, -1.5), scaling(1 / samples));
  const tile = mapPixels(createBitmap(samples + 3, samples + 3), (_, x, y) => {
    const u = (x - 1) / samples;
    const v = (y - 1) / samples;
    const blend = (channel: (color: Color) => number): number =>
      clamp(
        Math.round(channel(first.color) * (1 - u - v) + channel(second.color) * u + channel(third.color) * v),
        0,
        255,
      );
    return rgba(blend(redOf), blend(greenOf), blend(blueOf));
  });
  const fill: Paint = { kind: 'pattern', tile, transform: chain(tileToTriangle, toOutput), smooth: true };
  dc.emit({ kind: 'shape', path, rule: 'nonzero', fill, crisp: true });
}
