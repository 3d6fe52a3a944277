import type { WarningLog } from '../../base/warnings.js';
import type { Row } from '../tree.js';

/** What the parts of the LaTeX writer need of each other. */
export interface Writer {
  readonly warnings: WarningLog;
  row(row: Row): string;
}

const ENDS_IN_COMMAND = /\\[a-zA-Z]+$/;
/** Macros such as `\ne` need braces as a script. */
const ONE_SYMBOL =
  /^([a-zA-Z0-9*+-]|\\(circ|infty|prime|dagger|(var)?(epsilon|theta|pi|phi|rho|sigma)|alpha|beta|gamma|delta|kappa|lambda|mu|nu|tau|omega))$/;

/** Puts a space only where a command would swallow the letter after it. */
export function joined(pieces: readonly string[]): string {
  let text = '';
  let last = '';
  for (const piece of pieces) {
    if (piece === '') continue;
    text += /^[\p{L}\d]/u.test(piece) && ENDS_IN_COMMAND.test(last) ? ` ${piece}` : piece;
    last = piece;
  }
  return text;
}

export const command = (name: string, ...values: string[]): string => `\\${name}{${values.join('}{')}}`;

/** A `]` in it would end it early. */
export const optional = (value: string): string =>
  value === '' ? '' : value.includes(']') ? `[{${value}}]` : `[${value}]`;

export function script(sign: '_' | '^', value: string): string {
  return value === '' ? '' : ONE_SYMBOL.test(value) ? sign + value : `${sign}{${value}}`;
}

export function stackedOn(base: string, lower: string, upper: string): string {
  const under = lower === '' ? base : command('underset', lower, base);
  return upper === '' ? under : command('overset', upper, under);
}
