import { expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { Wmf } from '../../../src/metafile/wmf/record-types.ts';
import { colorRef, i16, i32 } from '../../support/bytes.ts';
import { dib, grid } from '../../support/dib.ts';
import { e, emf, emfCall, emfRecord, emfRecordWithDibs } from '../../support/emf.ts';
import { BLUE, draw, GREEN, RED } from '../../support/picture.ts';
import { w, wmf, wmfCall, wmfRecord } from '../../support/wmf.ts';

const COLORS_USED_OFFSET = 32;
const [PC_RESERVED, PALETTE_INDEX, DIB_PAL_COLORS, BS_DIBPATTERN] = [0x01000000, 0x01000000, 1, 5];
const entries = (start, colors) => [
  i16(start, colors.length),
  i32(colors.map((color) => colorRef(color) | (color & PC_RESERVED))),
];
const wmfPalette = (slot, ...colors) => [
  wmfRecord(Wmf.CreatePalette, entries(0x300, colors)),
  wmfCall(Wmf.SelectPalette, slot),
];
const emfPalette = (...colors) => [
  emfRecord(Emr.CreatePalette, i32(5), entries(0x300, colors)),
  emfCall(Emr.SelectPalette, 5),
];
/** Every pixel has the first entry of a table of palette indexes. */
const indexed = (index) =>
  dib(
    grid(8, 8, () => 0),
    { bitCount: 1, table: i16(index, 0) },
  );

test('AnimatePalette changes only reserved entries, and SetPalEntries can reserve one', async () => {
  const boxes = [0, 1, 2].map((index) => [
    wmfRecord(Wmf.CreateBrushIndirect, i16(0), i32(PALETTE_INDEX | index), i16(0)),
    w.select(index + 1),
    w.patBlt(index * 10, 0, 10, 10),
  ]);
  const picture = await draw(
    wmf([
      wmfPalette(0, RED, RED | PC_RESERVED, RED),
      wmfRecord(Wmf.SetPalEntries, entries(2, [GREEN | PC_RESERVED])),
      wmfRecord(Wmf.AnimatePalette, entries(0, [BLUE, BLUE, BLUE])),
      boxes,
    ]),
  );
  expect(picture.colors([5, 5], [15, 5], [25, 5])).toEqual([RED, BLUE, BLUE]);
});

test.each([
  ['WMF', wmf([wmfPalette(0, RED, GREEN, BLUE), w.stretchDib(indexed(7), [0, 0, 20, 20], { usage: DIB_PAL_COLORS })])],
  ['EMF', emf([emfPalette(RED, GREEN, BLUE), e.stretchDib(indexed(7), [0, 0, 20, 20], { usage: DIB_PAL_COLORS })])],
])("a DIB's index beyond the palette wraps round in a %s", async (_, file) => {
  expect((await draw(file)).at(10, 10)).toBe(GREEN);
});

test.each([
  [
    'WMF',
    wmf([
      wmfRecord(Wmf.DibCreatePatternBrush, i16(BS_DIBPATTERN, DIB_PAL_COLORS), indexed(1).packed),
      w.select(0),
      wmfPalette(1, RED, GREEN),
      w.patBlt(0, 0, 10, 10),
      wmfRecord(Wmf.SetPalEntries, entries(1, [BLUE])),
      w.patBlt(10, 0, 10, 10),
    ]),
  ],
  [
    'EMF',
    emf([
      emfRecordWithDibs(Emr.CreateDibPatternBrushPt, [indexed(1)], (location) => [i32(1, DIB_PAL_COLORS), location]),
      e.select(1),
      emfPalette(RED, GREEN),
      e.patBlt(0, 0, 10, 10),
      emfPalette(RED, BLUE),
      e.patBlt(10, 0, 10, 10),
    ]),
  ],
])('a %s brush of palette indexes takes its colours each time that it paints', async (_, file) => {
  expect((await draw(file)).colors([5, 5], [15, 5])).toEqual([GREEN, BLUE]);
});

test.each([
  ['padded', i16(0)],
  ['not padded', []],
])('a brush with an odd number of palette indexes may be %s', async (_, padding) => {
  const { info, bits } = dib([[2]], { bitCount: 8, table: i16(0, 0, 1) });
  info.set(i32(3), COLORS_USED_OFFSET);
  const brush = wmfRecord(Wmf.DibCreatePatternBrush, i16(BS_DIBPATTERN, DIB_PAL_COLORS), info, padding, bits);
  const file = wmf([brush, w.select(0), wmfPalette(1, RED, GREEN), w.patBlt(0, 0, 10, 10)]);
  expect((await draw(file)).at(5, 5)).toBe(GREEN);
});
