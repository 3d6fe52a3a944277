import { WESTERN_EXTRAS } from '../encodings/code-pages.js';
import type { BundledFamily, BundledFonts } from '../files/bundled.js';
import type { LineMetrics } from '../files/font-file.js';
import type { Shape } from '../shape.js';

export interface SymbolShape extends Shape {
  /** Its meaning in Unicode. */
  readonly text: string;
  /** Whether it is a piece of a wide brace or arrow. */
  readonly joinsNext?: boolean;
}

/** A face whose bytes stand for symbols, rebuilt from the bundled fonts and outlines of our own. */
export interface SymbolSet {
  readonly name: string;
  /** Where most of its shapes come from. */
  readonly family: BundledFamily;
  readonly metrics: LineMetrics;
  /** False if its shapes may be wider than the original's. */
  readonly hasTrueWidths: boolean;
  /** Whether its bold is as light as its regular weight. */
  readonly staysLight?: boolean;
  /** Undefined for a byte that is not known. */
  symbol(byte: number, fonts: BundledFonts): SymbolShape | undefined;
}

/** Windows keeps a symbol font's glyphs at this code point plus their byte. */
export const SYMBOL_AREA = 0xf000;
const BYTES = 0x100;
const FIRST_WESTERN_EXTRA = 0x80;

/** The byte that a character of Unicode text picks in a symbol face, if any. */
export function symbolByte(codePoint: number): number | undefined {
  if (codePoint < BYTES) return codePoint;
  if (codePoint >= SYMBOL_AREA && codePoint < SYMBOL_AREA + BYTES) return codePoint - SYMBOL_AREA;
  const extra = WESTERN_EXTRAS.indexOf(String.fromCodePoint(codePoint));
  return extra < 0 ? undefined : FIRST_WESTERN_EXTRA + extra;
}

/** Each symbol is made once in a process. */
export function remembered(make: SymbolSet['symbol']): SymbolSet['symbol'] {
  const madeFrom = new Map<BundledFonts, Map<number, SymbolShape | undefined>>();
  return (byte, fonts) => {
    const made = madeFrom.get(fonts) ?? new Map<number, SymbolShape | undefined>();
    if (!made.has(byte)) madeFrom.set(fonts, made.set(byte, make(byte, fonts)));
    return made.get(byte);
  };
}

/** Stretches of an encoding: the first byte, and the characters from there on. A space is a gap. */
export type Encoding = Readonly<Record<number, string>>;

export function characterIn(encoding: Encoding, byte: number): string | undefined {
  const start = Object.keys(encoding).findLast((first) => Number(first) <= byte);
  const character = start && [...encoding[Number(start)]][byte - Number(start)];
  return character === ' ' ? undefined : character;
}
