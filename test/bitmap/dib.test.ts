import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { Emr } from '../../src/metafile/emf/record-types.ts';
import { i16, i32, join, u8 } from '../support/bytes.ts';
import { dib, grid } from '../support/dib.ts';
import { e, emf, emfCall, emfRecord } from '../support/emf.ts';
import { BLUE, draw, drawSvg, GREEN, RED, WHITE, YELLOW } from '../support/picture.ts';
import { w, wmf } from '../support/wmf.ts';

const EXPECTED = [
  [RED, BLUE, RED],
  [BLUE, BLUE, RED],
];
const as = (red, blue) => EXPECTED.map((row) => row.map((color) => (color === RED ? red : blue)));
const table = [RED, BLUE];
const withHeaderSize = (size, { info, bits }, masks) => {
  const longer = join(i32(size), info.subarray(4, 40), i32(masks), Buffer.alloc(size - 40 - masks.length * 4));
  return { width: 3, height: 2, info: longer, bits, packed: join(longer, bits) };
};
const core = () => {
  const [info, { bits }] = [join(i32(12), i16(3, 2, 1, 1), u8(0, 0, 255, 255, 0, 0)), dib(as(0, 1), { bitCount: 1 })];
  return { width: 3, height: 2, info, bits, packed: join(info, bits) };
};
const png = () => {
  const image = Object.assign(new PNG({ width: 3, height: 2 }), {
    data: u8(EXPECTED.flat().map((rgb) => [rgb >> 16, rgb >> 8, rgb, 255])),
  });
  return dib(EXPECTED, { bitCount: 0, compression: 5, bits: PNG.sync.write(image) });
};

test.each([
  ['1 bit', dib(as(0, 1), { bitCount: 1, table })],
  ['4 bits with a short table', dib(as(0, 1), { bitCount: 4, table })],
  ['8 bits', dib(as(0, 1), { bitCount: 8, table })],
  ['16 bits, 5-5-5', dib(as(0x7c00, 0x001f), { bitCount: 16 })],
  ['16 bits, 5-6-5 fields', dib(as(0xf800, 0x001f), { bitCount: 16, compression: 3, masks: [0xf800, 0x07e0, 0x001f] })],
  ['24 bits', dib(EXPECTED)],
  ['24 bits, top row first', dib(EXPECTED, { topDown: true })],
  ['32 bits, whose fourth byte is not alpha', dib(as(0x10ff0000, 0x000000ff), { bitCount: 32 })],
  ['32 bits, swapped fields', dib(as(BLUE, RED), { bitCount: 32, compression: 3, masks: [0xff, 0xff00, 0xff0000] })],
  ['a core header', core()],
  ['a V4 header', withHeaderSize(108, dib(EXPECTED), [])],
  [
    'a V5 header with its masks inside',
    withHeaderSize(124, dib(as(BLUE, RED), { bitCount: 32, compression: 3 }), [0xff, 0xff00, 0xff0000]),
  ],
  ['RLE8', dib(EXPECTED, { bitCount: 8, table, compression: 1, bits: u8(2, 1, 1, 0, 0, 0, 0, 3, 0, 1, 0, 0, 0, 1) })],
  ['RLE4', dib(EXPECTED, { bitCount: 4, table, compression: 2, bits: u8(0, 3, 0x11, 0x00, 0, 0, 3, 0x01, 0, 1) })],
  ['an embedded PNG', png()],
])('a DIB with %s', async (_, bitmap) => {
  const place = [0, 0, 3, 2];
  for (const picture of [
    await draw(emf(e.stretchDib(bitmap, place))),
    await drawSvg(wmf(w.stretchDib(bitmap, place))),
  ]) {
    expect([picture.row(0, 0, 3), picture.row(1, 0, 3)]).toEqual(EXPECTED);
  }
});

test('a table of palette indexes reads the selected palette', async () => {
  const palette = [
    emfRecord(Emr.CreatePalette, i32(3), i16(0x300, 2), u8(0, 255, 0, 0, 255, 255, 0, 0)),
    emfCall(Emr.SelectPalette, 3),
  ];
  const bitmap = dib([[0, 1]], { bitCount: 1, table: i16(1, 0) });
  expect((await draw(emf([palette, e.stretchDib(bitmap, [0, 0, 2, 1], { usage: 1 })]))).row(0, 0, 2)).toEqual([
    YELLOW,
    GREEN,
  ]);
});

test('pixels that RLE skips keep the destination in a direct copy, and are entry 0 when stretched', async () => {
  const bitmap = dib([[0, 0]], { bitCount: 8, table, compression: 1, bits: u8(0, 2, 1, 0, 1, 1, 0, 1) });
  expect((await draw(emf(e.stretchDib(bitmap, [0, 0, 2, 1])))).row(0, 0, 2)).toEqual([WHITE, BLUE]);
  expect((await draw(emf(e.stretchDib(bitmap, [0, 0, 4, 1])))).row(0, 0, 4)).toEqual([RED, RED, BLUE, BLUE]);
});

test('a bitmap that is cut short is drawn as far as it goes', async () => {
  const whole = dib(grid(4, 4, () => RED));
  const picture = await draw(emf(e.stretchDib({ ...whole, bits: whole.bits.subarray(0, 24) }, [0, 0, 4, 4])));
  expect([picture.boundsOf(), picture.warnings[0].code]).toEqual([[0, 2, 4, 4], 'truncated']);
});

test('a few bytes that claim a huge bitmap are skipped', async () => {
  const bitmap = dib([[RED]]);
  bitmap.info.set(i32(30_000, 30_000), 4);
  const { warnings } = await draw(emf([e.stretchDib(bitmap, [0, 0, 9, 9]), e.box(RED, 20, 20, 9, 9)]));
  expect(warnings).toMatchObject([{ code: 'damaged-record' }]);
});

test('an RLE stream that ends early gets a warning', async () => {
  const bitmap = dib(
    grid(2, 8, () => 0),
    { bitCount: 8, table, compression: 1, bits: u8(2, 1, 0, 0) },
  );
  expect((await draw(emf(e.stretchDib(bitmap, [0, 0, 2, 8])))).warnings).toMatchObject([{ code: 'truncated' }]);
});

test('a few bytes that claim a huge brush are skipped', async () => {
  const bitmap = dib([[0]], { bitCount: 8, table, compression: 1, bits: u8(0, 1) });
  bitmap.info.set(i32(2000, 2000), 4);
  const { warnings } = await draw(emf([e.patternBrush(bitmap), e.box(RED, 20, 20, 9, 9)]));
  expect(warnings).toMatchObject([{ code: 'damaged-record' }]);
});

test('an image of many colours survives the trip through SVG', async () => {
  const rows = grid(20, 20, (x, y) => ((x * 12) << 16) | ((y * 12) << 8) | ((x * y) & 0xff));
  const picture = await drawSvg(emf(e.stretchDib(dib(rows), [0, 0, 20, 20])));
  expect(rows.map((_, y) => picture.row(y, 0, 20))).toEqual(rows);
});
