import { enforceLimit } from './limits.js';

export interface EncodedImage {
  readonly mimeType: 'image/png' | 'image/jpeg';
  readonly bytes: Uint8Array;
}

/** A rectangle of colours, top row first. It is not changed once it is in a scene. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** One `Color` for each pixel. An encoded image is only decoded when this is first read. */
  readonly pixels: Uint32Array;
  /** The file that the pixels come from, which SVG embeds as it is. */
  readonly encoded?: EncodedImage;
}

/** A transparent bitmap. */
export function createBitmap(width: number, height: number): Bitmap {
  enforceLimit('bitmapPixels', width * height);
  return { width, height, pixels: new Uint32Array(width * height) };
}
