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
  for (; at >= 0; at = bytes.indexOf(0, at)) for (let i = 0; i < PREFIX_LENGTH; i++) bytes[at++] = prefix[i];
  return bytes;
}

/** Four bytes at a time; the last few, which it leaves out, are always the root's end tag. */
function hashOf(bytes: Uint8Array): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  let hash = bytes.length;
  // Shifts and sums stay machine integers, and call nothing, even before V8 has optimised the loop.
  for (let at = 0; at < words.length; at++) {
    hash = ((hash << 10) + hash + words[at]) | 0;
    hash ^= hash >>> 6;
  }
  return hash >>> 0;
}
