import type { WarningLog } from '../../base/warnings.js';
import type { Row } from '../tree.js';

/** What the parts of the LaTeX writer need of each other. */
export interface Writer {
  readonly warnings: WarningLog;
  row(row: Row): string;
}

const ENDS_OPEN = /(\\[a-zA-Z]+|(?<!\\)[_^]\w)$/;
/** Macros such as `\ne` need braces as a script. */
const ONE_SYMBOL =
  /^([a-zA-Z0-9*+-]|\\(circ|infty|prime|dagger|(var)?(epsilon|theta|pi|phi|rho|sigma)|alpha|beta|gamma|delta|kappa|lambda|mu|nu|tau|omega))$/;

/** Puts a space only where a command would swallow the next letter, or a script would seem to. */
export function joined(pieces: readonly string[]): string {
  let text = '';
  let last = '';
  for (const piece of pieces) {
    if (piece === '') continue;
    text += /^[\p{L}\d]/u.test(piece) && ENDS_OPEN.test(last) ? ` ${piece}` : piece;
    last = piece;
  }
  return text;
}

export const command = (name: string, ...values: string[]): string => `\\${name}{${values.join('}{')}}`;

/** A `]` in it would end it early, and KaTeX would look for the partner of a `[`. */
export const optional = (value: string): string =>
  value === '' ? '' : /[[\]]/.test(value) ? `[{${value}}]` : `[${value}]`;

export function script(sign: '_' | '^', value: string): string {
  return value === '' ? '' : ONE_SYMBOL.test(value) ? sign + value : `${sign}{${value}}`;
}

/** Temml, a common renderer, makes invalid MathML of a `\stackrel` whose base is more than one letter or one group. */
const asOneSign = (base: string): string => (/^[a-z]$/i.test(base) ? base : `{${base}}`);

/** Temml takes `\overset` for a superscript unless its base is a sign. TeX sets both forms alike. */
export function stackedOn(base: string, lower: string, upper: string, isSign = false): string {
  const raised = isSign ? command('overset', upper, base) : `{${command('stackrel', upper, asOneSign(base))}}`;
  const over = upper === '' ? base : raised;
  return lower === '' ? over : command('underset', lower, over);
}
