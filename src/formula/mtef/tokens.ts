import { isCommonFunction } from '../function-names.js';
import type { Node, Token } from '../tree.js';
import { layoutOf, THICK_SPACE } from './characters.js';
import type { Context } from './context.js';
import { embellished, primes } from './embellishments.js';
import { type Char, Typeface } from './objects.js';

/** A character with its text, and the face that it is written in. */
interface Letter {
  readonly char: Char;
  readonly text: string;
  readonly role: 'math' | 'function' | 'text' | 'space';
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

const LETTER = /\p{L}/u;
const DIGIT = /^[0-9]$/;
const SPACING_ACCENT = /[ˆˇ]/;
const IDENTIFIER = /^[\p{L}\p{Sc}∞∅∂∇℘℧\u{1d7ce}-\u{1d7ff}\ufffd]$/u;
const FAR_EAST = /[\u1100-\u11ff\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;
/** Letters of other scripts, such as Cyrillic, are text even where they are typed as variables. */
const MATH_LETTER = /^[a-zA-Zıȷƛðα-ωΑ-Ωϑ-ϵ℀-⅏\u{1d400}-\u{1d7ff}]$/u;
const ITALIC_BY_DEFAULT = /^[a-zA-Zıȷα-ωϑϕϖϰϱϵ]$/;
const TEXT_FACES: readonly number[] = [Typeface.Text, Typeface.FarEastText];
const CHOSEN_FACES: readonly number[] = [Typeface.Vector, Typeface.User1, Typeface.User2];
const IN_MATH: Readonly<Record<string, string | undefined>> = {
  '-': '−',
  '–': '−',
  "'": '′',
  '’': '′',
  '·': '⋅',
  '~': '∼',
};
const PRIMES = '′″‴⁗';
const LONGEST_FUNCTION = 6;

/** Joins characters into numbers, names of functions and text. */
export function tokensOf(chars: readonly Char[], context: Context): Node[] {
  const letters = withPairsJoined(chars).map((char) => letterOf(char, context));
  const nodes: Node[] = [];
  for (let start = 0, end = 1; start < letters.length; start = end++) {
    while (end < letters.length && continues(letters[end - 1], letters[end])) end++;
    for (const node of runNodes(letters.slice(start, end), context)) nodes.push(node);
  }
  return nodes;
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

function continues(before: Letter, letter: Letter): boolean {
  if (before.role !== letter.role || letter.role === 'space' || before.isBold !== letter.isBold) return false;
  if (before.char.embellishments.length > 0 || letter.char.embellishments.length > 0) return false;
  if (letter.role === 'function') return !letter.char.startsFunction;
  return letter.role === 'math' || before.isItalic === letter.isItalic;
}

function runNodes(run: readonly Letter[], context: Context): Node[] {
  const [first] = run;
  const { role, isBold, isItalic, char } = first;
  if (role === 'space') {
    const layout = layoutOf(char);
    const ems = layout === 'tab' ? 1 : layout === 'mark' ? 0 : layout;
    return ems ? [{ kind: 'space', ems }] : [];
  }
  const text = run.map((letter) => letter.text).join('');
  const isOneLetter = MATH_LETTER.test(text);
  let nodes: Node[];
  if (role === 'math' || isOneLetter || !(LETTER.test(text) || FAR_EAST.test(text))) nodes = mathNodes(run);
  else if (role === 'function') nodes = functionNames(text).map((name) => ({ kind: 'function', text: name }));
  else if (isCommonFunction(text) && !isBold && !isItalic) nodes = [{ kind: 'function', text }];
  else nodes = [{ kind: 'text', text: text.normalize('NFC'), isBold, isItalic }];
  return char.embellishments.length > 0 ? embellished(nodes, char.embellishments, context.warnings) : nodes;
}

/** Before MTEF 5 nothing marks where a name starts, as in `lnsin`. */
function functionNames(text: string): string[] {
  const names: string[] = [];
  for (let at = 0; at < text.length; ) {
    let length = LONGEST_FUNCTION;
    while (length > 0 && !isCommonFunction(text.slice(at, at + length))) length--;
    if (length === 0) return [text];
    names.push(text.slice(at, at + length));
    at += length;
  }
  return names;
}

function mathNodes(run: readonly Letter[]): Node[] {
  const isDigit = (at: number): boolean => DIGIT.test(run[at]?.text ?? '');
  const nodes: Node[] = [];
  for (let at = 0; at < run.length; at++) {
    const { isBold, isItalic } = run[at];
    let text = IN_MATH[run[at].text] ?? run[at].text;
    if (isDigit(at)) {
      while (isDigit(at + 1) || (run[at + 1]?.text === '.' && isDigit(at + 2) && !text.includes('.')))
        text += run[++at].text;
      nodes.push({ kind: 'number', text, isBold });
    } else if (text === ' ') nodes.push({ kind: 'space', ems: THICK_SPACE });
    else if (PRIMES.includes(text)) nodes.push(...primes(PRIMES.indexOf(text) + 1));
    else if (!/\p{Cf}/u.test(text)) nodes.push(symbol(text, isBold, isItalic));
  }
  return nodes;
}

function symbol(text: string, isBold: boolean, isItalic: boolean): Token {
  const isIdentifier = IDENTIFIER.test(text) && !SPACING_ACCENT.test(text);
  return isIdentifier ? { kind: 'identifier', text, isBold, isItalic } : { kind: 'operator', text, isBold };
}
