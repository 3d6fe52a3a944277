import type { WarningLog } from '../../base/warnings.js';
import { CodePage, decodeText } from '../../text/encodings/code-pages.js';
import { SYMBOL_METRICS } from '../../text/symbols/symbol-metrics.js';
import { characterIn, SYMBOL_AREA } from '../../text/symbols/symbol-set.js';
import { type Alphabet, inAlphabet } from '../alphabets.js';
import { codePointName } from '../nodes.js';
import { type Char, Typeface } from './objects.js';
import { fromPrivateUse } from './private-use.js';

const UNKNOWN = '\ufffd';
const TAB = 0x09;
const ASCII = 0x80;
const BYTES = 0x100;
const SPACING_PAGE = 0xef00;
/** Equation Editor 3 has its spaces here, where MathType has arrows. */
const OLD_SPACING_PAGE = 0xeb00;
const ALIGNMENT_MARK = 0x00;
export const THICK_SPACE = 1 / 3;
/** In ems, by the low byte of the code. */
const SPACES: Readonly<Record<number, number | undefined>> = {
  1: 0,
  2: 1 / 6,
  3: 2 / 9,
  4: THICK_SPACE,
  5: 1,
  6: 2,
  8: 1 / 12,
};
const MT_EXTRA = {
  35: '`ˆ˜˙ ⌣⌢',
  58: '∼≃⊲≪⊳≫≜≙≐∐ƛ    ∩℧…⋯⋮⋰⋱∥∵∡∢ ∪△□▭▱↗↙⤢↘↖⤡‵↦↕⇕○⊙≻⋅ℏ   ℓ∓ ∘≺↽→←↔ ⇀↼⇁',
  161: 'ℝℤℂℚℕ ⟦⟧',
};
const DINGBAT_FONT = /^(w(ing|eb)dings|marlett|monotype sorts|(itc )?zapf ?dingbats)/i;
const ALPHABET_FONTS: readonly (readonly [RegExp, Alphabet])[] = [
  [/^Euclid Math One/i, 'script'],
  [/^Euclid Math Two/i, 'doubleStruck'],
  [/^Euclid Fraktur/i, 'fraktur'],
];
/** Each first character is written as the second: older, wider or combining forms of the same sign. */
const PREFERRED =
  '\u2329⟨\u232a⟩\u3008⟨\u3009⟩〚⟦〛⟧\u2126Ωµμ∆Δ\u212aK\u212bÅ' +
  '\u0300`\u0301´\u0302ˆ\u0303˜\u0304¯\u0305¯\u0307˙\u0308¨\u20d6←\u20d7→\u20e1↔\u20d0↼\u20d1⇀';
const UNWRITABLE = /[\p{Cc}\p{Cs}\p{Co}\p{Noncharacter_Code_Point}\ufffd]/u;

/** A tab, an alignment mark or the width of a space in ems; undefined for any other character. */
export function layoutOf({ typeface, code, position }: Char): 'tab' | 'mark' | number | undefined {
  const value = code ?? position ?? 0;
  if (value === TAB) return 'tab';
  const [page, low] = [value - (value % BYTES), value % BYTES];
  const isLayoutFace = typeface === Typeface.Space || typeface === Typeface.Marker;
  if (page !== SPACING_PAGE && !(isLayoutFace && (page === OLD_SPACING_PAGE || page === 0))) return undefined;
  return low === ALIGNMENT_MARK ? 'mark' : SPACES[low];
}

/** Its text in Unicode, or `UNKNOWN` and a warning. */
export function textOf(char: Char, isFromMac: boolean, warnings: WarningLog): string {
  const text = decode(char, isFromMac);
  if (text !== undefined && /^[\s\x85]$/.test(text)) return text === '\u3000' ? text : ' ';
  if (text === undefined || UNWRITABLE.test(text)) {
    const name = codePointName(String.fromCodePoint(char.code ?? char.position ?? 0));
    warnings.add('missing-glyph', `the character ${name} of the formula is not known, and is written as ${UNKNOWN}`);
    return UNKNOWN;
  }
  const at = text > '\x7f' ? PREFERRED.indexOf(text) : -1;
  return at % 2 === 0 ? PREFERRED[at + 1] : text;
}

function decode({ code, position, font, typeface }: Char, isFromMac: boolean): string | undefined {
  const isSymbol = font.name === 'Symbol';
  // Without a code, nothing says which East Asian character set a place belongs to.
  if (code === undefined && typeface === Typeface.FarEastText && (position ?? 0) >= ASCII) return undefined;
  if (code === undefined) return position === undefined ? undefined : inFont(position, font.name, isFromMac);
  // Unicode once had the two forms of phi the other way round, so the font is the better witness.
  if (isSymbol && position !== undefined && /[φϕ]/.test(String.fromCodePoint(code)))
    return inFont(position, font.name, isFromMac);
  // Windows has a symbol font's characters here, where MTCode has alphabets.
  if (isSymbol && typeface < 0 && code >= SYMBOL_AREA && code < SYMBOL_AREA + BYTES)
    return inFont(code - SYMBOL_AREA, font.name, false);
  const text = String.fromCodePoint(code);
  const isPrivate = /\p{Co}/u.test(text);
  if (DINGBAT_FONT.test(font.name) && (isPrivate || code < BYTES)) return undefined;
  if (isPrivate) return fromPrivateUse(code);
  return /[a-z]/i.test(text) ? (inAlphabetFont(text, font.name) ?? text) : text;
}

function inFont(position: number, fontName: string, isFromMac: boolean): string | undefined {
  if (position >= BYTES || DINGBAT_FONT.test(fontName)) return undefined;
  const ascii = String.fromCharCode(position);
  if (ascii === ' ') return ascii;
  if (fontName === 'Symbol') return SYMBOL_METRICS[position]?.[0];
  if (fontName === 'MT Extra') return characterIn(MT_EXTRA, position);
  if (ALPHABET_FONTS.some(([name]) => name.test(fontName)))
    return /[a-z]/i.test(ascii) ? inAlphabetFont(ascii, fontName) : undefined;
  return decodeText(Uint8Array.of(position), isFromMac ? CodePage.MacRoman : CodePage.Western).text;
}

function inAlphabetFont(letter: string, fontName: string): string | undefined {
  const alphabet = ALPHABET_FONTS.find(([name]) => name.test(fontName))?.[1];
  return alphabet && inAlphabet(letter, alphabet);
}
