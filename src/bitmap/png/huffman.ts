/** A canonical Huffman code, with each code's bits in the order in which deflate writes them. */
export interface HuffmanCode {
  readonly lengths: Uint8Array;
  readonly codes: Uint16Array;
}

/** Room for a symbol's number below its count, so that both sort as one number. */
const SYMBOL_BITS = 9;

/** The code always has two symbols or more, as some decoders demand. */
export function huffmanCode(counts: Uint32Array, maxLength: number): HuffmanCode {
  const keys: number[] = [];
  for (let symbol = 0; symbol < counts.length; symbol++)
    if (counts[symbol] > 0) keys.push((counts[symbol] << SYMBOL_BITS) | symbol);
  for (let symbol = 0; keys.length < 2; symbol++) if (counts[symbol] === 0) keys.push((1 << SYMBOL_BITS) | symbol);
  const sorted = Uint32Array.from(keys).sort();
  // Where the tree is too deep, the counts are evened out until it fits.
  let depths = leafDepths(sorted, SYMBOL_BITS);
  for (let shift = SYMBOL_BITS + 1; depths[0] > maxLength; shift++) depths = leafDepths(sorted, shift);
  const lengths = new Uint8Array(counts.length);
  for (let i = 0; i < sorted.length; i++) lengths[sorted[i] & ((1 << SYMBOL_BITS) - 1)] = depths[i];
  return { lengths, codes: canonicalCodes(lengths, maxLength) };
}

/** The leaves come first, the lightest and so deepest at 0. Inner nodes arise in order of weight, so need no sorting. */
function leafDepths(sorted: Uint32Array, shift: number): number[] {
  const leaves = sorted.length;
  const weights: number[] = [];
  for (let i = 0; i < leaves; i++) weights.push(Math.max(1, sorted[i] >>> shift));
  const depths = new Array<number>(2 * leaves - 1).fill(0);
  const parents = depths.slice();
  for (let leaf = 0, inner = leaves, node = leaves; node < depths.length; node++) {
    let weight = 0;
    for (let taken = 0; taken < 2; taken++) {
      const child = leaf < leaves && (inner === node || weights[leaf] <= weights[inner]) ? leaf++ : inner++;
      parents[child] = node;
      weight += weights[child];
    }
    weights.push(weight);
  }
  for (let node = depths.length - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
  return depths;
}

function canonicalCodes(lengths: Uint8Array, maxLength: number): Uint16Array {
  const next = new Array<number>(maxLength + 2).fill(0);
  for (let symbol = 0; symbol < lengths.length; symbol++) if (lengths[symbol] > 0) next[lengths[symbol] + 1]++;
  for (let length = 1; length <= maxLength; length++) next[length] = (next[length] + next[length - 1]) << 1;
  const codes = new Uint16Array(lengths.length);
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    const length = lengths[symbol];
    const code = next[length]++;
    for (let bit = 0; bit < length; bit++) codes[symbol] |= ((code >> bit) & 1) << (length - 1 - bit);
  }
  return codes;
}
