import { enforceLimit } from './limits.js';

export interface EncodedImage {
  readonly mimeType: 'image/png' | 'image/jpeg';
  readonly bytes: Uint8Array;
}

/** A whole 8-bit JPEG, baseline or progressive, which a format that can say what its channels are may embed untouched. */
export interface JpegFile {
  readonly bytes: Uint8Array;
  readonly colors: 'gray' | 'rgb' | 'cmyk';
  /** The first three channels are stored as YCbCr. */
  readonly isTransformed: boolean;
  /** Inks are stored as Adobe does, with 0 for full cover. */
  readonly isInverted: boolean;
}

/** A rectangle of colours, top row first. It is not changed once it is in a scene. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** One `Color` for each pixel. An encoded image is only decoded when this is first read. */
  readonly pixels: Uint32Array;
  /** The file that the pixels come from, if viewers draw it as Windows does. SVG embeds it as it is. */
  readonly encoded?: EncodedImage;
  readonly jpeg?: JpegFile;
}

/** A transparent bitmap. */
export function createBitmap(width: number, height: number): Bitmap {
  enforceLimit('bitmapPixels', width * height);
  return { width, height, pixels: new Uint32Array(width * height) };
}
