import { MetafileError } from '../base/errors.js';
import { enforceLimit } from '../base/limits.js';
import { host } from '../host/index.js';
import { damaged } from './damage.js';

const ZLIB_HEADER_SIZE = 2;
/** Some writers leave a header out of the size that they state. */
const SIZE_SLACK = 1024;

/** Inflates a zlib stream of Office's, whose checksum is often missing. `size` is what the document says it holds. */
export function inflateStated(bytes: Uint8Array, size: number): Uint8Array {
  enforceLimit('inputBytes', size);
  let plain: Uint8Array | undefined;
  try {
    plain = host.inflate('raw', bytes.subarray(ZLIB_HEADER_SIZE), size + SIZE_SLACK);
  } catch (cause) {
    throw new MetafileError('damaged', 'its compression is damaged', { cause });
  }
  if (!plain) throw damaged('it is larger than the document says');
  return plain;
}
