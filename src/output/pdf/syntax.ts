import type { Rect } from '../../scene/geometry.js';
import type { Matrix } from '../../scene/matrix.js';

/** Viewers refuse a whole number beyond 32 bits. */
const MAX_NUMBER = 2e9;
const SIGNIFICANT_DIGITS = 7;
const MAX_DECIMALS = 12;

/** PDF has no exponents, and no word for what is not finite. */
export function formatNumber(value: number): string {
  if (!(Math.abs(value) < MAX_NUMBER)) return String(Math.sign(value) * MAX_NUMBER || 0);
  if (Number.isInteger(value)) return String(value);
  const decimals = SIGNIFICANT_DIGITS - Math.ceil(Math.log10(Math.abs(value)));
  const digits = value.toFixed(Math.max(1, Math.min(decimals, MAX_DECIMALS))).replace(/\.?0+$/, '');
  return digits === '-0' ? '0' : digits;
}

export function formatNumbers(values: readonly number[]): string {
  return values.map(formatNumber).join(' ');
}

export function formatMatrix({ a, b, c, d, e, f }: Matrix): string {
  return formatNumbers([a, b, c, d, e, f]);
}

export function formatRect({ left, top, right, bottom }: Rect): string {
  return `[${formatNumbers([left, top, right, bottom])}]`;
}

const levels: string[] = [];

/** A channel from 0 to 255 as a share. It is rounded up, so that a viewer that cuts off decimals also gets it back. */
export function formatLevel(level: number): string {
  levels[level] ??= String(Math.ceil((level * 1000) / 255) / 1000).replace('0.', '.');
  return levels[level];
}

export function formatHex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}

/** Text is only ever written so, and then nothing in it can be taken for syntax. */
export function utf16Digits(text: string): string {
  let digits = '';
  for (let at = 0; at < text.length; at++) digits += formatHex(text.charCodeAt(at), 4);
  return digits;
}

export function reference(object: number): string {
  return `${object} 0 R`;
}

let encoder: InstanceType<typeof TextEncoder> | undefined;

/** All syntax here is ASCII. */
export function bytesOfSyntax(syntax: string): Uint8Array {
  encoder ??= new TextEncoder();
  return encoder.encode(syntax);
}
