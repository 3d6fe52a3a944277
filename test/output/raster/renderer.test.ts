import { describe, expect, test } from 'vitest';
import { createBitmap } from '../../../src/base/bitmap.ts';
import { BLACK, rgba, WHITE } from '../../../src/base/color.ts';
import { mapPixels } from '../../../src/bitmap/edit.ts';
import { DirectPainter } from '../../../src/output/raster/direct.ts';
import { Framebuffer } from '../../../src/output/raster/framebuffer.ts';
import { clipOfArea, clipOfRegion } from '../../../src/scene/clip.ts';
import { rectAt } from '../../../src/scene/geometry.ts';
import { IDENTITY, scaling } from '../../../src/scene/matrix.ts';
import { solid } from '../../../src/scene/paint.ts';
import { PathBuilder } from '../../../src/scene/path.ts';
import { Rop3 } from '../../../src/scene/raster-op.ts';
import { regionOfRect, regionOfRects } from '../../../src/scene/region.ts';
import type { Figure, PlacedBitmap, Scene } from '../../../src/scene/scene.ts';
import {
  circle,
  type Drawn,
  filled,
  inkDifference,
  polyline,
  rendered,
  sceneOf,
  seededRandom,
  stroked,
  times,
  viewedPixels,
} from '../../support/scene.ts';

const [RED, FAINT_BLUE] = [rgba(255, 0, 0, 255), rgba(0, 0, 255, 100)];
const disc = circle(50, 50, 30);
const zigzag = polyline([10.3, 10.2, 80.7, 25.1, 20.4, 60.6, 90.2, 88.8]);
const star = polyline([50, 5, 78, 90, 5, 36, 95, 36, 22, 90]).close();

function drawnDirectly({ width, height, background, items }: Scene): Uint32Array {
  const framebuffer = new Framebuffer(width, height, background);
  const painter = new DirectPainter(framebuffer);
  for (const item of items) painter.draw(item);
  return framebuffer.finish().pixels;
}

describe('the framebuffer draws as resvg does', () => {
  const stops = [
    { offset: 0, color: RED },
    { offset: 1, color: FAINT_BLUE },
  ];
  const gradient = (kind: 'linear' | 'radial', spread: 'pad' | 'reflect'): Figure => ({
    ...filled(disc, BLACK),
    fill: { kind, stops, spread, transform: { a: 25, b: 5, c: -5, d: 25, e: 45, f: 50 } },
  });
  const glyph = { outline: circle(0, 0, 0.4), bounds: rectAt(-0.4, -0.4, 0.8, 0.8), advance: 1, text: 'o', stretch: 1 };
  const text: Figure = {
    kind: 'text',
    glyphs: times(4, (i) => ({ glyph, x: i + 1, y: 2, squeeze: 0.8, turn: 0 })),
    font: { families: [], generic: 'serif', bold: false, italic: false },
    transform: scaling(20),
    paint: solid(BLACK),
  };
  const markers = (make: (x: number, y: number, index: number) => Figure) =>
    times(64, (i) => make(8 + (i % 8) * 12 + (i % 3) / 3, 8 + (i >> 3) * 12, i));

  test.each<[string, Drawn[], number]>([
    ['a disc', [filled(disc, RED)], 0.01],
    ['a nonzero star', [filled(star, FAINT_BLUE)], 0.02],
    ['an even-odd star', [{ ...filled(star, RED), rule: 'evenodd' }], 0.02],
    ['a hairline', [stroked(zigzag, BLACK)], 0.1],
    ['round joins', [stroked(zigzag, FAINT_BLUE, { width: 9 })], 0.02],
    ['miters and square caps', [stroked(zigzag, RED, { width: 7, join: 'miter', cap: 'square' })], 0.02],
    ['dashes', [stroked(zigzag, RED, { width: 5, cap: 'butt', dashes: [9, 4], dashOffset: 3 })], 0.04],
    ['a linear gradient', [gradient('linear', 'reflect')], 0.02],
    ['a radial gradient', [gradient('radial', 'pad')], 0.02],
    ['text', [text], 0.04],
    [
      'a region',
      [[filled(disc, RED), clipOfRegion(regionOfRects([rectAt(0, 0, 45, 45), rectAt(55, 40, 9, 50)]))]],
      0.01,
    ],
    ['a clip path', [[filled(disc, RED), clipOfArea({ path: star, rule: 'evenodd' })]], 0.12],
    ['repeated markers', markers((x, y, i) => filled(circle(x, y, 4 + (i % 2)), i % 5 ? RED : FAINT_BLUE)), 0.05],
    ['markers of two widths', markers((x, y, i) => stroked(circle(x, y, 3.5), RED, { width: 2 + (i % 2) })), 0.07],
  ])('%s', (_, drawn, mostDifference) => {
    const scene = sceneOf(drawn);
    expect(inkDifference(drawnDirectly(scene), viewedPixels(scene))).toBeLessThan(mostDifference);
  });
});

