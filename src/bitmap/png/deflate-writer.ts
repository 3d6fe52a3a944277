import { huffmanCode } from './huffman.js';

// The numbers of RFC 1951.
export const MIN_MATCH = 3;
export const MAX_MATCH = 258;
export const WINDOW_SIZE = 32_768;
const END_OF_BLOCK = 256;
const FIRST_LENGTH_SYMBOL = 257;
const LITERAL_SYMBOLS = 286;
const DISTANCE_SYMBOLS = 30;
const DYNAMIC_BLOCK = 2;
const MAX_CODE_LENGTH = 15;
const MAX_LENGTH_CODE_LENGTH = 7;
const LENGTH_CODE_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
/** The symbols that stand for several code lengths. */
const REPEAT = { symbol: 16, least: 3, extraBits: 2 };
const FEW_ZEROS = { symbol: 17, least: 3, extraBits: 3 };
const MANY_ZEROS = { symbol: 18, least: 11, extraBits: 7 };

const TOKENS_PER_BLOCK = 12_288;
/** A match and a literal may overfill a block, and then comes its end. */
const SPARE_TOKENS = 4;
const MAX_BYTES_PER_TOKEN = 4;
const MAX_BLOCK_HEAD_SIZE = 1024;
/** A token is a symbol under the count and the value of its extra bits. A match is two: its length and its distance. */
const SYMBOL_BITS = 9;
const COUNT_BITS = 4;
const SYMBOL_MASK = (1 << SYMBOL_BITS) - 1;
/** Distances are numbered on from the other symbols. */
const ALL_SYMBOLS = LITERAL_SYMBOLS + DISTANCE_SYMBOLS;

/** Lengths and distances count from 0 here. Both double their range every few symbols. */
export const distanceExtraBits = (distance: number): number => (distance < 4 ? 0 : 30 - Math.clz32(distance));

function lengthToken(length: number): number {
  if (length === MAX_MATCH - MIN_MATCH) return LITERAL_SYMBOLS - 1;
  const extraBits = length < 8 ? 0 : 29 - Math.clz32(length);
  return tokenOf(FIRST_LENGTH_SYMBOL + 4 * extraBits, length, extraBits);
}

function distanceToken(distance: number): number {
  const extraBits = distanceExtraBits(distance);
  return tokenOf(LITERAL_SYMBOLS + 2 * extraBits, distance, extraBits);
}

function tokenOf(firstSymbol: number, value: number, extraBits: number): number {
  const extra = value & ((1 << extraBits) - 1);
  return (((extra << COUNT_BITS) | extraBits) << SYMBOL_BITS) | (firstSymbol + (value >> extraBits));
}

/** Turns literals and matches into deflate's blocks, each with Huffman codes of its own. */
export class DeflateWriter {
  /** Of the match that the next one may join; 0 after a literal. */
  openDistance = 0;
  private openLength = 0;
  private readonly blocks: Uint8Array[] = [];
  private readonly tokens = new Int32Array(TOKENS_PER_BLOCK + SPARE_TOKENS);
  private tokenCount = 0;
  private readonly counts = new Uint32Array(ALL_SYMBOLS);
  private readonly output = new Uint8Array(TOKENS_PER_BLOCK * MAX_BYTES_PER_TOKEN + MAX_BLOCK_HEAD_SIZE);
  private size = 0;
  private bits = 0;
  private bitCount = 0;

  literal(byte: number): void {
    if (this.openLength > 0) this.closeMatch();
    else if (this.tokenCount >= TOKENS_PER_BLOCK) this.writeBlock(false);
    this.add(byte);
  }

  /** Of any length. It joins a match of the same distance just before it, and else must have `MIN_MATCH` bytes. */
  match(length: number, distance: number): void {
    if (this.openLength > 0 && distance !== this.openDistance) this.closeMatch();
    this.openLength += length;
    this.openDistance = distance;
  }

  /** The stream, in parts. */
  finish(): Uint8Array[] {
    this.closeMatch();
    this.writeBlock(true);
    return this.blocks;
  }

  private closeMatch(): void {
    const distance = distanceToken(this.openDistance - 1);
    for (let left = this.openLength; left > 0; ) {
      const length = left <= MAX_MATCH ? left : Math.min(MAX_MATCH, left - MIN_MATCH);
      if (this.tokenCount >= TOKENS_PER_BLOCK) this.writeBlock(false);
      this.add(lengthToken(length - MIN_MATCH));
      this.add(distance);
      left -= length;
    }
    this.openLength = 0;
    this.openDistance = 0;
  }

