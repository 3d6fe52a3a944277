/** One of the values of up to eight bits that are packed into the bytes, highest bits first. */
export function sampleAt(bytes: Uint8Array, index: number, bitCount: number): number {
  const bit = index * bitCount;
  return (bytes[bit >>> 3] >> (8 - bitCount - (bit & 7))) & ((1 << bitCount) - 1);
}
