import { characterIn } from '../../text/symbols/symbol-set.js';
import { DIGITS, inAlphabet, LATIN } from '../alphabets.js';

/** Stretches of MTCode: the first code, and the Unicode characters from there on. A space is a gap. */
const SYMBOLS: Readonly<Record<number, string>> = {
  59649: '⩲⩱⨦⨤   ⪜⪛⋾⊇⊆',
  59666: '⋷⪚⫈⫇⪾⪽⩦⨫⨬',
  59679: '⩬⩏⩎⋚ ⩪⩫⪋⪌≲≳⫍⫎⩧⋛|‖⫼ ≲≳  ⪡⪢  ≾≿',
  59712: '⪳⪴      ⫤∾⊣⩵⩶⧴≡ ⧏⧐',
  59735: '⫊⫉⪐⪏ ⩓⩔⩣⩢  ⩰   ⩸',
  59755: '⫷⫸≏⪤⩙⫖⫕⫔⫓',
  59769: '⫴ ⫨⫣⫥⫩⫤⦡⫽⦜ ⦶⨸',
  59786: '⫡⦞⦠ ⥾⋅⧋ ⨳ ⧥⩩⫰',
  59910: '≰≱   ⊉⊈',
  59954: '⪉⪊≨≩    ⋨⋩    ⪵⪶⊈⊉⊊⊋',
  60161: '⥂⥄⇌⇌⤢⤡',
  60185: '⇁↽',
  60423: '||‖‖ ⎵⎴',
  60673: '⅁ȷϝ',
  60688: 'ⅆⅇⅈⅉ  ⅅ',
  60932: '˜˜˜ˆˆˆ⌢⌢⌢',
  60953: '⁗',
  61312: '∲⨖⨏',
  // Adobe's codes for the pieces of tall brackets, which MathType uses for floors and ceilings.
  63718: '⏐⎯®©™⎛⎜⎝⌈⎢⌊⎧⎨⎩⎪⎮⎞⎟⎠⌉⎥⌋⎫⎬⎭',
};

const ALPHABETS = [
  { first: 0xf000, alphabet: 'fraktur', letters: LATIN },
  { first: 0xf080, alphabet: 'doubleStruck', letters: LATIN },
  { first: 0xf0c0, alphabet: 'doubleStruck', letters: DIGITS },
  { first: 0xf100, alphabet: 'script', letters: LATIN },
] as const;

/** The Unicode character for one of MathType's private-use codes, if there is one. */
export function fromPrivateUse(code: number): string | undefined {
  const found = ALPHABETS.find(({ first, letters }) => code >= first && code < first + letters.length);
  return found ? inAlphabet(found.letters[code - found.first], found.alphabet) : characterIn(SYMBOLS, code);
}
