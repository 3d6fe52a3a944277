import type { WarningLog } from '../../base/warnings.js';
import { type Alphabet, alphabetOf } from '../alphabets.js';
import { isCommonFunction } from '../function-names.js';
import { codePointName } from '../nodes.js';
import type { Token } from '../tree.js';
import { command, joined } from './markup.js';
import { mathSymbol, SIMILAR } from './symbols.js';

const ALPHABET_COMMANDS: Readonly<Record<Alphabet, string>> = {
  bold: 'mathbf',
  boldItalic: 'boldsymbol',
  script: 'mathcal',
  fraktur: 'mathfrak',
  doubleStruck: 'mathbb',
};
/** In ems, the widest first. */
const SPACES = [
  ['\\qquad', 2],
  ['\\quad', 1],
  ['\\ ', 1 / 3],
  ['\\:', 2 / 9],
  ['\\,', 1 / 6],
] as const;
const THINNEST = 1 / 6;
const IN_TEXT: Readonly<Record<string, string | undefined>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '\ufffd': '?',
};
/** TeX would make one dash, one space or one quotation mark of two. */
const DOUBLED: Readonly<Record<string, string | undefined>> = { '-': '{}-', ' ': '\\ ', "'": "{}'", '`': '{}`' };
/** Text fonts lack these, or have other signs in their places. */
const NOT_IN_TEXT = /([<>|]|[^\0-\x7f])/u;
/** Letters and punctuation of any language are left to the document's own fonts. */
const WRITING = /[\p{L}\p{M}\p{P}\p{Sc}\u3000-\u303f\uff00-\uffef]/u;

/** A space of less than a thin one only adjusts what the editor drew. */
export function spaceLatex(ems: number): string {
  let left = ems + Number.EPSILON * 100;
  let text = '';
  for (const [name, width] of SPACES) for (; left >= width; left -= width) text += name;
  return ems < THINNEST ? '' : text;
}

/** The command that gives the token its face, if it needs one. Neighbours with the same can share it. */
export function faceOf({ kind, text, isBold, isItalic }: Token): string | undefined {
  if (kind === 'text' || kind === 'function') return undefined;
  const isLatin = /^[a-zA-Z]/.test(text);
  if (isBold) return (isLatin || kind === 'number' || /^[Α-Ω]/.test(text)) && !isItalic ? 'mathbf' : 'boldsymbol';
  return isLatin && !isItalic ? 'mathrm' : undefined;
}

/** Without its face. */
export function tokenLatex(token: Token, warnings: WarningLog): string {
  const { kind, text } = token;
  if (kind === 'number') return text;
  if (kind === 'function') return isCommonFunction(text) ? `\\${text}` : command('operatorname', text);
  return kind === 'text' ? textLatex(token, warnings) : symbolLatex(text, warnings);
}

export function symbolLatex(character: string, warnings: WarningLog): string {
  const known = knownSymbol(character, warnings);
  if (known) return known;
  if (/\p{M}/u.test(character)) {
    warnings.add('missing-glyph', `LaTeX has no command for the accent ${codePointName(character)}; it is left out`);
    return '';
  }
  if (!WRITING.test(character))
    warnings.add('approximated', `LaTeX has no command for ${codePointName(character)}; it is written as it is`);
  return command('text', escaped(character));
}

function knownSymbol(character: string, warnings: WarningLog): string | undefined {
  const similar = SIMILAR[character];
  if (similar) warnings.add('approximated', `LaTeX has no command for ${character}; it is written as ${similar}`);
  const known = mathSymbol(similar ?? character);
  const styled = known ? undefined : alphabetOf(character);
  if (!styled) return known;
  const { alphabet, letter } = styled;
  if ((alphabet === 'script' || alphabet === 'doubleStruck') && !/[A-Z]/.test(letter)) {
    warnings.add('approximated', `LaTeX's own fonts lack ${character}; it is written as ${letter} in another face`);
    return command(alphabet === 'script' ? 'mathit' : 'mathbf', letter);
  }
  return command(ALPHABET_COMMANDS[alphabet], mathSymbol(letter) ?? letter);
}

/** Signs and Greek letters step out of the text, since only math mode has commands for them. */
function textLatex({ text, isBold, isItalic }: Token, warnings: WarningLog): string {
  const pieces: string[] = [];
  let words = '';
  const endWords = (): void => {
    const slanted = isItalic && isBold ? command('textit', words) : words;
    if (words) pieces.push(command(isBold ? 'textbf' : isItalic ? 'textit' : 'text', slanted));
    words = '';
  };
  for (const character of text) {
    const isSign =
      NOT_IN_TEXT.test(character) &&
      character !== '\ufffd' &&
      (!WRITING.test(character) || /[\u0300-\u036f]/.test(character) || mathSymbol(character) || alphabetOf(character));
    if (isSign) {
      endWords();
      pieces.push(symbolLatex(character, warnings));
    } else words += (words.endsWith(character) && DOUBLED[character]) || escaped(character);
  }
  endWords();
  return joined(pieces);
}

function escaped(character: string): string {
  return IN_TEXT[character] ?? (/[#$%&_{}]/.test(character) ? `\\${character}` : character);
}
