import type { Bitmap, JpegFile } from '../../base/bitmap.js';
import { concatBytes } from '../../base/bytes.js';
import { alphaOf, BLACK, opaque } from '../../base/color.js';
import { ColorType, SAMPLES_PER_PIXEL } from '../../bitmap/png/format.js';
import { type PngFile, readPng } from '../../bitmap/png/reader.js';
import { encodeEmbeddedPng } from '../../bitmap/png-encoder.js';
import { host } from '../../host/index.js';
import { deflated, type Stream } from './objects.js';
import { formatHex } from './syntax.js';

const SPACES = { gray: '/DeviceGray', rgb: '/DeviceRGB', cmyk: '/DeviceCMYK' } as const;
/** Each row names its own filter, as in PNG. */
const PNG_PREDICTOR = 15;
const PALETTE_ENTRY_SIZE = 3;

/** A bitmap's samples, without its size. */
export interface Samples {
  readonly colors: Stream;
  readonly alphas?: Stream;
}

export function samplesOf(bitmap: Bitmap): Samples {
  if (bitmap.jpeg) return { colors: jpegStream(bitmap.jpeg) };
  const given = bitmap.encoded?.mimeType === 'image/png' ? readPng(bitmap.encoded.bytes) : undefined;
  if (given && suitsPdf(given)) return { colors: pngStream(given) };
  const alphas = alphasOf(bitmap.pixels);
  return {
    colors: pngStream(readPng(encodeEmbeddedPng(alphas ? withoutAlpha(bitmap) : bitmap))),
    alphas: alphas && deflated(`/ColorSpace${SPACES.gray}/BitsPerComponent 8`, alphas),
  };
}

function jpegStream({ bytes, colors, isTransformed, isInverted }: JpegFile): Stream {
  const filter = `/Filter/DCTDecode/DecodeParms<</ColorTransform ${Number(isTransformed)}>>`;
  const inversion = isInverted ? '/Decode[1 0 1 0 1 0 1 0]' : '';
  return { entries: `/ColorSpace${SPACES[colors]}/BitsPerComponent 8${inversion}${filter}`, data: bytes };
}

/** Whether its rows can be copied. They are inflated once, since a viewer may refuse a whole page for a damaged stream. */
function suitsPdf({ width, height, bitDepth, colorType, isInterlaced, palette, transparency, data }: PngFile): boolean {
  const depths = colorType === ColorType.Rgb ? [8] : [1, 2, 4, 8];
  const hasColors = colorType === ColorType.Indexed ? palette?.length : colorType <= ColorType.Rgb;
  if (isInterlaced || transparency || !hasColors || !depths.includes(bitDepth)) return false;
  const size = (Math.ceil((width * SAMPLES_PER_PIXEL[colorType] * bitDepth) / 8) + 1) * height;
  try {
    return host.inflate('zlib', concatBytes(data), size)?.length === size;
  } catch {
    return false;
  }
}

function pngStream({ width, bitDepth, colorType, palette, data }: PngFile): Stream {
  const plain = colorType === ColorType.Gray ? SPACES.gray : SPACES.rgb;
  const space = palette && colorType === ColorType.Indexed ? indexedSpace(palette, bitDepth) : plain;
  const depth = `/BitsPerComponent ${bitDepth}`;
  const rows = `/Predictor ${PNG_PREDICTOR}/Columns ${width}/Colors ${SAMPLES_PER_PIXEL[colorType]}${depth}`;
  return { entries: `/ColorSpace${space}${depth}/Filter/FlateDecode/DecodeParms<<${rows}>>`, data: concatBytes(data) };
}

function indexedSpace(palette: Uint8Array, bitDepth: number): string {
  const count = Math.min(Math.ceil(palette.length / PALETTE_ENTRY_SIZE), 1 << bitDepth);
  let digits = '';
  for (let at = 0; at < count * PALETTE_ENTRY_SIZE; at++) digits += formatHex(palette[at] ?? 0, 2);
  return `[/Indexed${SPACES.rgb} ${count - 1}<${digits}>]`;
}

/** Undefined if all are opaque. */
function alphasOf(pixels: Uint32Array): Uint8Array | undefined {
  let first = 0;
  while (first < pixels.length && pixels[first] >= BLACK) first++;
  if (first === pixels.length) return undefined;
  const alphas = new Uint8Array(pixels.length);
  for (let at = 0; at < pixels.length; at++) alphas[at] = alphaOf(pixels[at]);
  return alphas;
}

/** Viewers scale colours and mask apart, so an unseen pixel takes a neighbour's colour, or edges would get a dark fringe. */
function withoutAlpha({ width, height, pixels }: Bitmap): Bitmap {
  const colors = new Uint32Array(pixels.length);
  const seenAt = (at: number): number => (at >= 0 && at < pixels.length && alphaOf(pixels[at]) > 0 ? pixels[at] : 0);
  for (let at = 0, color = pixels.find((pixel) => alphaOf(pixel) > 0) ?? 0; at < pixels.length; at++) {
    color = seenAt(at) || seenAt(at + 1) || seenAt(at - 1) || seenAt(at + width) || seenAt(at - width) || color;
    colors[at] = opaque(color);
  }
  return { width, height, pixels: colors };
}
