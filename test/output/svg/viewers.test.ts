import { describe, expect, test } from 'vitest';
import { createBitmap } from '../../../src/base/bitmap.ts';
import { BLACK, rgba, WHITE } from '../../../src/base/color.ts';
import { mapPixels } from '../../../src/bitmap/edit.ts';
import { clipOfArea, clipOfRegion, combineClips } from '../../../src/scene/clip.ts';
import { rectAt } from '../../../src/scene/geometry.ts';
import { scaling, translation } from '../../../src/scene/matrix.ts';
import { solid } from '../../../src/scene/paint.ts';
import { PathBuilder, rectPath } from '../../../src/scene/path.ts';
import { Rop3 } from '../../../src/scene/raster-op.ts';
import { regionOfRect } from '../../../src/scene/region.ts';
import type { Figure } from '../../../src/scene/scene.ts';
import {
  circle,
  filled,
  inkDifference,
  markupOf,
  polyline,
  rendered,
  sceneOf,
  seededRandom,
  stroked,
  times,
  viewedPixels,
} from '../../support/scene.ts';

const countIn = (markup: string, text: string) => markup.split(text).length - 1;
/** What libxml2 allows an attribute, and its buffer. */
const MOST_XML_BYTES = 10_000_000;

test('clips intersect through nested groups, since librsvg heeds no clip on a clip path', () => {
  const canvas = rectAt(0, 0, 100, 100);
  const clip = [40, 60]
    .map((x) => clipOfArea({ path: circle(x, 50, 30), rule: 'nonzero' }))
    .reduce(
      (all, next) => combineClips(all, next, 'intersect', canvas),
      clipOfRegion(regionOfRect(rectAt(0, 0, 100, 55))),
    );
  const scene = sceneOf([[filled(circle(50, 50, 49), BLACK), clip]]);
  expect(markupOf(scene)).not.toMatch(/<clipPath[^>]*clip-path/);
  for (const pixels of [viewedPixels(scene), rendered(scene).pixels])
    expect([5050, 5020, 5080, 6050].map((index) => pixels[index])).toEqual([BLACK, WHITE, WHITE, WHITE]);
});

test('a bitmap too large for one attribute is cut into strips, with pauses for the parser', () => {
  const [bitmap, random] = [createBitmap(1600, 1600), seededRandom()];
  for (let i = 0; i < bitmap.pixels.length; i++) bitmap.pixels[i] = BLACK | random(2 ** 24);
  const markup = markupOf(sceneOf([{ kind: 'image', bitmap, transform: scaling(1 / 16), smooth: true, opacity: 1 }]));
  expect(markup.length).toBeGreaterThan(MOST_XML_BYTES);
  for (const part of markup.split(' '.repeat(4001))) expect(part.length).toBeLessThan(MOST_XML_BYTES);
  const heights = [...markup.matchAll(/<image [^>]*?height="(\d+)"/g)].map((match) => Number(match[1]));
  const tops = [...markup.matchAll(/<use [^>]* y="(\d+)"/g)].map((match) => Number(match[1]));
  const bottoms = tops.map((top, i) => top + heights[i]);
  expect([tops[0], bottoms.at(-1)]).toEqual([0, 1600]);
  for (let i = 1; i < tops.length; i++) expect(tops[i]).toBeLessThan(bottoms[i - 1]);
});

test('equal small bitmaps are stored once, and unequal ones are not', () => {
  const markers = times(30, (i): Figure => {
    const bitmap = mapPixels(createBitmap(4, 4), (_, x, y) => (x + y === i % 3 ? BLACK : WHITE));
    return { kind: 'image', bitmap, transform: translation(i * 3, i * 3), smooth: false, opacity: 1 };
  });
  const scene = sceneOf(markers);
  expect(countIn(markupOf(scene), '<image')).toBe(3);
  expect(viewedPixels(scene)).toEqual(rendered(scene).pixels);
});

test('a thousand raster operations among vectors are one patch', () => {
  const random = seededRandom();
  const figures = times(1000, (): Figure[] => {
    const area = { path: rectPath(rectAt(random(90) | 0, random(90) | 0, 9, 9)), rule: 'nonzero' } as const;
    const cell = filled(rectPath(rectAt(random(90) | 0, random(90) | 0, 5, 5)), rgba(random(256), 99, 0, 255));
    return [cell, { kind: 'raster-op', area, table: Rop3.PatInvert, pattern: solid(rgba(9, random(256), 200, 255)) }];
  });
  const scene = sceneOf(figures.flat());
  expect(countIn(markupOf(scene), '<image')).toBe(1);
  expect(inkDifference(viewedPixels(scene), rendered(scene).pixels)).toBe(0);
});

describe('thin crisp figures', () => {
  const rows = times(12, (i) => 20 + i * 31);
  const crisp = (figure: Figure) => ({ ...figure, crisp: true });

  test.each([
    ['lines', rows.map((y) => crisp(stroked(polyline([0, y + 0.5, 400, y + 0.5]), BLACK, { cap: 'butt' })))],
    ['rules', rows.map((y) => crisp(filled(rectPath(rectAt(0, y, 400, 1)), BLACK)))],
  ])('%s are sharp at full size, and all survive shrinking', (_, figures) => {
    const scene = sceneOf(figures, 400);
    const [full, small] = [viewedPixels(scene), viewedPixels(scene, 0.25)];
    for (const y of rows) {
      expect([-1, 0, 1].map((step) => full[(y + step) * 400 + 200])).toEqual([WHITE, BLACK, WHITE]);
      expect(small[(y >> 2) * 100 + 50]).not.toBe(WHITE);
    }
  });

  test('that lie side by side show no seam when shrunk', () => {
    const scene = sceneOf(
      times(400, (y) => crisp(filled(rectPath(rectAt(0, y, 400, 1)), BLACK))),
      400,
    );
    expect(new Set(viewedPixels(scene, 0.3))).toEqual(new Set([BLACK]));
  });

  test('the stem of an outlined letter shows though it holds no centre of a pixel', () => {
    const letter = new PathBuilder().polyline([10.6, 10, 11.3, 10, 11.3, 30, 20, 30, 20, 32, 10.6, 32]).close();
    const scene = sceneOf([crisp(filled(letter, BLACK))]);
    for (const pixels of [viewedPixels(scene), rendered(scene).pixels]) expect(pixels[2010]).not.toBe(WHITE);
  });
});

test.each([
  ['round', WHITE],
  ['square', BLACK],
] as const)('a line of no length with %s caps is a dot', (cap, corner) => {
  const scene = sceneOf([stroked(polyline([50, 50, 50, 50]), BLACK, { width: 20, cap })]);
  // cairo draws no square caps on such a line.
  expect(markupOf(scene)).not.toContain('"square"');
  for (const pixels of [viewedPixels(scene), rendered(scene).pixels])
    expect([5050, 4141, 5062].map((index) => pixels[index])).toEqual([BLACK, corner, WHITE]);
});
