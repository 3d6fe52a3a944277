import { type Bitmap, createBitmap } from '../base/bitmap.js';
import { BLACK, type Color } from '../base/color.js';
import { RecordError } from '../base/errors.js';
import type { WarningLog } from '../base/warnings.js';
import { Compression, type Dib, strideOf } from './dib-header.js';
import { decodePngOrJpeg } from './embeddable.js';
import { decodeRle } from './rle.js';

export interface DecodeOptions {
  /** Stands in for the colour table. */
  readonly colors?: readonly Color[];
  /** Keeps the fourth channel, which ordinary blits ignore. */
  readonly keepAlpha?: boolean;
  /** What shows where an RLE stream skips pixels; the table's first entry by default. */
  readonly background?: Color;
}

/** As tightly as run lengths can pack them. */
export const MAX_RLE_PIXELS_PER_BYTE = 128;
/** An RLE stream may skip this many more. */
const MAX_SKIPPED_PIXELS = 4_000_000;
/** Less than this share of the rows is taken for a wrong header. */
const LEAST_SHARE_OF_ROWS = 1 / 16;

/** A few bytes must not be able to claim a huge bitmap. A PNG or JPEG is judged by its own header. */
export function requirePixelsForSize(dib: Dib, stride = strideOf(dib.width, dib.bitCount)): void {
  if (holdsImageFile(dib)) return;
  const hasEnough = isRunLengthCoded(dib)
    ? dib.width * dib.height <= dib.bits.length * MAX_RLE_PIXELS_PER_BYTE + MAX_SKIPPED_PIXELS
    : storedRows(dib, stride) >= dib.height * LEAST_SHARE_OF_ROWS;
  if (!hasEnough) throw new RecordError('its bitmap has too few pixels for its size');
}

export function decodeDib(dib: Dib, warnings: WarningLog, options: DecodeOptions = {}): Bitmap {
  if (holdsImageFile(dib)) return decodePngOrJpeg(dib.bits, warnings);
  requirePixelsForSize(dib);
  const colors = fullTable(options.colors ?? dib.colors);
  if (isRunLengthCoded(dib)) return decodeRle(dib, colors, options.background ?? colors[0], warnings);
  const stride = strideOf(dib.width, dib.bitCount);
  return decodeRows(dib, stride, rowDecoder(dib, colors, options.keepAlpha ?? false), warnings);
}

/** A device-dependent bitmap of 16-bit Windows: top row first, with rows padded to `stride` bytes. */
export function decodeBitmap16(dib: Dib, stride: number, warnings: WarningLog): Bitmap {
  requirePixelsForSize(dib, stride);
  return decodeRows(dib, stride, rowDecoder(dib, fullTable(dib.colors), false), warnings);
}

function holdsImageFile({ compression }: Dib): boolean {
  return compression === Compression.Jpeg || compression === Compression.Png;
}

function isRunLengthCoded({ compression }: Dib): boolean {
  return compression === Compression.Rle8 || compression === Compression.Rle4;
}

function storedRows({ width, height, bitCount, bits }: Dib, stride: number): number {
  const rowBytes = Math.ceil((width * bitCount) / 8);
  return stride < rowBytes ? 0 : Math.min(height, Math.floor((bits.length + stride - rowBytes) / stride));
}

function fullTable(colors: readonly Color[]): Uint32Array {
  const table = new Uint32Array(256).fill(BLACK);
  table.set(colors.slice(0, 256));
  return table;
}

type RowDecoder = (bits: Uint8Array, from: number, row: Uint32Array) => void;

function decodeRows(dib: Dib, stride: number, decodeRow: RowDecoder, warnings: WarningLog): Bitmap {
  const { width, height, bits } = dib;
  const rows = storedRows(dib, stride);
  if (rows < height) warnings.add('truncated', 'a bitmap is cut short; its missing rows are left out');
  const bitmap = createBitmap(width, height);
  for (let row = 0; row < rows; row++) {
    const start = (dib.topDown ? row : height - 1 - row) * width;
    decodeRow(bits, row * stride, bitmap.pixels.subarray(start, start + width));
  }
  return bitmap;
}

function rowDecoder({ bitCount, masks }: Dib, colors: Uint32Array, keepAlpha: boolean): RowDecoder {
  if (bitCount <= 8) return indexedRows(bitCount, colors);
  const isBgr = masks[0] === 0xff0000 && masks[1] === 0xff00 && masks[2] === 0xff;
  if (bitCount === 24 || (bitCount === 32 && isBgr)) return byteRows(bitCount / 8, keepAlpha && bitCount === 32);
  return maskedRows(bitCount / 8, keepAlpha ? masks : masks.slice(0, 3));
}

function indexedRows(bitCount: number, colors: Uint32Array): RowDecoder {
  const mask = (1 << bitCount) - 1;
  return (bits, from, row) => {
    for (let x = 0, bit = 0; x < row.length; x++, bit += bitCount) {
      row[x] = colors[(bits[from + (bit >>> 3)] >> (8 - bitCount - (bit & 7))) & mask];
    }
  };
}

function byteRows(step: number, hasAlpha: boolean): RowDecoder {
  return (bits, from, row) => {
    for (let x = 0, at = from; x < row.length; x++, at += step) {
      row[x] = bits[at + 2] | (bits[at + 1] << 8) | (bits[at] << 16) | ((hasAlpha ? bits[at + 3] : 255) << 24);
    }
  };
}

function maskedRows(step: number, masks: readonly number[]): RowDecoder {
  const [red, green, blue] = masks.map(channelReader);
  const alpha = masks[3] ? channelReader(masks[3]) : (): number => 255;
  return (bits, from, row) => {
    for (let x = 0, at = from; x < row.length; x++, at += step) {
      const value = bits[at] | (bits[at + 1] << 8) | (step === 4 ? (bits[at + 2] << 16) | (bits[at + 3] << 24) : 0);
      row[x] = red(value) | (green(value) << 8) | (blue(value) << 16) | (alpha(value) << 24);
    }
  };
}

/** Widens a bit field to eight bits by repeating its top bits, as GDI does. */
function channelReader(mask: number): (value: number) => number {
  if (mask === 0) return () => 0;
  const spareBits = Math.clz32(mask);
  const length = Math.clz32(mask & -mask) - spareBits + 1;
  return (value) => {
    let level = ((value & mask) << spareBits) >>> 24;
    for (let filled = length; filled < 8; filled *= 2) level |= level >> filled;
    return level;
  };
}
