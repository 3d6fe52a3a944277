// Containers strip the header that gives a WMF its size, and state the size themselves. This puts it back.
import { concatBytes, viewOf } from '../base/bytes.js';
import { emfFrame } from '../metafile/emf/frame.js';
import { readEmf } from '../metafile/emf/header.js';
import { MapMode } from '../metafile/gdi/mapping.js';
import { CSS_DPI, HUNDREDTHS_OF_MM_PER_INCH } from '../metafile/playback/frame.js';
import { logicalFrame } from '../metafile/wmf/frame.js';
import { PLACEABLE_KEY, readWmf } from '../metafile/wmf/header.js';
import type { StoredPicture } from './contents.js';

export const PerInch = { Himetric: HUNDREDTHS_OF_MM_PER_INCH, Twips: 1440, Emu: 914_400 } as const;
const MAX_INT16 = 0x7fff;
const WMF_HEADER_SIZE = 18;
/** Sizes that differ by less than this share differ only by rounding. */
const TOLERANCE = 0.005;
/** Nothing smaller or larger, in inches, is a picture's real size. */
const [MIN_SIDE, MIN_LONGER_SIDE, MAX_SIDE] = [1 / PerInch.Himetric, 1 / CSS_DPI, 1000];
const PLACEHOLDER_SIDE = 5000 / PerInch.Himetric;

/** In inches. */
export interface StatedSize {
  readonly width: number;
  readonly height: number;
}

/** Left, top, right and bottom, in a WMF's own coordinates. */
export type Bounds = readonly [number, number, number, number];

export function statedSize(width: number, height: number, unitsPerInch: number): StatedSize | undefined {
  const size = { width: width / unitsPerInch, height: height / unitsPerInch };
  const [shorter, longer] = [Math.min(size.width, size.height), Math.max(size.width, size.height)];
  return shorter >= MIN_SIDE && longer >= MIN_LONGER_SIDE && longer <= MAX_SIDE ? size : undefined;
}

/** LibreOffice states 5 by 5 cm for the picture of an object whose size it does not know. */
export function isPlaceholder({ width, height }: StatedSize): boolean {
  return width === height && isNear(width, PLACEHOLDER_SIDE);
}

/** For a metafile that is stored as it is. */
export function pictureOf(bytes: Uint8Array, size?: StatedSize): StoredPicture {
  return { format: readEmf(bytes) ? 'emf' : 'wmf', size: bytes.length, read: () => withSize(bytes, size) };
}

/** A WMF becomes a placeable one. Where that cannot say the size, as for an EMF, a METAFILEPICT goes in front. */
export function withSize(bytes: Uint8Array, size: StatedSize | undefined, bounds?: Bounds): Uint8Array {
  if (!size) return bytes;
  const emf = readEmf(bytes);
  if (emf) {
    const own = emfFrame(emf.header)?.naturalSize;
    const agrees = own && isNear(own.width / CSS_DPI, size.width) && isNear(own.height / CSS_DPI, size.height);
    return agrees ? bytes : concatBytes([metafilePict(size), bytes]);
  }
  const wmf = readWmf(bytes);
  if (!wmf) return bytes;
  const bare = bytes.subarray(wmf.firstRecord - WMF_HEADER_SIZE);
  const setsWindow = logicalFrame({ ...wmf, placeable: undefined }) !== undefined;
  if (!setsWindow && wmf.placeable) return bytes;
  const header = setsWindow ? placeableOfSize(size) : bounds && placeableAround(bounds, size);
  return concatBytes([header ?? metafilePict(size), bare]);
}

function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) <= b * TOLERANCE;
}

function placeableOfSize({ width, height }: StatedSize): Uint8Array {
  const unitsPerInch = Math.min(PerInch.Himetric, Math.floor(MAX_INT16 / Math.max(width, height)));
  const [right, bottom] = [width, height].map((side) => Math.max(1, Math.round(side * unitsPerInch)));
  return placeable([0, 0, right, bottom], unitsPerInch);
}

/** Undefined unless a whole number of units to an inch gives the bounds that size. */
function placeableAround(bounds: Bounds, { width, height }: StatedSize): Uint8Array | undefined {
  const [left, top, right, bottom] = bounds;
  const unitsPerInch = Math.round((right - left) / width);
  // LibreOffice repeats the size there, which says nothing of the coordinates.
  if (left === 0 && top === 0 && isNear(unitsPerInch, PerInch.Himetric)) return undefined;
  const fits = [...bounds, unitsPerInch].every((value) => Math.abs(value) <= MAX_INT16);
  const isToScale = isNear((right - left) / unitsPerInch, width) && isNear((bottom - top) / unitsPerInch, height);
  return fits && isToScale && unitsPerInch > 0 ? placeable(bounds, unitsPerInch) : undefined;
}

function placeable(bounds: Bounds, unitsPerInch: number): Uint8Array {
  const words = [PLACEABLE_KEY & 0xffff, PLACEABLE_KEY >>> 16, 0, ...bounds, unitsPerInch, 0, 0];
  words.push(words.reduce((checksum, word) => checksum ^ word));
  const header = new Uint8Array(words.length * 2);
  for (const [i, word] of words.entries()) viewOf(header).setInt16(i * 2, word, true);
  return header;
}

function metafilePict({ width, height }: StatedSize): Uint8Array {
  const fields = [MapMode.Anisotropic, width * PerInch.Himetric, height * PerInch.Himetric, 0];
  const header = new Uint8Array(fields.length * 4);
  for (const [i, field] of fields.entries()) viewOf(header).setInt32(i * 4, Math.round(field), true);
  return header;
}
