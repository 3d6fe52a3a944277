import { describe, expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { Wmf } from '../../../src/metafile/wmf/record-types.ts';
import { e, emf, emfCall } from '../../support/emf.ts';
import { BLACK, BLUE, draw, drawSvg, RED, WHITE } from '../../support/picture.ts';
import { w, wmf, wmfCall } from '../../support/wmf.ts';

const [GEOMETRIC, SQUARE_CAP, FLAT_CAP, USER_STYLE, INSIDE_FRAME] = [0x10000, 0x100, 0x200, 7, 6];
const inked = (pixels) => pixels.filter((color) => color !== WHITE).length;

describe('a wide pen is round in logical units', () => {
  test.each([
    ['PNG', draw],
    ['SVG', drawSvg],
  ])('in a WMF with unequal scales, as %s', async (_, show) => {
    const lines = [w.line(20, 40, 80, 40), w.line(50, 160, 50, 360)];
    const picture = await show(wmf([w.window(0, 0, 100, 400), w.pen(BLACK, 24), lines]));
    expect([inked(picture.column(30)), inked(picture.row(65))]).toEqual([6, 24]);
  });

  test('but never thinner than a pixel', async () => {
    const lines = [e.line(20, 1000, 80, 1000), e.line(50, 4000, 50, 9000)];
    const picture = await draw(emf([e.world(1, 0, 0, 0.01, 0, 0), e.pen(BLACK, 20), lines]));
    expect(picture.column(30, 9, 12)).toEqual([WHITE, BLACK, WHITE]);
    expect(inked(picture.row(65))).toBe(20);
  });

  test.each([
    ['a geometric pen is tall', e.extPen(BLACK, 20, GEOMETRIC | FLAT_CAP), 20],
    ['a CreatePen pen is a hairline', e.pen(BLACK, 20), 1],
  ])('where x shrinks it to a pixel, %s', async (_, pen, thickness) => {
    const picture = await draw(emf([e.world(0.05, 0, 0, 1, 0, 0), pen, e.line(200, 50, 1800, 50)]));
    expect(inked(picture.column(50))).toBe(thickness);
  });

  test('under a shear that keeps the length of both axes', async () => {
    const picture = await draw(
      emf([e.world(1, 0, 0.8, 0.6, 0, 50), e.extPen(BLACK, 20, GEOMETRIC), e.line(20, 0, 80, 0)]),
    );
    expect(inked(picture.column(50))).toBe(12);
  });

  test('when a path is widened', async () => {
    const path = [e.path(e.line(20, 200, 80, 200)), emfCall(Emr.WidenPath), emfCall(Emr.FillPath, 0, 0, 0, 0)];
    const picture = await draw(emf([e.world(1, 0, 0, 0.25, 0, 0), e.brush(RED), e.extPen(BLACK, 16, GEOMETRIC), path]));
    expect(inked(picture.column(50))).toBe(4);
  });

  test('and its own dashes keep their logical length along a flattened axis', async () => {
    const pen = e.extPen(BLACK, 10, GEOMETRIC | FLAT_CAP | USER_STYLE, [1000, 1000]);
    const picture = await draw(emf([e.world(1, 0, 0, 0.01, 0, 0), pen, e.line(50, 0, 50, 10000)]));
    expect(picture.colors([50, 5], [50, 15], [50, 25])).toEqual([BLACK, WHITE, BLACK]);
  });
});

test.each([
  ['close narrower gaps', SQUARE_CAP, [5, 9], 80],
  ['shorten wider gaps', 0, [20, 30], 48],
  ['add nothing if flat', FLAT_CAP, [20, 30], 32],
])("the caps of a thin pen's own dashes %s", async (_, cap, dashes, length) => {
  const pen = e.extPen(BLACK, 10, GEOMETRIC | USER_STYLE | cap, dashes);
  const picture = await draw(emf([e.world(0.1, 0, 0, 0.1, 0, 0), pen, e.line(0, 505, 1000, 505)]));
  expect(inked(picture.row(50, 10, 90))).toBe(length);
});

describe('under a mix mode', () => {
  const XOR = 7;
  const corners = [
    [20, 20],
    [80, 20],
    [80, 80],
    [20, 80],
  ];

  test.each([
    ['an EMF polygon', emf([emfCall(Emr.SetRop2, XOR), e.pen(0x00ffff, 16), e.brush(0xffff00), e.polygon(corners)])],
    [
      'a WMF ellipse',
      wmf([wmfCall(Wmf.SetRop2, XOR), w.pen(0x00ffff, 16), w.brush(0xffff00), w.ellipse(20, 20, 80, 80)]),
    ],
  ])('the fill of %s stops at its wide outline', async (_, file) => {
    for (const show of [draw, drawSvg]) {
      expect((await show(file)).colors([50, 16], [50, 24], [50, 50])).toEqual([RED, RED, BLUE]);
    }
  });

  test('the fill of a rectangle stops at its hairline too', async () => {
    const picture = await draw(
      emf([emfCall(Emr.SetRop2, XOR), e.pen(0x00ffff), e.brush(0xffff00), e.rectangle(20, 20, 80, 80)]),
    );
    expect(picture.column(50, 19, 22)).toEqual([WHITE, RED, BLUE]);
  });
});

describe('an inside-frame pen that is wider than its box', () => {
  const box = [10, 44, 90, 56];

  test.each([
    ['a WMF rectangle', wmf([w.pen(BLUE, 40, INSIDE_FRAME), w.rectangle(...box)])],
    ['a WMF round rectangle', wmf([w.pen(BLUE, 40, INSIDE_FRAME), wmfCall(Wmf.RoundRect, ...box, 8, 8)])],
    ['an EMF ellipse', emf([e.pen(BLUE, 40, INSIDE_FRAME), e.ellipse(box)])],
  ])('fills %s and no more', async (_, file) => {
    const picture = await draw(file);
    expect([picture.boundsOf(), picture.at(50, 50)]).toEqual([box, BLUE]);
  });

  test.each(['Arc', 'ArcTo', 'Chord', 'Pie'])('draws no %s', async (name) => {
    const picture = await draw(emf([e.pen(BLUE, 40, INSIDE_FRAME), emfCall(Emr[name], box, 90, 50, 10, 50)]));
    expect(picture.boundsOf()).toBeUndefined();
  });
});

test.each([
  ['Ellipse', []],
  ['RoundRect', [8, 8]],
  ['Arc', [90, 0, 10, 90]],
  ['Chord', [90, 0, 10, 90]],
  ['Pie', [90, 0, 10, 90]],
])('%s in a box without area draws nothing in a WMF, and a line in an EMF', async (name, more) => {
  for (const box of [
    [10, 50, 90, 50],
    [50, 10, 50, 90],
  ]) {
    expect((await draw(wmf(wmfCall(Wmf[name], ...box, ...more)))).boundsOf()).toBeUndefined();
    const picture = await draw(emf(emfCall(Emr[name], box, more)));
    expect(Math.max(inked(picture.row(50)), inked(picture.column(50)))).toBeGreaterThanOrEqual(79);
  }
});
