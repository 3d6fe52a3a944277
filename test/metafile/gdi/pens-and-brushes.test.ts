import { describe, expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { dib } from '../../support/dib.ts';
import { e, emf, emfCall } from '../../support/emf.ts';
import { BLACK, BLUE, draw, drawSvg, GREEN, RED, WHITE, YELLOW } from '../../support/picture.ts';

const Pen = {
  Dash: 1,
  Dot: 2,
  InsideFrame: 6,
  User: 7,
  Alternate: 8,
  Square: 0x100,
  Flat: 0x200,
  Bevel: 0x1000,
  Miter: 0x2000,
  Geometric: 0x10000,
};
const transparentMode = emfCall(Emr.SetBkMode, 1);

/** The lengths of the runs of equal colours. */
const runs = (colors) =>
  colors.reduce(
    (lengths, color, i) => (color === colors[i - 1] ? lengths.with(-1, lengths.at(-1) + 1) : lengths.concat(1)),
    [],
  );

describe.each([
  ['PNG', draw],
  ['SVG', drawSvg],
])('in %s', (_, render) => {
  const drawn = (...records) => render(emf(records));
  const dashesOf = async (pen, count) =>
    runs((await drawn(transparentMode, pen, e.line(0, 50, 100, 50))).row(50)).slice(0, count);

  test('a thin line covers its first pixel but not its last', async () => {
    expect((await drawn(e.line(10, 20, 30, 20))).boundsOf()).toEqual([10, 20, 30, 21]);
    expect((await drawn(e.line(20, 30, 20, 10))).boundsOf()).toEqual([20, 11, 21, 31]);
  });

  test('width 0 is one pixel at any scale', async () => {
    const picture = await render(emf(e.line(0, 50, 100, 50)), { scale: 4 });
    expect(picture.column(100).filter((color) => color !== WHITE)).toEqual([BLACK]);
  });

  test.each([
    [1, [18, 6, 18]],
    [2, [3, 3, 3]],
    [3, [9, 6, 3, 6, 9]],
    [4, [9, 3, 3, 3, 3, 3, 9]],
  ])('thin style %i has its dashes', async (style, lengths) => {
    expect(await dashesOf(e.pen(RED, 0, style), lengths.length)).toEqual(lengths);
  });

  test('a wide CreatePen pen is solid', async () => {
    expect(await dashesOf(e.pen(RED, 5, Pen.Dash), 9)).toEqual([100]);
  });

  test('geometric dashes scale with the width, custom ones do not', async () => {
    expect(await dashesOf(e.extPen(RED, 6, Pen.Geometric | Pen.Flat | Pen.Dash), 3)).toEqual([18, 6, 18]);
    expect(await dashesOf(e.extPen(RED, 6, Pen.Geometric | Pen.Flat | Pen.User, [10, 4, 2, 7]), 5)).toEqual([
      10, 4, 2, 7, 10,
    ]);
    expect(await dashesOf(e.extPen(RED, 1, Pen.Alternate), 3)).toEqual([1, 1, 1]);
  });

  test('opaque mode fills the gaps of a thin pen', async () => {
    const picture = await drawn(e.backgroundColor(BLUE), e.pen(RED, 0, Pen.Dot), e.line(0, 50, 100, 50));
    expect(picture.row(50, 2, 4)).toEqual([RED, BLUE]);
  });

  test.each([
    ['round', 0, [RED, WHITE]],
    ['square', Pen.Square, [RED, RED]],
    ['flat', Pen.Flat, [WHITE, WHITE]],
  ])('a %s cap', async (_, cap, expected) => {
    expect(
      (await drawn(e.extPen(RED, 20, Pen.Geometric | cap), e.line(30, 50, 70, 50))).colors([23, 50], [21, 41]),
    ).toEqual(expected);
  });

  test.each([
    ['round', 0, [RED, WHITE]],
    ['bevel', Pen.Bevel, [WHITE, WHITE]],
    ['miter', Pen.Miter, [RED, RED]],
  ])('a %s join', async (_, join, expected) => {
    const corner = e.polyline([
      [30, 90],
      [30, 30],
      [90, 30],
    ]);
    expect((await drawn(e.extPen(RED, 40, Pen.Geometric | join), corner)).colors([17, 17], [11, 11])).toEqual(expected);
  });

  test('a wide CreatePen pen gives a Rectangle sharp corners, and an inside-frame pen stays inside', async () => {
    expect((await drawn(e.pen(RED, 10), e.rectangle(20, 20, 80, 80))).at(15, 15)).toBe(RED);
    expect((await drawn(e.pen(RED, 9, Pen.InsideFrame), e.rectangle(20, 20, 79, 79))).boundsOf()).toEqual([
      20, 20, 80, 80,
    ]);
  });

  test('a pen is stretched with the world transform', async () => {
    const picture = await drawn(
      e.world(1, 0, 0, 4, 0, 0),
      e.extPen(RED, 4, Pen.Geometric | Pen.Flat),
      e.line(10, 10, 90, 10),
    );
    expect(picture.boundsOf()).toEqual([10, 32, 90, 48]);
  });

  test('a hatch shows its background only in opaque mode or in a blit', async () => {
    const hatch = [e.backgroundColor(YELLOW), e.noPen(), e.brush(RED, 2, 0)];
    const rows = async (...records) => (await drawn(hatch, records)).column(20, 10, 12);
    expect(await rows(e.rectangle(0, 0, 99, 99))).toEqual([YELLOW, RED]);
    expect(await rows(transparentMode, e.rectangle(0, 0, 99, 99))).toEqual([WHITE, RED]);
    expect(await rows(transparentMode, e.patBlt(0, 0, 99, 99))).toEqual([YELLOW, RED]);
  });

  test('a pattern tiles in pixels from the brush origin, whatever the mapping', async () => {
    const brush = [e.patternBrush(dib([[RED, GREEN, BLUE]])), emfCall(Emr.SetBrushOrgEx, 1, 0)];
    expect((await drawn(brush, e.world(5, 0, 0, 5, 0, 0), e.patBlt(0, 0, 20, 20))).row(10, 0, 5)).toEqual([
      BLUE,
      RED,
      GREEN,
      BLUE,
      RED,
    ]);
  });

  test('stock objects are selected by their top bit', async () => {
    expect((await drawn(e.stock(2), e.patBlt(0, 0, 9, 9))).at(5, 5)).toBe(0x808080);
  });
});

test('a line with too many dashes is solid, with a warning', async () => {
  const zigzag = Array.from({ length: 4000 }, (_, i) => [(i % 2) * 100, 50]);
  const picture = await draw(emf([e.extPen(RED, 1, Pen.Alternate), e.polyline(zigzag)]));
  expect([new Set(picture.row(50, 10, 90)), picture.warnings[0].code]).toEqual([new Set([RED]), 'approximated']);
});
