import type { Bitmap } from '../base/bitmap.js';
import { concatBytes, viewOf } from '../base/bytes.js';
import { host } from '../host/index.js';
import { deflateDrawing } from './png/drawing.js';
import { CHUNK_OVERHEAD, ColorType, PNG_SIGNATURE } from './png/format.js';
import { PixelFormat } from './png/pixel-format.js';
import { packRows, scanlinesOf } from './png/scanlines.js';
import { textureOf } from './png/texture.js';
import type { Resolution } from './resolution.js';

const METRES_PER_INCH = 0.0254;
const PER_METRE = 1;
/** Up to so many bytes, zlib is quick at its good level. Native code also wins while ours is not yet compiled. */
const FEW_BYTES = 1 << 16;
const FEW_EMBEDDED_BYTES = 1 << 20;
const Level = { Quick: 4, Good: 6 } as const;

interface PackedPixels {
  readonly format: PixelFormat;
  readonly bitDepth: number;
  readonly data: Uint8Array;
}

/**
 * A finished picture, in the smallest pixel format that loses nothing, with its resolution. Undoing
 * premultiplied alpha here takes one step for each run or palette entry, not for each pixel.
 */
export function encodePicture(bitmap: Bitmap, dpi: Resolution, isPremultiplied = false): Uint8Array {
  const perMetre = (perInch: number): number =>
    Math.max(1, Math.min(2 ** 31 - 1, Math.round(perInch / METRES_PER_INCH)));
  const resolution = chunk('pHYs', fields([perMetre(dpi.x), perMetre(dpi.y)], [PER_METRE]));
  const texture = textureOf(signedColors(bitmap), bitmap.width);
  const format = new PixelFormat(isPremultiplied);
  const isDrawing = texture === 'flat' && bitmap.pixels.length > FEW_BYTES;
  return assemble(
    bitmap,
    isDrawing ? packDrawing(bitmap, format) : packWithZlib(bitmap, format, texture === 'smooth'),
    [resolution],
  );
}

/** A bitmap to embed in SVG. */
export function encodeEmbeddedPng(bitmap: Bitmap): Uint8Array {
  return assemble(bitmap, packWithZlib(bitmap, new PixelFormat(false), true, FEW_EMBEDDED_BYTES), []);
}

function packDrawing(bitmap: Bitmap, format: PixelFormat): PackedPixels {
  let data: Uint8Array | undefined;
  while (!data) data = deflateDrawing(signedColors(bitmap), bitmap.width, format);
  return { format, bitDepth: 8, data };
}

function packWithZlib(
  bitmap: Bitmap,
  format: PixelFormat,
  isSmooth: boolean,
  mostAtGoodLevel = FEW_BYTES,
): PackedPixels {
  let rows: Uint8Array | undefined;
  while (!rows) rows = scanlinesOf(signedColors(bitmap), bitmap.width, format, isSmooth);
  const bitDepth = [1, 2, 4].find((depth) => format.palette.length <= 1 << depth) ?? 8;
  if (bitDepth < 8) rows = packRows(rows, bitmap.width, bitmap.height, bitDepth);
  return {
    format,
    bitDepth,
    data: host.deflate('zlib', rows, rows.length > mostAtGoodLevel ? Level.Quick : Level.Good),
  };
}

function signedColors({ pixels }: Bitmap): Int32Array {
  return new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length);
}

function assemble(
  { width, height }: Bitmap,
  { format, bitDepth, data }: PackedPixels,
  extras: readonly Uint8Array[],
): Uint8Array {
  return concatBytes([
    bytesOfText(PNG_SIGNATURE),
    // Compression, filtering and interlacing are all of kind 0.
    chunk('IHDR', fields([width, height], [bitDepth, format.colorType, 0, 0, 0])),
    ...(format.colorType === ColorType.Indexed ? paletteChunks(format.palette) : []),
    ...extras,
    chunk('IDAT', data),
    chunk('IEND', new Uint8Array()),
  ]);
}

function paletteChunks(palette: readonly number[]): Uint8Array[] {
  const colors = chunk(
    'PLTE',
    new Uint8Array(palette.length * 3).map((_, i) => palette[(i / 3) | 0] >> (8 * (i % 3))),
  );
  const alphas = new Uint8Array(palette.length).map((_, i) => palette[i] >>> 24);
  return alphas.some((alpha) => alpha < 255) ? [colors, chunk('tRNS', alphas)] : [colors];
}

/** Four-byte numbers, then single bytes. */
function fields(words: readonly number[], bytes: readonly number[]): Uint8Array {
  return Uint8Array.from([...words.flatMap((word) => [word >> 24, word >> 16, word >> 8, word]), ...bytes]);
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
