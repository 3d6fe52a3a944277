import type { Bitmap } from '../../base/bitmap.js';
import { sameNumbers } from '../../base/same-numbers.js';
import { sameSize } from '../../scene/same.js';

/** Larger ones are rarely repeated often. */
const MAX_PIXELS = 128 * 128;

/** A plot stores its marker anew in each record. Finding the first of its kind spares encoding it thousands of times. */
export class EqualBitmaps {
  private readonly byHash = new Map<number, Bitmap>();

  firstLike(bitmap: Bitmap): Bitmap {
    if (bitmap.encoded || bitmap.width * bitmap.height > MAX_PIXELS) return bitmap;
    const { pixels } = bitmap;
    let hash = bitmap.width;
    for (let i = 0; i < pixels.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ pixels[i], 0x9e3779b1);
    const first = this.byHash.get(hash);
    if (!first) this.byHash.set(hash, bitmap);
    return first && sameSize(first, bitmap) && sameNumbers(first.pixels, pixels) ? first : bitmap;
  }
}
