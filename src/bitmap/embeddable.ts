import { type Bitmap, createBitmap } from '../base/bitmap.js';
import { RecordError } from '../base/errors.js';
import { enforceLimit } from '../base/limits.js';
import type { WarningLog } from '../base/warnings.js';
import { openJpeg } from './jpeg.js';
import { openPng } from './png.js';

/** SVG embeds these as they are, so they are only decoded if their pixels are read. */
export function decodePngOrJpeg(bytes: Uint8Array, warnings: WarningLog): Bitmap {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const image = openPng(file) ?? openJpeg(file);
  if (!image) throw new RecordError('its image is in an unknown format');
  const { width, height, encoded, decode } = image;
  if (width === 0 || height === 0) throw new RecordError('its image has no size');
  enforceLimit('bitmapPixels', width * height);
  let pixels: Uint32Array | undefined;
  return {
    width,
    height,
    encoded,
    get pixels(): Uint32Array {
      if (pixels) return pixels;
      pixels = createBitmap(width, height).pixels;
      try {
        new Uint8Array(pixels.buffer).set(decode());
      } catch {
        warnings.add('unsupported-image', `an embedded ${encoded.mimeType} cannot be decoded and is left out`);
      }
      return pixels;
    },
  };
}
