import { alphaOf, type Color, TRANSPARENT } from '../base/color.js';
import { MetafileError } from '../base/errors.js';
import { checkFontOptions } from '../text/font-options.js';
import { parseCssColor } from './css-color.js';
import type { ConvertOptions } from './options.js';

const CHOICES = { format: ['svg', 'png'], fit: ['contain', 'fill'], text: ['auto', 'text', 'outlines'] } as const;
const POSITIVE_NUMBERS = ['width', 'height', 'dpi', 'scale', 'maxSize'] as const;

/** Throws the MetafileError that `convert` would reject these options with, so that a batch can fail before it starts. */
export function checkOptions(options: ConvertOptions): void {
  for (const name of ['format', 'fit', 'text'] as const) {
    const [value, choices]: [unknown, readonly unknown[]] = [options[name], CHOICES[name]];
    if (value !== undefined && !choices.includes(value)) refuse(`${name} must be one of ${choices.join(', ')}`);
  }
  for (const name of POSITIVE_NUMBERS) {
    const value = options[name];
    if (value !== undefined && !(Number.isFinite(value) && value > 0)) refuse(`${name} must be a number above 0`);
  }
  backgroundOf(options);
  checkFontOptions(options);
}

export function backgroundOf({ background }: ConvertOptions): Color {
  if (background === undefined) return TRANSPARENT;
  const color =
    parseCssColor(String(background)) ?? refuse('background must be a CSS colour, such as white or #f0f0f0');
  return alphaOf(color) === 0 ? TRANSPARENT : color;
}

function refuse(message: string): never {
  throw new MetafileError('invalid-option', message);
}
