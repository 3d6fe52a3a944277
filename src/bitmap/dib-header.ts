import type { ByteReader } from '../base/byte-reader.js';
import { BLACK, type Color, rgba } from '../base/color.js';
import { RecordError } from '../base/errors.js';

export const Compression = { Rgb: 0, Rle8: 1, Rle4: 2, BitFields: 3, Jpeg: 4, Png: 5, AlphaBitFields: 6 } as const;

/** What a DIB's colour table holds: colours, 16-bit palette indexes, or nothing as the pixels are the indexes. */
export const ColorUsage = { RgbColors: 0, PalColors: 1, PalIndices: 2 } as const;

const CORE_HEADER_SIZE = 12;
const INFO_HEADER_SIZE = 40;
const V5_HEADER_SIZE = 124;
const BIT_COUNTS = [1, 2, 4, 8, 16, 24, 32];

/** A device-independent bitmap whose pixels are not decoded yet. */
export interface Dib {
  readonly width: number;
  readonly height: number;
  readonly topDown: boolean;
  readonly bitCount: number;
  readonly compression: number;
  /** Red, green, blue and alpha, for 16 and 32 bits. */
  readonly masks: readonly number[];
  /** Empty when the file gives none. */
  readonly colors: readonly Color[];
  readonly bits: Uint8Array;
}

interface DibLayout {
  /** The pixels, where a record keeps them apart from the header; they follow the colour table otherwise. */
  readonly bits?: Uint8Array;
  readonly usage?: number;
  readonly palette?: readonly Color[];
}

export function strideOf(width: number, bitCount: number): number {
  return Math.ceil((width * bitCount) / 32) * 4;
}

export function startsDib(info: ByteReader): boolean {
  const headerSize = info.at(info.position).u32();
  return headerSize === CORE_HEADER_SIZE || (headerSize >= INFO_HEADER_SIZE && headerSize <= V5_HEADER_SIZE);
}

export function readDib(info: ByteReader, layout: DibLayout = {}): Dib {
  const headerSize = info.u32();
  const isCore = headerSize === CORE_HEADER_SIZE;
  if (!isCore && headerSize < INFO_HEADER_SIZE) throw new RecordError('its bitmap header has an unknown size');
  const header = info.take(headerSize - 4);
  const width = isCore ? header.u16() : header.i32();
  const signedHeight = isCore ? header.u16() : header.i32();
  const bitCount = header.skip(2).u16();
  const compression = isCore ? Compression.Rgb : header.u32();
  const colorsUsed = isCore ? 0 : header.skip(12).u32();
  const height = Math.abs(signedHeight);
  const isEncoded = compression === Compression.Jpeg || compression === Compression.Png;
  if (compression > Compression.AlphaBitFields) throw new RecordError('its bitmap has an unknown compression');
  if (width <= 0 || height === 0) throw new RecordError('its bitmap has no size');
  if (!isEncoded && !BIT_COUNTS.includes(bitCount)) throw new RecordError('its bitmap has an unknown colour depth');

  const masks = readMasks(headerSize > INFO_HEADER_SIZE ? header.skip(4) : info, compression, bitCount, headerSize);
  const usage = layout.usage ?? ColorUsage.RgbColors;
  const entrySize = usage === ColorUsage.PalColors ? 2 : isCore ? 3 : 4;
  const isIndexed = !isEncoded && bitCount <= 8;
  const stated = isIndexed ? Math.min(colorsUsed || Infinity, 2 ** bitCount) : colorsUsed;
  // A table may be shorter than stated; the pixels' own length then says where they start.
  const pixelBytes = layout.bits || compression !== Compression.Rgb ? 0 : strideOf(width, bitCount) * height;
  const room = info.remaining >= pixelBytes ? info.remaining - pixelBytes : info.remaining;
  const entries = usage === ColorUsage.PalIndices ? 0 : Math.min(stated, Math.floor(room / entrySize));
  const table = info.take(entries * entrySize);
  // Windows pads a brush's table of an odd number of indexes.
  if (pixelBytes > 0 && room - table.length === 2 && table.length % 4 === 2) info.skip(2);
  const colors = isIndexed ? readColors(table, entrySize, layout.palette ?? []) : [];
  return {
    width,
    height,
    topDown: signedHeight < 0,
    bitCount,
    compression,
    masks,
    colors,
    bits: layout.bits ?? info.rest(),
  };
}

export function defaultMasks(bitCount: number): number[] {
  return bitCount === 16 ? [0x7c00, 0x03e0, 0x001f, 0] : [0xff0000, 0x00ff00, 0x0000ff, 0xff000000];
}

function readMasks(source: ByteReader, compression: number, bitCount: number, headerSize: number): number[] {
  if (compression !== Compression.BitFields && compression !== Compression.AlphaBitFields)
    return defaultMasks(bitCount);
  const red = source.u32();
  const green = source.u32();
  const blue = source.u32();
  const statesAlpha = compression === Compression.AlphaBitFields || headerSize >= INFO_HEADER_SIZE + 16;
  const unused = bitCount === 32 ? ~(red | green | blue) >>> 0 : 0;
  return [red, green, blue, (statesAlpha && source.u32()) || unused];
}

function readColors(table: ByteReader, entrySize: number, palette: readonly Color[]): Color[] {
  return Array.from({ length: table.length / entrySize }, () => {
    if (entrySize === 2) return palette[table.u16() % palette.length] ?? BLACK;
    const [blue, green, red] = table.bytes(entrySize);
    return rgba(red, green, blue);
  });
}
