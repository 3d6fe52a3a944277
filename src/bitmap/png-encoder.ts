import type { Bitmap } from '../base/bitmap.js';
import { host } from '../host/index.js';

type Zlib = typeof import('node:zlib');

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const ColorType = { Rgb: 2, Indexed: 3, Rgba: 6 } as const;
const Filter = { None: 0, Up: 2 } as const;
const METRES_PER_INCH = 0.0254;

interface Scanlines {
  readonly colorType: number;
  readonly bitDepth: number;
  /** Each row behind its filter byte. */
  readonly rows: Uint8Array;
  readonly palette?: readonly number[];
}

/** A finished picture: always 8-bit RGBA, compressed for speed, with its resolution. */
export function encodePicture(bitmap: Bitmap, dpi: { readonly x: number; readonly y: number }): Uint8Array {
  const resolution = Buffer.alloc(9);
  const perMetre = (perInch: number): number =>
    Math.max(1, Math.min(2 ** 31 - 1, Math.round(perInch / METRES_PER_INCH)));
  resolution.writeUInt32BE(perMetre(dpi.x), 0);
  resolution.writeUInt32BE(perMetre(dpi.y), 4);
  resolution[8] = 1;
  return assemble(bitmap, rgbaScanlines(bitmap), 2, [chunk('pHYs', resolution)]);
}

/** A bitmap to embed in SVG: in the smallest pixel format that loses nothing. */
export function encodeEmbeddedPng(bitmap: Bitmap): Uint8Array {
  const scanlines = indexedScanlines(bitmap) ?? trueColorScanlines(bitmap);
  const { palette } = scanlines;
  const chunks: Buffer[] = [];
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
  extras: readonly Buffer[],
): Uint8Array {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header.set([scanlines.bitDepth, scanlines.colorType], 8);
  const data = host.loadPackage<Zlib>('node:zlib').deflateSync(scanlines.rows, {
    level,
    chunkSize: 1024 + (scanlines.rows.length >>> 4),
  });
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', header),
    ...extras,
    chunk('IDAT', data),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function chunk(type: string, body: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(body.length + 12);
  bytes.writeUInt32BE(body.length, 0);
  bytes.write(type, 4, 'latin1');
  bytes.set(body, 8);
  bytes.writeUInt32BE(host.loadPackage<Zlib>('node:zlib').crc32(bytes.subarray(4, -4)), body.length + 8);
  return bytes;
}

/** Unfiltered: on drawings with flat colours that is both the fastest and about the smallest. */
function rgbaScanlines({ width, height, pixels }: Bitmap): Scanlines {
  const bytes = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  const stride = width * 4;
  const rows = Buffer.allocUnsafe((stride + 1) * height);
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