  private add(token: number): void {
    this.counts[token & SYMBOL_MASK]++;
    this.tokens[this.tokenCount++] = token;
  }

  private writeBlock(isLast: boolean): void {
    const { counts, tokens } = this;
    tokens[this.tokenCount++] = END_OF_BLOCK;
    counts[END_OF_BLOCK]++;
    const codes = new Uint16Array(ALL_SYMBOLS);
    const lengths = new Uint8Array(ALL_SYMBOLS);
    for (const [start, end] of [
      [0, LITERAL_SYMBOLS],
      [LITERAL_SYMBOLS, ALL_SYMBOLS],
    ]) {
      const code = huffmanCode(counts.subarray(start, end), MAX_CODE_LENGTH);
      codes.set(code.codes, start);
      lengths.set(code.lengths, start);
    }
    this.write(Number(isLast), 1);
    this.write(DYNAMIC_BLOCK, 2);
    this.writeCodeLengths(lengths);
    this.writeTokens(codes, lengths);
    if (isLast) this.write(0, -this.bitCount & 7);
    this.blocks.push(this.output.slice(0, this.size));
    this.size = 0;
    this.tokenCount = 0;
    counts.fill(0);
  }

  /** Two bytes are stored whether or not they are full, which is quicker than asking. */
  private writeTokens(codes: Uint16Array, lengths: Uint8Array): void {
    const { tokens, tokenCount, output } = this;
    let { size, bits, bitCount } = this;
    for (let i = 0; i < tokenCount; i++) {
      const token = tokens[i];
      bits |= codes[token & SYMBOL_MASK] << bitCount;
      bitCount += lengths[token & SYMBOL_MASK];
      if (token > SYMBOL_MASK) {
        output[size] = bits;
        output[size + 1] = bits >> 8;
        size += bitCount >> 3;
        bits = (bits >> (bitCount & ~7)) | ((token >> (SYMBOL_BITS + COUNT_BITS)) << (bitCount & 7));
        bitCount = (bitCount & 7) + ((token >> SYMBOL_BITS) & ((1 << COUNT_BITS) - 1));
      }
      output[size] = bits;
      output[size + 1] = bits >> 8;
      size += bitCount >> 3;
      bits >>= bitCount & ~7;
      bitCount &= 7;
    }
    this.size = size;
    this.bits = bits;
    this.bitCount = bitCount;
  }

  private writeCodeLengths(lengths: Uint8Array): void {
    const counts = new Uint32Array(LENGTH_CODE_ORDER.length);
    const steps: { symbol: number; extra: number; extraBits: number }[] = [];
    for (let at = 0; at < lengths.length; ) {
      const length = lengths[at];
      let run = 1;
      while (at + run < lengths.length && lengths[at + run] === length) run++;
      const kind = length > 0 ? REPEAT : run < MANY_ZEROS.least ? FEW_ZEROS : MANY_ZEROS;
      const repeats = run >= kind.least && (length === 0 || (at > 0 && lengths[at - 1] === length));
      const extra = repeats ? Math.min(run - kind.least, (1 << kind.extraBits) - 1) : 0;
      const symbol = repeats ? kind.symbol : length;
      steps.push({ symbol, extra, extraBits: repeats ? kind.extraBits : 0 });
      counts[symbol]++;
      at += repeats ? kind.least + extra : 1;
    }
    const code = huffmanCode(counts, MAX_LENGTH_CODE_LENGTH);
    this.write(LITERAL_SYMBOLS - FIRST_LENGTH_SYMBOL, 5);
    this.write(DISTANCE_SYMBOLS - 1, 5);
    this.write(LENGTH_CODE_ORDER.length - 4, 4);
    for (const symbol of LENGTH_CODE_ORDER) this.write(code.lengths[symbol], 3);
    for (const { symbol, extra, extraBits } of steps) {
      this.write(code.codes[symbol], code.lengths[symbol]);
      this.write(extra, extraBits);
    }
  }

  private write(value: number, count: number): void {
    this.bits |= value << this.bitCount;
    for (this.bitCount += count; this.bitCount >= 8; this.bitCount -= 8) {
      this.output[this.size++] = this.bits;
      this.bits >>= 8;
    }
  }
}