describe('resvg gets few calls', () => {
  const tile = mapPixels(createBitmap(2, 2), (_, x, y) => (x === y ? BLACK : WHITE));

  test.each<[string, Figure]>([
    ['patterns', { ...filled(disc, 0), fill: { kind: 'pattern', tile, transform: IDENTITY, smooth: false } }],
    ['bitmaps', { kind: 'image', bitmap: tile, transform: scaling(40), smooth: false, opacity: 1 }],
    ['operations', { kind: 'raster-op', area: { path: disc, rule: 'nonzero' }, table: Rop3.DstInvert }],
  ])('when %s take turns with vectors, and the order is kept', (_, figure) => {
    const scene = sceneOf(times(100, () => [figure, filled(circle(50, 50, 9), RED)]).flat());
    const { calls, pixels } = rendered(scene);
    expect(calls).toHaveLength(1);
    expect(pixels[5050]).toBe(RED);
    expect(inkDifference(pixels, drawnDirectly(scene))).toBeLessThan(0.01);
  });

  test('an ordinary picture is one call, and a crowded plot none', () => {
    const callsFor = (count: number) =>
      rendered(sceneOf(times(count, (i) => filled(circle(i % 100, i % 97, 1), RED)))).calls.length;
    expect([callsFor(500), callsFor(10_001)]).toEqual([1, 0]);
  });

  test('a large figure under many small clips does not cost a layer for each', () => {
    const strips = times(
      500,
      (i) => [filled(circle(250, 250, 900), RED), clipOfRegion(regionOfRect(rectAt(0, i, 500, 1)))] as const,
    );
    const { calls, pixels } = rendered(sceneOf(strips, 500));
    expect(calls.join().split('<clipPath').length).toBeLessThan(20);
    expect(pixels.every((pixel) => pixel === RED)).toBe(true);
  });
});

describe('a line of many points in each pixel', () => {
  const random = seededRandom();
  const signal = polyline(times(20_000, (i) => [10 + i / 250, i === 9000 ? 5 : 40 + random(20)]).flat());

  test('is thinned, and keeps its band and its spike', () => {
    const { calls, pixels } = rendered(sceneOf([stroked(signal, BLACK, { width: 2 })]));
    expect(calls.join().length).toBeLessThan(20_000);
    expect(times(80, (x) => pixels[4110 + x])).toEqual(times(80, () => BLACK));
    expect([pixels[1045] === WHITE, pixels[1040] === WHITE, pixels[6350] === WHITE]).toEqual([false, true, true]);
  });

  test('keeps its dashes where they were', () => {
    const style = { width: 4, cap: 'butt', dashes: [6, 4] } as const;
    const dense = polyline(times(8001, (i) => [10 + i / 100, 50]).flat());
    const { calls, pixels } = rendered(sceneOf([stroked(dense, BLACK, style)]));
    expect(calls.join().length).toBeLessThan(10_000);
    expect(
      inkDifference(pixels, viewedPixels(sceneOf([stroked(polyline([10, 50, 90, 50]), BLACK, style)]))),
    ).toBeLessThan(0.01);
  });

  test('has no gap where it is cut into pieces', () => {
    const spiral = new PathBuilder();
    for (let i = 0; i < 6000; i++) spiral.lineTo(200 + (i / 32) * Math.cos(i / 40), 200 + (i / 32) * Math.sin(i / 40));
    const scene = sceneOf([stroked(spiral, BLACK, { width: 4, cap: 'butt' })], 400);
    expect(inkDifference(rendered(scene).pixels, viewedPixels(scene))).toBeLessThan(0.01);
  });
});

describe('a shrunk bitmap with a one-pixel line', () => {
  const darkestOf = (side: number, prevailing: PlacedBitmap['prevailing']) => {
    const bitmap = mapPixels(createBitmap(side, side), (_, x) => (x === 5 ? BLACK : WHITE));
    const image: Figure = { kind: 'image', bitmap, transform: scaling(0.5), prevailing, smooth: false, opacity: 1 };
    return rendered(sceneOf([image])).pixels[202] & 255;
  };

  test('follows the stretch mode if it is an icon', () => {
    expect([darkestOf(16, 'dark'), darkestOf(16, 'light'), darkestOf(16, undefined)]).toEqual([0, 255, 128]);
  });

  test('is darkened if it is line art, where black prevails', () => {
    expect([darkestOf(100, 'dark'), darkestOf(100, undefined)]).toEqual([64, 128]);
  });

  test('stays black and white if it loses only a row or two', () => {
    const bitmap = mapPixels(createBitmap(100, 100), (_, x) => (x % 10 === 9 ? BLACK : WHITE));
    const { pixels } = rendered(
      sceneOf([{ kind: 'image', bitmap, transform: scaling(0.98), smooth: false, opacity: 1 }]),
    );
    expect(pixels.slice(0, 100).filter((pixel) => pixel !== WHITE)).toEqual(new Uint32Array(10).fill(BLACK));
  });

  test('keeps its tone if it is a dither', () => {
    const bitmap = mapPixels(createBitmap(100, 100), (_, x, y) => ((x + y) % 2 ? BLACK : WHITE));
    const image = { kind: 'image', bitmap, transform: scaling(0.5), smooth: false, opacity: 1 } as const;
    expect(rendered(sceneOf([{ ...image, prevailing: 'dark' }])).pixels[202] & 255).toBe(128);
  });
});
