import { type Bitmap, createBitmap, type EncodedImage } from '../base/bitmap.js';
import { RecordError } from '../base/errors.js';
import { enforceLimit, LIMITS } from '../base/limits.js';
import { loadPackage } from '../base/load-package.js';
import type { WarningLog } from '../base/warnings.js';

const PNG_SIGNATURE = 0x89504e47;
const JPEG_SIGNATURE = 0xffd8;

/** A whole image file held in a record. */
export function decodeImageFile(bytes: Uint8Array, warnings: WarningLog): Bitmap {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.length >= 24 && file.readUInt32BE(0) === PNG_SIGNATURE) {
    const decode = (): Uint8Array => loadPackage<typeof import('pngjs')>('pngjs').PNG.sync.read(file).data;
    return lazyBitmap(file.readUInt32BE(16), file.readUInt32BE(20), { mimeType: 'image/png', bytes }, decode, warnings);
  }
  if (file.length >= 4 && file.readUInt16BE(0) === JPEG_SIGNATURE) {
    const options = {
      useTArray: true,
      maxResolutionInMP: LIMITS.bitmapPixels.most / 1e6,
      maxMemoryUsageInMB: 2048,
    } as const;
    const decode = (): Uint8Array => loadPackage<typeof import('jpeg-js')>('jpeg-js').decode(file, options).data;
    return lazyBitmap(...jpegSize(file), { mimeType: 'image/jpeg', bytes }, decode, warnings);
  }
  throw new RecordError('its image is in an unknown format');
}

function lazyBitmap(
  width: number,
  height: number,
  encoded: EncodedImage,
  decode: () => Uint8Array,
  warnings: WarningLog,
): Bitmap {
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

function jpegSize(file: Buffer): [width: number, height: number] {
  for (let at = 2; at + 9 <= file.length && file[at] === 0xff; ) {
    const marker = file[at + 1];
    const startsFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return [file.readUInt16BE(at + 7), file.readUInt16BE(at + 5)];
    at += marker === 0xff ? 1 : 2 + file.readUInt16BE(at + 2);
  }
  throw new RecordError('its JPEG image has no frame header');
}
