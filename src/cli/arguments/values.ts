import { InvalidArgumentError } from 'commander';
import type { Format } from '../../index.js';
import { FORMATS, formatOfExtension } from '../formats.js';

/** Counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** What a timer can hold. */
const MAX_SECONDS = 2_000_000;

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (DECIMAL.test(text) && value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a number above 0.');
}

export function positiveInteger(text: string): number {
  if (/^\d{1,15}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

export function seconds(text: string): number {
  const number = text.replace(/s$/, '');
  if (DECIMAL.test(number)) return Math.min(Number(number), MAX_SECONDS);
  throw new InvalidArgumentError('It must be a number of seconds, or 0 for no limit.');
}

export function codePage(text: string): number {
  const digits = /^(?:cp|windows-?)?(\d{1,5})$/i.exec(text)?.[1];
  if (digits) return Number(digits);
  throw new InvalidArgumentError('It must be the number of a Windows code page, such as 1251.');
}

export function shard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be i/n with i from 1 to n, such as 2/4.');
}

export function oneOf<Choice extends string>(...choices: Choice[]): (text: string) => Choice {
  return (text) => {
    const choice = choices.find((name) => name === text.toLowerCase());
    if (choice) return choice;
    throw new InvalidArgumentError(`It must be one of ${choices.join(', ')}.`);
  };
}

export function format(text: string): Format {
  return formatOfExtension(text.toLowerCase()) ?? oneOf(...FORMATS)(text);
}

export function path(text: string): string {
  if (text) return text;
  throw new InvalidArgumentError('It must not be empty.');
}

export function paths(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, path(text)];
}
