import type { Bitmap } from '../../../base/bitmap.js';
import type { ByteReader } from '../../../base/byte-reader.js';
import type { Color } from '../../../base/color.js';
import { RecordError } from '../../../base/errors.js';
import { decodeImageFile, imageFormatOf } from '../../../bitmap/image-file.js';
import { isEmptyRect, normalizeRect, type Rect } from '../../../scene/geometry.js';
import type { NestedMetafile, Playback } from '../../playback/playback.js';
import { readColor, skipVersion } from '../fields.js';
import { readRawBitmap } from './raw-bitmap.js';

const ImageType = { Bitmap: 1, Metafile: 2 } as const;
const BitmapType = { Pixel: 0, Compressed: 1 } as const;
const FIRST_EMF_TYPE = 3;
const PLACEABLE_KEY = 0x9ac6cdd7;

export interface MetafileImage {
  readonly kind: 'metafile';
  readonly isEmf: boolean;
  /** Undefined if it is nested too deeply. */
  readonly metafile: NestedMetafile | undefined;
  /** Its picture in the units of a source rectangle; undefined if those are not known. */
  readonly bounds: Rect | undefined;
}

export type Image = { readonly kind: 'bitmap'; readonly bitmap: Bitmap } | MetafileImage;

export interface ImageAttributes {
  readonly wrapMode: number;
  /** What lies outside a clamped image. */
  readonly clampColor: Color;
}

export function readImage(data: ByteReader, playback: Playback): Image {
  const type = skipVersion(data).u32();
  if (type === ImageType.Bitmap) return { kind: 'bitmap', bitmap: readBitmap(data, playback) };
  if (type === ImageType.Metafile) return readMetafile(data, playback);
  throw new RecordError('its image has an unknown type');
}

export function readImageAttributes(data: ByteReader): ImageAttributes {
  return { wrapMode: skipVersion(data).skip(4).u32(), clampColor: readColor(data) };
}

function readBitmap(data: ByteReader, playback: Playback): Bitmap {
  const layout = { width: data.i32(), height: data.i32(), stride: data.i32(), pixelFormat: data.u32() };
  const file = data.u32() === BitmapType.Compressed ? data.rest() : undefined;
  const bitmap = file ? decodeImageFile(file, playback.warnings) : readRawBitmap(data, layout);
  playback.noteImage({ format: (file && imageFormatOf(file)) ?? 'raw', width: bitmap.width, height: bitmap.height });
  return bitmap;
}

function readMetafile(data: ByteReader, playback: Playback): MetafileImage {
  const isEmf = data.u32() >= FIRST_EMF_TYPE;
  // The stated size leaves out a placeable header, so it is of no use.
  const file = data.skip(4).take(data.remaining);
  const metafile = playback.openNested(file.at(0).rest());
  playback.noteImage({ format: isEmf ? 'emf' : 'wmf' });
  return { kind: 'metafile', isEmf, metafile, bounds: isEmf ? metafile?.frame : placeableBounds(file) };
}

function placeableBounds(file: ByteReader): Rect | undefined {
  if (file.u32() !== PLACEABLE_KEY) return undefined;
  const box = normalizeRect({ left: file.skip(2).i16(), top: file.i16(), right: file.i16(), bottom: file.i16() });
  return isEmptyRect(box) ? undefined : box;
}
