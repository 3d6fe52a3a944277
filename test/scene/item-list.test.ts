import { describe, expect, test } from 'vitest';
import { createBitmap } from '../../src/base/bitmap.ts';
import { BLACK, rgba } from '../../src/base/color.ts';
import { clipOfRegion } from '../../src/scene/clip.ts';
import { rectAt } from '../../src/scene/geometry.ts';
import { ItemList } from '../../src/scene/item-list.ts';
import { IDENTITY, translation } from '../../src/scene/matrix.ts';
import { solid } from '../../src/scene/paint.ts';
import { rectPath } from '../../src/scene/path.ts';
import { regionOfRect } from '../../src/scene/region.ts';
import type { Figure, Item } from '../../src/scene/scene.ts';
import { filled, polyline, stroked, times } from '../support/scene.ts';

/** More than are kept as objects. */
const MANY = 10_000;
const bounds = rectAt(1, 2, 3, 4);
const { verbs, coords } = polyline([0, 0, 1.5, 2]).cubicTo(1, 2, 3, 4, 5, 6).close();
const path = { verbs, coords };
const numbered = (index: number): Item => ({
  figure: filled(rectPath(bounds), rgba(index & 255, index >> 8, 0, 255)),
  bounds: rectAt(index, 0, 1, 1),
});
const numbersIn = (list: ItemList) => [...list].map((item) => item.bounds.left);

function listOf(count: number): ItemList {
  const list = new ItemList();
  for (const item of times(count, numbered)) list.push(item);
  return list;
}

describe('a packed item is read back as it was given', () => {
  const list = listOf(MANY);
  const bitmap = createBitmap(2, 2);
  const glyph = { outline: path, bounds, advance: 1, text: 'a', stretch: 1 };
  const font = { families: ['Arial'], generic: 'serif', bold: false, italic: false } as const;
  const glyphs = [{ glyph, x: 1, y: 2, squeeze: 0.5, turn: 0 }];
  const stops = [{ offset: 0, color: BLACK }];

  test.each<[string, Figure]>([
    ['a translucent fill', filled(path, rgba(1, 2, 3, 4))],
    ['a crisp fill', { ...filled(path, BLACK), crisp: true }],
    ['another fill rule', { ...filled(path, BLACK), rule: 'evenodd' }],
    ['a line', stroked(path, BLACK, { width: 2.5 })],
    ['a dashed line', stroked(path, BLACK, { dashes: [1, 2], dashOffset: 1 })],
    ['other dashes', stroked(path, BLACK, { dashes: [2, 1], dashOffset: 1 })],
    ['a pattern', { ...filled(path, 0), fill: { kind: 'pattern', tile: bitmap, transform: IDENTITY, smooth: false } }],
    ['a gradient', { ...filled(path, 0), fill: { kind: 'linear', stops, spread: 'pad', transform: IDENTITY } }],
    ['an image', { kind: 'image', bitmap, transform: IDENTITY, smooth: true, opacity: 0.5 }],
    ['text', { kind: 'text', glyphs, font, transform: translation(3, 4), paint: solid(BLACK) }],
    ['an operation', { kind: 'raster-op', area: { path, rule: 'evenodd' }, table: 0x5a, pattern: solid(BLACK) }],
  ])('%s', (_, figure) => {
    const item = { figure, clip: clipOfRegion(regionOfRect(bounds)), bounds };
    list.push(item);
    const index = list.length - 1;
    expect(list.at(index)).not.toBe(item);
    expect(list.at(index)).toEqual(item);
    expect([list.kindAt(index), list.boundsAt(index)]).toEqual([figure.kind, bounds]);
  });
});

test('a packed figure takes about a hundred bytes', () => {
  expect((listOf(2 * MANY).bytes - listOf(MANY).bytes) / MANY).toBeLessThan(110);
});

test.each([5, MANY - 5])('a list that is cut to %i items goes on from there', (length) => {
  const list = listOf(MANY);
  list.length = length;
  list.push(numbered(-1));
  expect(numbersIn(list)).toEqual([...times(length, (index) => index), -1]);
});

test('a successor keeps the order of old and new items, and leaves its source as it was', () => {
  const list = listOf(MANY);
  const successor = list.successor();
  for (let index = 0; index < MANY; index++) {
    successor.takeOver(list, index);
    successor.push(numbered(-index - 1));
  }
  expect(numbersIn(successor)).toEqual(times(MANY, (index) => [index, -index - 1]).flat());
  expect(numbersIn(list)).toEqual(times(MANY, (index) => index));
});
