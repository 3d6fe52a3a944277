import type { EncodedImage } from '../base/bitmap.js';

/** An image file of which only the header has been read. */
export interface OpenedImage {
  readonly width: number;
  readonly height: number;
  readonly encoded: EncodedImage;
  /** The bytes R, G, B, A of each pixel. It may throw anything. */
  decode(): Uint8Array;
}
