import { ByteReader } from '../base/byte-reader.js';
import { MetafileError } from '../base/errors.js';
import { enforceLimit, LIMITS } from '../base/limits.js';
import { loadPackage } from '../base/load-package.js';

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Inflates an .emz or .wmz; a cut-off one gives what it has. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  const zlib = loadPackage<typeof import('node:zlib')>('node:zlib');
  try {
    return zlib.gunzipSync(bytes, {
      maxOutputLength: LIMITS.inputBytes.most,
      finishFlush: zlib.constants.Z_SYNC_FLUSH,
    });
  } catch (error) {
    if (error instanceof RangeError) {
      enforceLimit(
        'inputBytes',
        Math.max(LIMITS.inputBytes.most + 1, new ByteReader(bytes).at(bytes.length - 4).u32()),
      );
    }
    throw new MetafileError('damaged', 'its gzip compression is damaged', { cause: error });
  }
}
