import type { Bitmap } from '../base/bitmap.js';
import { concatBytes, viewOf } from '../base/bytes.js';
import { host } from '../host/index.js';
import { CHUNK_OVERHEAD, ColorType, Filter, PNG_SIGNATURE } from './png-format.js';
import type { Resolution } from './resolution.js';

const METRES_PER_INCH = 0.0254;

interface Scanlines {
  readonly colorType: number;
  readonly bitDepth: number;
  /** Each row behind its filter byte. */
  readonly rows: Uint8Array;
  readonly palette?: readonly number[];
}

/** A finished picture: always 8-bit RGBA, compressed for speed, with its resolution. */
export function encodePicture(bitmap: Bitmap, dpi: Resolution): Uint8Array {
  const resolution = new Uint8Array(9);
  const perMetre = (perInch: number): number =>
    Math.max(1, Math.min(2 ** 31 - 1, Math.round(perInch / METRES_PER_INCH)));
  viewOf(resolution).setUint32(0, perMetre(dpi.x));
  viewOf(resolution).setUint32(4, perMetre(dpi.y));
  resolution[8] = 1;
  return assemble(bitmap, rgbaScanlines(bitmap), 2, [chunk('pHYs', resolution)]);
}

/** A bitmap to embed in SVG: in the smallest pixel format that loses nothing. */
export function encodeEmbeddedPng(bitmap: Bitmap): Uint8Array {
  const scanlines = indexedScanlines(bitmap) ?? trueColorScanlines(bitmap);
  const { palette } = scanlines;
  const chunks: Uint8Array[] = [];
  if (palette) {
    chunks.push(chunk('PLTE', Uint8Array.from(palette.flatMap((color) => [color, color >> 8, color >> 16]))));
    const alphas = Uint8Array.from(palette, (color) => color >>> 24);
    if (alphas.some((alpha) => alpha < 255)) chunks.push(chunk('tRNS', alphas));
  }
  return assemble(bitmap, scanlines, scanlines.rows.length > 1 << 20 ? 3 : 6, chunks);
}

function assemble(
  { width, height }: Bitmap,
  scanlines: Scanlines,
  level: number,
  extras: readonly Uint8Array[],
): Uint8Array {
  const header = new Uint8Array(13);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  header.set([scanlines.bitDepth, scanlines.colorType], 8);
  const data = host.deflate('zlib', scanlines.rows, level);
  return concatBytes([
    bytesOfText(PNG_SIGNATURE),
    chunk('IHDR', header),
    ...extras,
    chunk('IDAT', data),
    chunk('IEND', new Uint8Array(0)),
  ]);
}

function chunk(type: string, body: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(body.length + CHUNK_OVERHEAD);
  viewOf(bytes).setUint32(0, body.length);
  bytes.set(bytesOfText(type), 4);
  bytes.set(body, 8);
  viewOf(bytes).setUint32(body.length + 8, host.crc32(bytes.subarray(4, -4)));
  return bytes;
}

function bytesOfText(text: string): Uint8Array {
  return Uint8Array.from(text, (letter) => letter.charCodeAt(0));
}

/** Unfiltered: on drawings with flat colours that is both the fastest and about the smallest. */
function rgbaScanlines({ width, height, pixels }: Bitmap): Scanlines {
  const bytes = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++) {
    rows[y * (stride + 1)] = Filter.None;
    rows.set(bytes.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  }
  return { colorType: ColorType.Rgba, bitDepth: 8, rows };
}

function trueColorScanlines({ width, height, pixels }: Bitmap): Scanlines {
  const hasAlpha = pixels.some((pixel) => pixel >>> 24 !== 255);
  const rows = new Uint8Array((width * (hasAlpha ? 4 : 3) + 1) * height);
  for (let y = 0, i = 0, at = 0; y < height; y++) {
    rows[at++] = Filter.Up;
    for (let x = 0; x < width; x++, i++) {
      const pixel = pixels[i] | 0;
      const above = y > 0 ? pixels[i - width] | 0 : 0;
      rows[at++] = pixel - above;
      rows[at++] = (pixel >> 8) - (above >> 8);
      rows[at++] = (pixel >> 16) - (above >> 16);
      if (hasAlpha) rows[at++] = (pixel >> 24) - (above >> 24);
    }
  }
  return { colorType: hasAlpha ? ColorType.Rgba : ColorType.Rgb, bitDepth: 8, rows };
}

/** Undefined with more than 256 colours. */
function indexedScanlines({ width, height, pixels }: Bitmap): Scanlines | undefined {
  const indexOfColor = new Map<number, number>();
  const indexes = new Uint8Array(pixels.length);
  let lastColor = ~pixels[0];
  let lastIndex = 0;
  for (let i = 0; i < pixels.length; i++) {
    const color = pixels[i] | 0;
    if (color !== lastColor) {
      lastColor = color;
      lastIndex = indexOfColor.get(color) ?? indexOfColor.size;
      if (lastIndex > 255) return undefined;
      if (lastIndex === indexOfColor.size) indexOfColor.set(color, lastIndex);
    }
    indexes[i] = lastIndex;
  }
  const bitDepth = [1, 2, 4].find((depth) => indexOfColor.size <= 1 << depth) ?? 8;
  const stride = Math.ceil((width * bitDepth) / 8) + 1;
  const rows = new Uint8Array(stride * height);
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0, bit = 0; x < width; x++, bit += bitDepth) {
      rows[y * stride + 1 + (bit >>> 3)] |= indexes[i++] << (8 - bitDepth - (bit & 7));
    }
  }
  return { colorType: ColorType.Indexed, bitDepth, rows, palette: [...indexOfColor.keys()] };
}
