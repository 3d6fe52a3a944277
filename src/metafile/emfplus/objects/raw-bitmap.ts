import { type Bitmap, createBitmap } from '../../../base/bitmap.js';
import type { ByteReader } from '../../../base/byte-reader.js';
import { BLACK, type Color, fromArgb, opaque, rgba } from '../../../base/color.js';
import { RecordError } from '../../../base/errors.js';
import { unpremultiply } from '../../../bitmap/edit.js';
import { sampleAt } from '../../../bitmap/samples.js';
import { readColors } from '../fields.js';
import { GAMMA } from './blends.js';

const PixelFormat = {
  Indexed1: 0x00030101,
  Indexed4: 0x00030402,
  Indexed8: 0x00030803,
  GrayScale16: 0x00101004,
  Rgb555: 0x00021005,
  Rgb565: 0x00021006,
  Argb1555: 0x00061007,
  Rgb24: 0x00021808,
  Rgb32: 0x00022009,
  Argb32: 0x0026200a,
  Pargb32: 0x000e200b,
  Rgb48: 0x0010300c,
  Argb64: 0x0034400d,
  Pargb64: 0x001a400e,
} as const;

const INDEXED_FORMATS: readonly number[] = [PixelFormat.Indexed1, PixelFormat.Indexed4, PixelFormat.Indexed8];
/** The wide formats hold linear light, with this for full intensity. */
const WIDE_WHITE = 8192;

interface Layout {
  readonly width: number;
  readonly height: number;
  readonly stride: number;
  readonly pixelFormat: number;
}

type PixelReader = (row: ByteReader) => Color;

/** The field of `bits` at `shift`, as a level up to 255. */
const level = (value: number, shift: number, bits: number): number =>
  Math.round((((value >> shift) & (2 ** bits - 1)) * 255) / (2 ** bits - 1));

const packed =
  (greenBits: number, hasAlpha: boolean): PixelReader =>
  (row) => {
    const value = row.u16();
    return rgba(
      level(value, 5 + greenBits, 5),
      level(value, 5, greenBits),
      level(value, 0, 5),
      hasAlpha ? level(value, 15, 1) : 255,
    );
  };

const wide =
  (hasAlpha: boolean, isPremultiplied: boolean): PixelReader =>
  (row) => {
    const [blue, green, red, alpha] = [row.u16(), row.u16(), row.u16(), hasAlpha ? row.u16() : WIDE_WHITE];
    const encode = (light: number): number =>
      Math.round(255 * Math.min(1, light / (isPremultiplied ? alpha || 1 : WIDE_WHITE)) ** (1 / GAMMA));
    return rgba(encode(red), encode(green), encode(blue), Math.round(255 * Math.min(1, alpha / WIDE_WHITE)));
  };

const PIXEL_READERS: Readonly<Record<number, PixelReader | undefined>> = {
  [PixelFormat.GrayScale16]: (row) => opaque((row.u16() >> 8) * 0x010101),
  [PixelFormat.Rgb555]: packed(5, false),
  [PixelFormat.Rgb565]: packed(6, false),
  [PixelFormat.Argb1555]: packed(5, true),
  [PixelFormat.Rgb24]: (row) => opaque(fromArgb(row.u16() | (row.u8() << 16))),
  [PixelFormat.Rgb32]: (row) => opaque(fromArgb(row.u32())),
  [PixelFormat.Argb32]: (row) => fromArgb(row.u32()),
  [PixelFormat.Pargb32]: (row) => unpremultiply(fromArgb(row.u32())),
  [PixelFormat.Rgb48]: wide(false, false),
  [PixelFormat.Argb64]: wide(true, false),
  [PixelFormat.Pargb64]: wide(true, true),
};

/** An EmfPlusBitmapData. */
export function readRawBitmap(data: ByteReader, { width, height, stride, pixelFormat }: Layout): Bitmap {
  const bitCount = (pixelFormat >> 8) & 0xff;
  const palette = INDEXED_FORMATS.includes(pixelFormat) ? readColors(data.skip(4)) : undefined;
  const readPixel = PIXEL_READERS[pixelFormat];
  if (!palette && !readPixel) throw new RecordError('its bitmap has an unknown pixel format');
  const [rowSize, step] = [Math.ceil((width * bitCount) / 8), Math.abs(stride)];
  if (width <= 0 || height <= 0 || step < rowSize) throw new RecordError('its bitmap has no valid size');
  data.require(step * (height - 1) + rowSize);
  const bitmap = createBitmap(width, height);
  for (let y = 0; y < height; y++) {
    const row = data.at(data.position + y * step, rowSize);
    const colors = bitmap.pixels.subarray(y * width, (y + 1) * width);
    if (readPixel) for (let x = 0; x < width; x++) colors[x] = readPixel(row);
    else {
      const bytes = row.rest();
      for (let x = 0; x < width; x++) colors[x] = palette?.[sampleAt(bytes, x, bitCount)] ?? BLACK;
    }
  }
  return bitmap;
}
