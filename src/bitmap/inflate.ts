import { host } from '../host/index.js';

/** A zlib stream's bytes; none if it is damaged or holds more than `most`. */
export function inflateOrNothing(compressed: Uint8Array, most: number): Uint8Array {
  try {
    return host.inflate('zlib', compressed, most) ?? new Uint8Array();
  } catch {
    return new Uint8Array();
  }
}
