import { describe, expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { dib, grid } from '../../support/dib.ts';
import { e, emf, emfCall } from '../../support/emf.ts';
import { BLACK, BLUE, draw, drawSvg, RED, WHITE } from '../../support/picture.ts';
import { et } from '../../support/text.ts';
import { w, wmf } from '../../support/wmf.ts';

const fine = { width: 1000, height: 1000, unitsPerInch: 960 };
const count = (length) => Array.from({ length }, (_, i) => i);
const zoomedSvg = (file) => drawSvg(file, {}, 2.7);

describe.each([
  ['PNG', draw],
  ['SVG', drawSvg],
  ['enlarged SVG', zoomedSvg],
])('no seam in %s', (_, render) => {
  const middleRow = (picture) =>
    new Set(picture.row(picture.height >> 1, picture.width >> 2, (picture.width >> 2) * 3));

  test('between upright strips', async () => {
    const strips = count(142).map((i) => [w.brush(i % 2 ? RED : BLUE), w.rectangle(i * 7, 0, i * 7 + 7, 1000)]);
    expect(middleRow(await render(wmf([w.noPen(), strips], fine)))).toEqual(new Set([RED, BLUE]));
  });

  test('between slanted strips', async () => {
    const strip = (x) =>
      w.polygon([
        [x, 0],
        [x + 23, 0],
        [x - 277, 1000],
        [x - 300, 1000],
      ]);
    const strips = count(56).map((i) => [w.brush(i % 2 ? RED : BLUE), strip(i * 23)]);
    expect(middleRow(await render(wmf([w.noPen(), strips], fine)))).toEqual(new Set([RED, BLUE]));
  });
});

describe.each([
  ['PNG', draw],
  ['SVG', drawSvg],
])('in %s', (_, render) => {
  test.each([500, 503, 505, 508])('a line thinner than a pixel at y = %i is one full pixel', async (y) => {
    const picture = await render(wmf([w.pen(BLACK, 2), w.line(0, y, 1000, y)], fine));
    expect(picture.column(50).filter((color) => color !== WHITE)).toEqual([BLACK]);
  });

  test('the level side of a slanted hairline figure does not fade', async () => {
    const picture = await render(
      wmf(
        w.polyline([
          [100, 800],
          [500, 800],
          [900, 100],
        ]),
        fine,
      ),
    );
    expect(picture.column(30).filter((color) => color !== WHITE)).toEqual([BLACK]);
  });

  test('a rectangle thinner than a pixel does not vanish', async () => {
    const picture = await render(
      wmf(
        count(9).map((i) => w.box(BLACK, 0, 100 + i * 101, 1000, 1)),
        fine,
      ),
    );
    expect(picture.column(50).filter((color) => color === BLACK)).toHaveLength(9);
  });
});

test('two shapes that share one edge keep their other edges smooth, and have no seam', async () => {
  const halves = [
    e.polygon([
      [50, 5],
      [45, 95],
      [5, 40],
    ]),
    e.polygon([
      [50, 5],
      [95, 40],
      [45, 95],
    ]),
  ];
  const picture = await draw(emf([e.noPen(), e.brush(BLACK), halves]));
  expect(new Set(picture.row(50, 30, 70))).toEqual(new Set([BLACK]));
  expect(new Set(picture.row(20)).size).toBeGreaterThan(2);
});

test('a lone curved shape keeps a smooth edge', async () => {
  const picture = await draw(emf([e.noPen(), e.brush(BLACK), e.ellipse(10, 10, 90, 90)]));
  expect(new Set(picture.row(20)).size).toBeGreaterThan(2);
});

test.each([
  ['as its average', RED, 0xffbfbf],
  ['darker than its average in a black-and-white drawing', BLACK, 0x8f8f8f],
])('a thin line in a bitmap survives shrinking, %s', async (_, ink, shrunk) => {
  const page = dib(grid(40, 40, (x) => (x === 21 ? ink : WHITE)));
  expect((await draw(emf(e.stretchDib(page, [0, 0, 10, 10])))).row(5, 4, 7)).toEqual([WHITE, shrunk, WHITE]);
});

describe('what would abort resvg', () => {
  const clipToEllipse = (...box) => [e.path(e.ellipse(...box)), emfCall(Emr.SelectClipPath, 1)];

  test('a clipped curve whose bounds reach the canvas but whose ink is far off', async () => {
    const curve = e.polyBezier([
      [900, 900],
      [5, 5],
      [900, 900],
      [901, 900],
    ]);
    const picture = await draw(emf([clipToEllipse(0, 0, 10, 10), curve], { width: 10, height: 10 }));
    expect(picture.boundsOf()).toBeUndefined();
  });

  test('huge content under nested clips', async () => {
    const huge = e.ellipse(-1e9, -1e9, 1e9, 1e9);
    const picture = await draw(
      emf([clipToEllipse(10, 10, 90, 90), clipToEllipse(-1e8, 50, 1e8, 1e8), e.brush(RED), e.pen(RED, 1e6), huge]),
    );
    expect(picture.colors([50, 70], [50, 30], [5, 95])).toEqual([RED, WHITE, WHITE]);
  });

  test('a run of text whose last glyphs lie very far away', async () => {
    const near = [et.plain(), et.font('Times New Roman', -30, { italic: true })];
    const picture = await draw(emf([near, et.textOut(10, 50, 'Quz7', { dx: [20, -(2 ** 31), 10, 10] })]));
    expect(picture.boundsOf()).toEqual(
      (await draw(emf([near, et.textOut(10, 50, 'Qu', { dx: [20, 20] })]))).boundsOf(),
    );
  });

  test('a figure that is not finite is skipped with a warning', async () => {
    const picture = await draw(emf([emfCall(Emr.AngleArc, 50, 50, 10, 0x7fc00000, 0), e.box(RED, 0, 0, 10, 10)]));
    expect([picture.boundsOf(), picture.warnings[0].code]).toEqual([[0, 0, 10, 10], 'damaged-record']);
  });
});
