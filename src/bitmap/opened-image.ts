import type { Bitmap } from '../base/bitmap.js';

/** An image file of which only the header has been read. */
export interface OpenedImage extends Omit<Bitmap, 'pixels'> {
  readonly isCutShort?: boolean;
  /** Undefined if the data is damaged. Of a file that is cut short, the last rows may be missing. */
  decode(): Uint32Array | undefined;
}
