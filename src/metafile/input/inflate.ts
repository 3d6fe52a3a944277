import { loadPackage } from '../../host/node/packages.js';

/** Enough deflated data to hold any header. */
export const HEAD_BYTES = 2048;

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
