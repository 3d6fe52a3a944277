import { layoutOf } from './characters.js';
import type { Context } from './context.js';
import { type Char, Typeface } from './objects.js';

/** A character with its text, and the face that it is written in. */
export interface Letter {
  readonly char: Char;
  readonly text: string;
  readonly role: 'math' | 'function' | 'text' | 'space';
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

const LETTER = /\p{L}/u;
const FAR_EAST = /[\u1100-\u11ff\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;
/** East Asian keyboards type these for the signs and digits of ASCII. Away from words, they mean the same. */
const WIDE_SIGN = /^[！-～]$/;
/** Letters of other scripts, such as Cyrillic, are text even where they are typed as variables. */
export const MATH_LETTER = /^[a-zA-Zıȷƛðα-ωΑ-Ωϑ-ϵ℀-⅏\u{1d400}-\u{1d7ff}]$/u;
const ITALIC_BY_DEFAULT = /^[a-zA-Zıȷα-ωϑϕϖϰϱϵ]$/;
const TEXT_FACES: readonly number[] = [Typeface.Text, Typeface.FarEastText];
const CHOSEN_FACES: readonly number[] = [Typeface.Vector, Typeface.User1, Typeface.User2];
const STARTS_AS_MATH = /^[0-9.,=+<>)\]]$/;
const BRACKET_STEPS: Readonly<Record<string, number | undefined>> = { '(': 1, '[': 1, ')': -1, ']': -1 };

export function lettersOf(chars: readonly Char[], context: Context): Letter[] {
  const letters = withPairsJoined(chars).map((char) => letterOf(char, context));
  for (let start = 0, end = 1; start < letters.length; start = end++) {
    if (letters[start].role !== 'text') continue;
    while (letters[end]?.role === 'text') end++;
    const [first, last] = wordsIn(letters.slice(start, end).map(({ text }) => text));
    for (let at = start; at < end; at++) if (at < start + first || at > start + last) letters[at] = asMath(letters[at]);
  }
  return letters;
}

function asMath(letter: Letter): Letter {
  const { text } = letter;
  return { ...letter, role: 'math', text: WIDE_SIGN.test(text) ? text.normalize('NFKC') : text };
}

/** Authors switch to text too early and back too late, as in `0` and `.15 m/s)`. Gives the first and last of the words. */
function wordsIn(texts: readonly string[]): [number, number] {
  if (!texts.some((text) => LETTER.test(text) || (FAR_EAST.test(text) && !WIDE_SIGN.test(text)))) return [0, -1];
  let first = texts.findIndex((text) => !STARTS_AS_MATH.test(text));
  let last = texts.length - 1;
  let unclosed = texts.slice(first).reduce((sum, text) => sum + (BRACKET_STEPS[text] ?? 0), 0);
  for (; unclosed * (BRACKET_STEPS[texts[last]] ?? 0) > 0; last--) unclosed -= Math.sign(unclosed);
  for (; unclosed > 0 && BRACKET_STEPS[texts[first]] === 1; first++) unclosed--;
  return [first, last];
}

/** A character beyond the first 65,536 takes two records. */
function withPairsJoined(chars: readonly Char[]): Char[] {
  const joined: Char[] = [];
  for (const char of chars) {
    const code = String.fromCharCode(joined.at(-1)?.code ?? 0, char.code ?? 0).codePointAt(0) ?? 0;
    if (code > 0xffff && (joined.at(-1)?.code ?? 0) <= 0xffff) joined[joined.length - 1] = { ...char, code };
    else joined.push(char);
  }
  return joined;
}

/** The fonts of the ordinary styles are the look of a whole document; only the author's own choices have a meaning. */
function letterOf(char: Char, context: Context): Letter {
  const { typeface, font } = char;
  if (layoutOf(char) !== undefined) return { char, text: '', role: 'space', isBold: false, isItalic: false };
  const text = context.text(char);
  const isChosen = typeface < 0 || CHOSEN_FACES.includes(typeface);
  const isLetter = LETTER.test(text);
  const isUpright = isChosen && !font.isItalic && !font.isBold && font.name !== 'Symbol';
  const isText =
    TEXT_FACES.includes(typeface) ||
    FAR_EAST.test(text) ||
    (isLetter ? !MATH_LETTER.test(text) || (isUpright && /[a-z]/i.test(text)) : isUpright && text === ' ');
  const role = isText ? 'text' : typeface === Typeface.Function && /[a-z]/i.test(text) ? 'function' : 'math';
  const isItalic = isChosen ? font.isItalic && isLetter : role === 'math' && ITALIC_BY_DEFAULT.test(text);
  return { char, text, role, isBold: isChosen && font.isBold, isItalic };
}
