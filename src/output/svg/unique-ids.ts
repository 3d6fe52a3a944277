import { encodeUtf8 } from './markup.js';

const PREFIX_LENGTH = 6;

/** Stands for the id prefix until the markup is complete. XML forbids the character, so no text can hold it. */
export const ID_PLACEHOLDER = '\0'.repeat(PREFIX_LENGTH);

/**
 * Starts the markup's ids with a hash of it, in place. Two pictures inlined in one page then share an id only
 * if they are the same picture, where it does no harm, and the same input still gives the same bytes.
 */
export function withUniqueIds(bytes: Uint8Array): Uint8Array {
  let at = bytes.indexOf(0);
  if (at < 0) return bytes;
  const prefix = encodeUtf8(
    `m${hashOf(bytes)
      .toString(36)
      .padStart(PREFIX_LENGTH, '0')
      .slice(1 - PREFIX_LENGTH)}`,
  );
  for (; at >= 0; at = bytes.indexOf(0, at)) bytes.set(prefix, at);
  return bytes;
}

/** Four bytes at a time; the last few, which it leaves out, are always the root's end tag. */
function hashOf(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let hash = bytes.length;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    hash = Math.imul(hash ^ view.getInt32(at, true), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}
