import { i16, i32, join, padTo, u8 } from './bytes.ts';

type Rows = readonly (readonly number[])[];

interface DibOptions {
  bitCount?: number;
  table?: readonly number[] | Buffer;
  topDown?: boolean;
  compression?: number;
  masks?: readonly number[];
  bits?: Buffer;
}

export interface TestDib {
  width: number;
  height: number;
  info: Buffer;
  bits: Buffer;
  packed: Buffer;
}

/**
 * A DIB from rows of pixel values, top row first: indexes up to 8 bits, else 0xRRGGBB or the raw 16 or 32 bits.
 * `table` holds 0xRRGGBB colours, or is the colour table's bytes.
 */
export function dib(rows: Rows, options: DibOptions = {}): TestDib {
  const { bitCount = 24, table = [], topDown = false, compression = 0, masks = [], bits } = options;
  const colors = Buffer.isBuffer(table) ? table : i32(table);
  const colorsUsed = Buffer.isBuffer(table) ? 0 : table.length;
  const pixels = bits ?? join((topDown ? rows : rows.toReversed()).map((row) => padTo(4, packRow(row, bitCount))));
  const size = i32(40, rows[0].length, topDown ? -rows.length : rows.length);
  const info = join(size, i16(1, bitCount), i32(compression, pixels.length, 0, 0, colorsUsed, 0, masks), colors);
  return { width: rows[0].length, height: rows.length, info, bits: pixels, packed: join(info, pixels) };
}

export const monoDib = (rows: Rows): TestDib => dib(rows, { bitCount: 1, table: [0x000000, 0xffffff] });

export const grid = <T>(width: number, height: number, valueAt: (x: number, y: number) => T): T[][] =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => valueAt(x, y)));

function packRow(row: readonly number[], bitCount: number): Buffer {
  if (bitCount === 32) return i32(row);
  if (bitCount === 24) return u8(row.map((rgb) => [rgb, rgb >> 8, rgb >> 16]));
  if (bitCount === 16) return i16(row);
  const bytes = Buffer.alloc(Math.ceil((row.length * bitCount) / 8));
  for (const [x, index] of row.entries()) bytes[(x * bitCount) >> 3] |= index << (8 - bitCount - ((x * bitCount) & 7));
  return bytes;
}
