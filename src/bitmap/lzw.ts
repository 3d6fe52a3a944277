const MAX_CODE_BITS = 12;
const TABLE_SIZE = 2 ** MAX_CODE_BITS;
/** No code stands for more bytes than the table has entries, and none is shorter than three bits. */
export const MAX_LZW_RATIO = (TABLE_SIZE * 8) / 3;

/** GIF packs codes from the low bit up. TIFF packs them from the high bit down, and widens them one code sooner. */
type Dialect = 'gif' | 'tiff';

/** Up to `size` bytes; fewer if the codes end or go wrong first. */
export function decodeLzw(bytes: Uint8Array, size: number, dialect: Dialect, rootBits = 8): Uint8Array {
  const output = new Uint8Array(size);
  const clearCode = 1 << rootBits;
  const endCode = clearCode + 1;
  // Every entry is a stretch of the output so far.
  const starts = new Uint32Array(TABLE_SIZE);
  const lengths = new Uint16Array(TABLE_SIZE);
  const lead = dialect === 'tiff' ? 1 : 0;
  let bit = 0;
  let at = 0;
  let codeBits = rootBits + 1;
  let nextCode = endCode + 1;
  let lastLength = 0;
  while (at < size && bit + codeBits <= bytes.length * 8) {
    const code = codeAt(bytes, bit, codeBits, dialect);
    bit += codeBits;
    if (code === clearCode) {
      [codeBits, nextCode, lastLength] = [rootBits + 1, endCode + 1, 0];
      continue;
    }
    if (lastLength > 0 && nextCode < TABLE_SIZE) {
      starts[nextCode] = at - lastLength;
      lengths[nextCode++] = lastLength + 1;
    }
    if (code === endCode || code >= nextCode) break;
    lastLength = code < clearCode ? 1 : Math.min(lengths[code], size - at);
    if (code < clearCode) output[at] = code;
    else for (let i = 0, from = starts[code]; i < lastLength; i++) output[at + i] = output[from + i];
    at += lastLength;
    if (nextCode + lead >= 1 << codeBits && codeBits < MAX_CODE_BITS) codeBits++;
  }
  return output.subarray(0, at);
}

function codeAt(bytes: Uint8Array, bit: number, codeBits: number, dialect: Dialect): number {
  const at = Math.floor(bit / 8);
  const window =
    dialect === 'gif'
      ? (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16)) >> (bit & 7)
      : ((bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2]) >> (24 - codeBits - (bit & 7));
  return window & ((1 << codeBits) - 1);
}
