import { textOfUnits } from '../../base/bytes.js';
import { host } from '../../host/index.js';
import type { BundledFonts } from '../files/bundled.js';
import { CodePage, DOUBLE_BYTE_PAGES, FIRST_HIGH_BYTE, sequenceLength } from './code-pages.js';

// Text is read in the way that surprises least. Surprise is in bits: a character that comes once in a thousand has 10.

/** For each of DOUBLE_BYTE_PAGES, the surprise of each pair of bytes that starts with a high one. Deflated. */
export const SURPRISES_FILE = 'DoubleByteSurprises.bin';
export const PAIRS_IN_PAGE = 0x8000;
export const PairSurprise = { Least: 7, Invalid: 40 } as const;

const Surprise = {
  Ascii: 4.5,
  /** From 0xc0 up, where the single-byte pages keep their alphabets. */
  Letter: 5,
  /** So that a temperature or a bearing is never taken for a pair. */
  Degree: 3,
  /** Rules and leaders are rows of one sign. */
  Repeat: 2,
  CommonSign: 8,
  RareSign: 11,
  SignAfterHighByte: 2,
  SecondCapital: 3,
  ChangeOfCase: 5,
  HalfWidthKana: 9,
  /** A pair that touches a Latin letter. */
  InLatinWord: 3,
} as const;
/** How much less an East Asian reading must surprise, since most files are not East Asian. */
const MARGIN = 7;
const Byte = { Degree: 0xb0, FirstCapital: 0xc0, FirstSmall: 0xe0 } as const;
/** Quotes, dashes, units and currencies, and the letters that Central European and Cyrillic pages keep among them. */
const COMMON_SIGNS =
  /[\x80\x84\x85\x8a\x8e\x91-\x97\x9a\x9c-\xa0\xa3\xa7\xa9-\xab\xae\xaf\xb1-\xb3\xb5\xb7-\xb9\xbb\xbd\xbf]/;
/** Far more than it takes to tell. */
const MAX_BYTES = 4096;

const isLatinLetter = (byte: number | undefined): boolean => /[a-z]/i.test(String.fromCharCode(byte ?? 0));

/** Tells from all the strings of a file whether they are East Asian, and in which code page. */
export class DoubleByteGuess {
  /** For each page, the bits that it has saved so far over a single-byte reading. */
  private readonly savings = DOUBLE_BYTE_PAGES.map(() => 0);
  private readonly seen = new Set<string>();
  /** The table is not loaded for strings that could not reach the margin whatever it says. */
  private unweighed: Uint8Array[] = [];
  private hope = 0;
  private bytesLeft = MAX_BYTES;

  constructor(private readonly bundled: BundledFonts) {}

  get best(): number {
    const most = Math.max(...this.savings);
    return most >= MARGIN ? DOUBLE_BYTE_PAGES[this.savings.indexOf(most)] : CodePage.Western;
  }

  note(string: Uint8Array): void {
    const bytes = string.subarray(0, this.bytesLeft);
    // The labels of an axis say the same thing many times.
    const key = textOfUnits(bytes).replace(/[ -?]+/g, ' ');
    if (bytes.length === 0 || this.seen.has(key)) return;
    this.seen.add(key);
    this.bytesLeft -= bytes.length;
    this.unweighed.push(bytes);
    this.hope += singleByteSurprise(bytes) - doubleByteSurprise(bytes, CodePage.Korean, () => PairSurprise.Least);
    if (this.best !== CodePage.Western || Math.max(...this.savings) + this.hope >= MARGIN) this.weigh();
  }

  private weigh(): void {
    const table = this.bundled.open(SURPRISES_FILE, readSurprises);
    for (const bytes of this.unweighed) {
      const single = singleByteSurprise(bytes);
      for (const [i, page] of DOUBLE_BYTE_PAGES.entries())
        this.savings[i] += single - doubleByteSurprise(bytes, page, (pair) => table[i * PAIRS_IN_PAGE + pair]);
    }
    this.unweighed = [];
    this.hope = 0;
  }
}

function readSurprises(deflated: Uint8Array): Uint8Array | undefined {
  const size = DOUBLE_BYTE_PAGES.length * PAIRS_IN_PAGE;
  const table = host.inflate('zlib', deflated, size);
  return table?.length === size ? table : undefined;
}

/** As words of any alphabet with capitals and small letters. */
function singleByteSurprise(bytes: Uint8Array): number {
  let sum = 0;
  let capitals = 0;
  let previous = 0;
  for (const [at, byte] of bytes.entries()) {
    const isCapital = byte >= Byte.FirstCapital && byte < Byte.FirstSmall;
    if (byte < FIRST_HIGH_BYTE) sum += Surprise.Ascii;
    else if (byte === previous && isInRow(bytes, at)) sum += Surprise.Repeat;
    else if (byte < Byte.FirstCapital) {
      const isCommon = COMMON_SIGNS.test(String.fromCharCode(byte));
      sum +=
        byte === Byte.Degree && previous < FIRST_HIGH_BYTE
          ? Surprise.Degree
          : isCommon
            ? Surprise.CommonSign
            : Surprise.RareSign;
      if (previous >= FIRST_HIGH_BYTE) sum += Surprise.SignAfterHighByte;
    } else {
      sum += Surprise.Letter;
      if (isCapital ? previous >= Byte.FirstSmall : capitals > 1) sum += Surprise.ChangeOfCase;
      if (isCapital && capitals === 1) sum += Surprise.SecondCapital;
    }
    capitals = isCapital ? capitals + 1 : 0;
    previous = byte;
  }
  return sum;
}

/** Whether no other high byte touches this one and the one before it. */
function isInRow(bytes: Uint8Array, at: number): boolean {
  return [bytes[at - 2] ?? 0, bytes[at + 1] ?? 0].every((byte) => byte === bytes[at] || byte < FIRST_HIGH_BYTE);
}

function doubleByteSurprise(bytes: Uint8Array, page: number, ofPair: (pair: number) => number): number {
  let sum = 0;
  let followsLetter = false;
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at];
    const length = sequenceLength(lead, page);
    if (length === 1) sum += lead < FIRST_HIGH_BYTE ? Surprise.Ascii : Surprise.HalfWidthKana;
    else {
      sum += at + 1 < bytes.length ? ofPair(((lead - FIRST_HIGH_BYTE) << 8) | bytes[at + 1]) : PairSurprise.Invalid;
      if (followsLetter) sum += Surprise.InLatinWord;
      if (isLatinLetter(bytes[at + 2])) sum += Surprise.InLatinWord;
    }
    followsLetter = length === 1 && isLatinLetter(lead);
    at += length;
  }
  return sum;
}
