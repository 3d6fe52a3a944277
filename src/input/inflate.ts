import { LIMITS } from '../base/limits.js';
import { loadPackage } from '../base/load-package.js';

/** Enough deflated data to hold any header. */
const HEAD_BYTES = 2048;

/** Inflates as far as the data goes, so that a cut-off file gives what it has. Undefined if that is more than `most`. */
export function inflateAtMost(
  method: 'gunzipSync' | 'inflateRawSync',
  bytes: Uint8Array,
  most: number,
): Uint8Array | undefined {
  const zlib = loadPackage<typeof import('node:zlib')>('node:zlib');
  try {
    return zlib[method](bytes, { maxOutputLength: Math.max(1, most), finishFlush: zlib.constants.Z_SYNC_FLUSH });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The start of what a raw deflate stream holds; empty if it is damaged. */
export function inflateHead(bytes: Uint8Array): Uint8Array {
  try {
    return inflateAtMost('inflateRawSync', bytes.subarray(0, HEAD_BYTES), LIMITS.inputBytes.most) ?? new Uint8Array();
  } catch {
    return new Uint8Array();
  }
}
