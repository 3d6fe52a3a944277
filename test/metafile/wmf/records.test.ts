import { describe, expect, test } from 'vitest';
import { Wmf } from '../../../src/metafile/wmf/record-types.ts';
import { i16, i32, join, u8 } from '../../support/bytes.ts';
import { dib, monoDib } from '../../support/dib.ts';
import { BLACK, BLUE, draw, GREEN, RED, WHITE, YELLOW } from '../../support/picture.ts';
import { w, wmf, wmfCall, wmfRecord } from '../../support/wmf.ts';

const fillPage = w.patBlt(0, 0, 100, 100);
const colorOf = async (...records) => (await draw(wmf([records, fillPage]))).at(50, 50);
const region = (...scans) =>
  wmfRecord(
    Wmf.CreateRegion,
    i16(0, 6, 0, 0, 0, scans.length, 2, 0, 0, 0, 0),
    scans.map(([top, bottom, ...edges]) => i16(edges.length, top, bottom, edges, edges.length)),
  );

describe('object slots', () => {
  test('a new object takes the lowest free slot', async () => {
    const three = [RED, GREEN, BLUE].map((color) => w.createBrush(color));
    expect(await colorOf(three, w.delete(2), w.delete(1), w.createBrush(YELLOW), w.select(1))).toBe(YELLOW);
  });

  test('a damaged object still takes a slot', async () => {
    expect(await colorOf(wmfRecord(Wmf.DibCreatePatternBrush, i16(5, 0)), w.createBrush(RED), w.select(1))).toBe(RED);
  });

  test('a region without scans takes none', async () => {
    expect(await colorOf(region(), w.createBrush(RED), w.select(0))).toBe(RED);
  });

  test('a deleted brush keeps working after a restore, though its slot is reused', async () => {
    expect(await colorOf(w.brush(RED), wmfCall(Wmf.SaveDc), w.brush(BLUE), wmfCall(Wmf.RestoreDc, -1))).toBe(RED);
  });
});

test('a palette-index colour reads the selected palette, and entry 0 when out of range', async () => {
  const palette = [
    wmfRecord(Wmf.CreatePalette, i16(0x300, 2), u8(255, 0, 0, 0, 0, 0, 255, 0)),
    wmfCall(Wmf.SelectPalette, 0),
  ];
  const brush = (index) => [wmfRecord(Wmf.CreateBrushIndirect, i16(0), i32(0x01000000 | index), i16(0)), w.select(1)];
  expect([await colorOf(palette, brush(1)), await colorOf(palette, brush(9))]).toEqual([BLUE, RED]);
  expect(await colorOf(palette, wmfRecord(Wmf.SetPalEntries, i16(1, 1), u8(0, 255, 0, 0)), brush(1))).toBe(GREEN);
});

test('a box leaves out its right and bottom edge', async () => {
  expect((await draw(wmf(w.rectangle(10, 20, 30, 40)))).boundsOf()).toEqual([10, 20, 30, 40]);
});

describe('regions', () => {
  const objects = [region([10, 20, -5, 30, 50, 60], [20, 40, 0, 30]), w.createBrush(RED)];

  test.each([
    ['Windows', [1, 0]],
    ['the specification', [0, 1]],
  ])('are filled with the indexes in the order of %s', async (_, indexes) => {
    const picture = await draw(wmf([objects, wmfRecord(Wmf.FillRegion, i16(indexes))]));
    expect(picture.colors([2, 15], [40, 15], [55, 15], [55, 30])).toEqual([RED, WHITE, RED, WHITE]);
  });

  test('are framed on the inside', async () => {
    const picture = await draw(wmf([objects, wmfCall(Wmf.FrameRegion, 0, 1, 4, 2)]));
    expect(picture.colors([28, 30], [24, 30], [15, 39], [15, 36])).toEqual([RED, WHITE, RED, WHITE]);
  });

  test('clip when selected, until index 0 clears the clip', async () => {
    const clipped = [w.createBrush(RED), w.select(0), region([10, 20, 30, 40]), w.select(1)];
    expect((await draw(wmf([clipped, fillPage]))).boundsOf()).toEqual([30, 10, 40, 20]);
    expect((await draw(wmf([clipped, wmfCall(Wmf.SelectClipRegion, 0), fillPage]))).boundsOf()).toEqual([
      0, 0, 100, 100,
    ]);
  });
});

describe('bitmaps', () => {
  const colors = [w.textColor(RED), w.backgroundColor(BLUE)];
  const SRCCOPY = i32(0xcc0020);
  const bitmap16 = (gap) => join(i16(0, 2, 1, 2), u8(1, 1), Buffer.alloc(gap), u8(0b01000000, 0));
  const firstTwo = async (...records) => (await draw(wmf([colors, records]))).row(0, 0, 2);

  test('black and white take the text and background colours in a BitBlt, but not in StretchDib', async () => {
    expect(await firstTwo(wmfRecord(Wmf.DibBitBlt, SRCCOPY, i16(0, 0, 1, 2, 0, 0), monoDib([[0, 1]]).packed))).toEqual([
      RED,
      BLUE,
    ]);
    expect(await firstTwo(w.stretchDib(monoDib([[0, 1]]), [0, 0, 2, 1]))).toEqual([BLACK, WHITE]);
  });

  test('a Bitmap16 is blitted, stretched and used as a pattern', async () => {
    expect(await firstTwo(wmfRecord(Wmf.BitBlt, SRCCOPY, i16(0, 0, 1, 2, 0, 0), bitmap16(0)))).toEqual([RED, BLUE]);
    expect(await firstTwo(wmfRecord(Wmf.StretchBlt, SRCCOPY, i16(1, 1, 0, 1, 9, 9, 0, 0), bitmap16(0)))).toEqual([
      BLUE,
      BLUE,
    ]);
    expect(await firstTwo(w.use(wmfRecord(Wmf.CreatePatternBrush, bitmap16(22))), fillPage)).toEqual([RED, BLUE]);
    expect(await firstTwo(w.use(wmfRecord(Wmf.DibCreatePatternBrush, i16(3, 0), bitmap16(0))), fillPage)).toEqual([
      RED,
      BLUE,
    ]);
  });

  test('a BS_PATTERN brush is monochrome: only pure white is background', async () => {
    expect(
      await firstTwo(w.use(wmfRecord(Wmf.DibCreatePatternBrush, i16(3, 0), dib([[YELLOW, WHITE]]).packed)), fillPage),
    ).toEqual([RED, BLUE]);
  });

  test('a blit without a bitmap is a brush operation', async () => {
    expect(await firstTwo(w.brush(GREEN), wmfRecord(Wmf.DibBitBlt, i32(0xf00021), i16(0, 0, 0, 1, 1, 0, 0)))).toEqual([
      GREEN,
      WHITE,
    ]);
  });

  test('StretchDib counts source rows from the bottom, DibStretchBlt from the top', async () => {
    const column = dib([[GREEN], [YELLOW]]);
    expect(await firstTwo(w.stretchDib(column, [0, 0, 9, 9], { from: [0, 0, 1, 1] }))).toEqual([YELLOW, YELLOW]);
    expect(await firstTwo(wmfRecord(Wmf.DibStretchBlt, SRCCOPY, i16(1, 1, 0, 0, 9, 9, 0, 0), column.packed))).toEqual([
      GREEN,
      GREEN,
    ]);
  });
});
