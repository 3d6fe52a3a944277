import { isCommonFunction } from '../function-names.js';
import { PRIMES } from '../nodes.js';
import type { Node, Token } from '../tree.js';
import { layoutOf, THICK_SPACE } from './characters.js';
import type { Context } from './context.js';
import { embellished, primes } from './embellishments.js';
import { type Letter, lettersOf, MATH_LETTER } from './letters.js';
import type { Char } from './objects.js';

const DIGIT = /^[0-9]$/;
const SPACING_ACCENT = /[ˆˇ]/;
const IDENTIFIER = /^[\p{L}\p{Sc}∞∅∂∇℘℧\u{1d7ce}-\u{1d7ff}\ufffd]$/u;
const IN_MATH: Readonly<Record<string, string | undefined>> = {
  '-': '−',
  '–': '−',
  "'": '′',
  '’': '′',
  '·': '⋅',
  '~': '∼',
};

const LONGEST_FUNCTION = 6;

/** Joins characters into numbers, names of functions and text. */
export function tokensOf(chars: readonly Char[], context: Context): Node[] {
  const letters = lettersOf(chars, context);
  const nodes: Node[] = [];
  for (let start = 0, end = 1; start < letters.length; start = end++) {
    while (end < letters.length && continues(letters[end - 1], letters[end])) end++;
    for (const node of runNodes(letters.slice(start, end), context)) nodes.push(node);
  }
  return nodes;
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
  if (role === 'math' || isOneLetter) nodes = mathNodes(run);
  else if (role === 'function')
    nodes = (char.startsFunction ? [text] : functionNames(text)).map((name) => ({ kind: 'function', text: name }));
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
