import { describe, expect, test } from 'vitest';
import { Wmf } from '../../../src/metafile/wmf/record-types.ts';
import { i16, i32 } from '../../support/bytes.ts';
import { e, emf } from '../../support/emf.ts';
import { BLUE, draw, GREEN, RED, WHITE } from '../../support/picture.ts';
import { w, wmf, wmfCall, wmfRecord } from '../../support/wmf.ts';

const [save, restore] = [wmfCall(Wmf.SaveDc), wmfCall(Wmf.RestoreDc, -1)];
const viewport = (x, y, width, height) => [
  wmfCall(Wmf.SetViewportOrg, x, y),
  wmfCall(Wmf.SetViewportExt, width, height),
];
const boundsOf = async (...args) => (await draw(wmf(...args))).boundsOf();
const part = [save, w.window(0, 0, 10, 10), viewport(20, 20, 30, 30), w.box(RED, 0, 0, 10, 10), restore];

describe('a viewport inside SaveDC', () => {
  test.each([true, false])('places only its part of a picture that has a window (placeable: %s)', async (placeable) => {
    expect(await boundsOf([w.window(0, 0, 100, 100), part], { placeable })).toEqual([20, 20, 50, 50]);
  });

  test('places only its part of a picture that goes on', async () => {
    expect(await boundsOf([part, w.box(BLUE, 60, 60, 10, 10)])).toEqual([20, 20, 70, 70]);
  });

  test.each([
    ['pixels', 1],
    ["the page's units, if it is far too large for pixels", 15],
  ])('is in %s', async (_, unit) => {
    const placed = [save, viewport(20 * unit, 20 * unit, 30 * unit, 30 * unit), w.box(RED, 0, 0, 1500, 1500), restore];
    const twips = { width: 1500, height: 1500, unitsPerInch: 1440 };
    expect(await boundsOf([w.window(0, 0, 1500, 1500), placed], twips)).toEqual([20, 20, 50, 50]);
  });

  test('is the frame if nothing lies outside', async () => {
    expect(await boundsOf(part)).toEqual([0, 0, 100, 100]);
  });

  test('does not count once it is taken back', async () => {
    expect(await boundsOf([save, viewport(5, 5, 10, 10), restore, w.box(RED, 10, 10, 20, 20)])).toEqual([
      10, 10, 30, 30,
    ]);
  });
});

test('the last viewport before the first drawing is the frame', async () => {
  const records = [w.window(0, 0, 10, 10), viewport(3, 3, 1, 1), viewport(50, 50, 200, 200), w.box(RED, 1, 1, 2, 2)];
  expect(await boundsOf(records)).toEqual([10, 10, 30, 30]);
});

test.each([
  [100, viewport(0, 0, 100, 300)],
  [200, viewport(0, 0, 200, 100)],
])('an isotropic viewport keeps a square square on a page %i wide', async (width, records) => {
  const square = [wmfCall(Wmf.SetMapMode, 7), w.window(0, 0, 10, 10), records, w.box(RED, 1, 1, 8, 8)];
  expect(await boundsOf(square, { width })).toEqual([10, 10, 90, 90]);
});

test('an EMF in escapes inside SaveDC does not stand for the whole picture', async () => {
  const inner = emf(e.box(GREEN, 0, 0, 100, 100));
  const piece = [i32(0x43464d57, 1, 0x10000), i16(0), i32(0, 1, inner.length, 0, inner.length), inner];
  const escapes = wmfRecord(Wmf.Escape, i16(15, 34 + inner.length), piece);
  const rest = w.box(BLUE, 60, 0, 10, 10);
  const colorsOf = async (records) => (await draw(wmf(records))).colors([5, 5], [30, 5], [65, 5]);
  expect(await colorsOf([save, escapes, w.box(RED, 0, 0, 10, 10), restore, rest])).toEqual([RED, WHITE, BLUE]);
  expect(await colorsOf([save, restore, escapes, rest])).toEqual([GREEN, GREEN, GREEN]);
});
