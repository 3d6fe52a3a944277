import { expect, test } from 'vitest';
import { BLACK, rgba, WHITE } from '../../src/base/color.ts';
import { LIMITS } from '../../src/base/limits.ts';
import { finishScene } from '../../src/output/finish.ts';
import { clipOfRegion } from '../../src/scene/clip.ts';
import { rectAt } from '../../src/scene/geometry.ts';
import { ItemList } from '../../src/scene/item-list.ts';
import { IDENTITY } from '../../src/scene/matrix.ts';
import { rectPath } from '../../src/scene/path.ts';
import { regionOfRects } from '../../src/scene/region.ts';
import type { Figure } from '../../src/scene/scene.ts';
import { SceneBudget } from '../../src/scene/scene-budget.ts';
import { forEachSharedEdge } from '../../src/scene/shared-edges.ts';
import { circle, filled, polyline, rendered, sceneOf, times } from '../support/scene.ts';

const pixelAt = (x: number, y: number, side = 1): Figure => ({
  ...filled(rectPath(rectAt(x, y, side, side)), rgba(x, y, 7, 255)),
  crisp: true,
});
const kindsIn = (figures: Figure[], side?: number) =>
  [...finishScene(sceneOf(figures, side)).items].map(({ figure }) => figure.kind);

test('a run of pixels becomes one image of the same pixels, in its place among the figures', () => {
  const disc = filled(circle(20, 20, 9), BLACK);
  const figures = [disc, ...times(600, (i) => pixelAt(i % 30, Math.floor(i / 30))), filled(circle(9, 9, 3), BLACK)];
  expect(kindsIn(figures)).toEqual(['shape', 'image', 'shape']);
  const { pixels } = rendered(finishScene(sceneOf(figures)));
  expect([pixels[19 * 100 + 20], pixels[20 * 100 + 20], pixels[909]]).toEqual([rgba(20, 19, 7, 255), BLACK, BLACK]);
});

test.each([
  ['a few pixels', times(50, (i) => pixelAt(i, 0))],
  ['pixels far apart', times(300, (i) => pixelAt(i * 3, i * 3))],
  ['the cells of a chart', times(400, (i) => pixelAt((i % 20) * 8, Math.floor(i / 20) * 8, 8))],
])('%s stay vectors', (_, figures) => {
  expect(kindsIn(figures, 1000)).not.toContain('image');
});

test.each([
  [9.45, BLACK],
  [9.1, WHITE],
  [19.6, BLACK],
])('a rule at %f along the edge of a clip shows if enough of it is inside', (top, color) => {
  const rule = { ...filled(rectPath(rectAt(0, top, 100, 1)), BLACK), crisp: true };
  const { pixels } = rendered(sceneOf([[rule, clipOfRegion(regionOfRects([rectAt(0, 10, 100, 10)]))]]));
  const column = times(100, (y) => pixels[y * 100 + 50]);
  expect(column).toEqual(times(100, (y) => (y === (top < 10 ? 10 : 19) ? color : WHITE)));
});

test('many figures share one intricate clip, and it clips them all', () => {
  const clip = clipOfRegion(regionOfRects(times(50, (i) => rectAt(0, 2 * i, 100, 1))));
  const scene = sceneOf(times(300, () => [filled(circle(50, 50, 30), BLACK), clip] as const));
  expect(new Set([...scene.items].map((item) => item.clip)).size).toBeLessThan(10);
  const { pixels } = rendered(scene);
  expect([pixels[5050] === BLACK, pixels[5150] === BLACK]).toEqual([true, false]);
});

test('each inner edge of a mesh is found once, however its facets are wound', () => {
  const side = 20;
  const facets = times(side * side, (i) => {
    const [x, y] = [(i % side) * 4, Math.floor(i / side) * 4];
    const upper = i % 3 ? [x, y, x + 4, y, x + 4, y + 4] : [x + 4, y + 4, x + 4, y, x, y];
    return [upper, [x, y, x + 4, y + 4, x, y + 4]].map((coords) => filled(polyline(coords).close(), BLACK));
  });
  let count = 0;
  forEachSharedEdge(sceneOf(facets.flat()).items, () => count++);
  expect(count).toBe(side * side + 2 * side * (side - 1));
});

test('long outlines share their edges with a neighbour, but not with a copy on top', () => {
  const border = times(500, (i) => [50 + (i % 2), i / 5]).flat();
  const [left, right] = [0, 100].map((x) => filled(polyline([x, 0, ...border, x, 100]).close(), BLACK));
  const pairs: string[] = [];
  forEachSharedEdge(sceneOf([left, left, right]).items, (earlier, later) => pairs.push(`${earlier}-${later}`));
  expect(pairs).toEqual(times(499, () => '1-2'));
});

test('a scene is refused once it has too many points, or its bitmaps would not fit', () => {
  const countAll = (figures: Figure[]) => () => {
    const budget = new SceneBudget(new ItemList());
    for (const figure of figures) budget.countFigure(figure);
  };
  const line = filled({ verbs: [], coords: new Array(LIMITS.totalPoints.most / 50) }, BLACK);
  expect(countAll(times(100, () => line))).not.toThrow();
  expect(countAll(times(101, () => line))).toThrow(/points in all figures is over the limit/);
  const image = (): Figure => {
    const bitmap = { width: 8000, height: 8000, pixels: new Uint32Array(0) };
    return { kind: 'image', bitmap, transform: IDENTITY, smooth: false, opacity: 1 };
  };
  expect(countAll(new Array(9).fill(image()))).not.toThrow();
  expect(countAll(times(3, image))).toThrow(/bytes of figures, clips and decoded bitmaps is over the limit/);
});
