import type { Bitmap } from '../base/bitmap.js';
import type { WarningLog } from '../base/warnings.js';
import { decodeBmp } from './bmp.js';
import { decodePngOrJpeg } from './embeddable.js';
import { decodeGif } from './gif.js';
import { decodeTiff } from './tiff/reader.js';

type ImageFormat = 'png' | 'jpeg' | 'gif' | 'bmp' | 'tiff';

const SIGNATURES: readonly (readonly [string, ImageFormat])[] = [
  ['\x89PNG', 'png'],
  ['\xff\xd8', 'jpeg'],
  ['GIF8', 'gif'],
  ['BM', 'bmp'],
  ['II*\0', 'tiff'],
  ['MM\0*', 'tiff'],
];

export function imageFormatOf(bytes: Uint8Array): ImageFormat | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}

/** A whole image file held in a record. */
export function decodeImageFile(bytes: Uint8Array, warnings: WarningLog): Bitmap {
  const format = imageFormatOf(bytes);
  if (format === 'gif') return decodeGif(bytes, warnings);
  if (format === 'bmp') return decodeBmp(bytes, warnings);
  if (format === 'tiff') return decodeTiff(bytes, warnings);
  return decodePngOrJpeg(bytes, warnings);
}
