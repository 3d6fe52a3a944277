import { type Bitmap, createBitmap } from '../base/bitmap.js';
import { RecordError } from '../base/errors.js';
import { enforceLimit } from '../base/limits.js';
import type { WarningLog } from '../base/warnings.js';
import { openJpeg } from './jpeg/reader.js';
import { openPng } from './png/reader.js';

/** SVG embeds most of these as they are, so they are only decoded if their pixels are read. */
export function decodePngOrJpeg(bytes: Uint8Array, warnings: WarningLog): Bitmap {
  const image = openPng(bytes) ?? openJpeg(bytes);
  if (!image) throw new RecordError('its image is in an unknown format');
  const { width, height, encoded, jpeg, decode } = image;
  if (width === 0 || height === 0) throw new RecordError('its image has no size');
  enforceLimit('bitmapPixels', width * height);
  if (image.isCutShort) warnings.add('truncated', 'an embedded image is cut short; what is missing is left out');
  let pixels: Uint32Array | undefined;
  return {
    width,
    height,
    encoded,
    jpeg,
    get pixels(): Uint32Array {
      pixels ??= decode();
      if (pixels?.length === width * height) return pixels;
      const whole = createBitmap(width, height).pixels;
      if (pixels) whole.set(pixels);
      else warnings.add('unsupported-image', 'an embedded image cannot be decoded and is left out');
      pixels = whole;
      return pixels;
    },
  };
}
