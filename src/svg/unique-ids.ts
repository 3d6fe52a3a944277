const PREFIX_LENGTH = 6;

/** Stands for the id prefix until the markup is complete. XML forbids the character, so no text can hold it. */
export const ID_PLACEHOLDER = '\0'.repeat(PREFIX_LENGTH);

/**
 * Encodes the markup, with ids that start with a hash of it. Two pictures inlined in one page then share an id only
 * if they are the same picture, where it does no harm, and the same input still gives the same bytes.
 */
export function withUniqueIds(markup: string): Uint8Array {
  const bytes = Buffer.from(markup);
  let at = bytes.indexOf(0);
  if (at < 0) return bytes;
  let hash = 0x811c9dc5;
  // Embedded images make up most of a large document, and a sample of their bytes tells them apart.
  const step = 1 + (bytes.length >>> 18);
  for (let i = 0; i < bytes.length; i += step) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  const prefix = Buffer.from(
    `m${((hash + bytes.length) >>> 0)
      .toString(36)
      .padStart(PREFIX_LENGTH, '0')
      .slice(1 - PREFIX_LENGTH)}`,
  );
  for (; at >= 0; at = bytes.indexOf(0, at)) bytes.set(prefix, at);
  return bytes;
}
