import { alphaOf, type Color, mixColors, opaque, TRANSPARENT, WHITE } from '../base/color.js';
import { MetafileError } from '../base/errors.js';
import { checkFontOptions } from '../text/font-options.js';
import { parseCssColor } from './css-color.js';
import { type ConvertOptions, FORMATS } from './options.js';

const CHOICES = {
  format: FORMATS,
  frame: ['header', 'ink'],
  fit: ['contain', 'fill'],
  text: ['auto', 'text', 'outlines'],
} as const;
const POSITIVE_NUMBERS = ['width', 'height', 'dpi', 'scale', 'maxSize'] as const;
const MAX_QUALITY = 100;
/** Safe in an XML name, in `url(#…)` and in a CSS selector. */
const ID_PREFIX = /^[A-Za-z_][\w-]{0,63}$/;

/** Throws the MetafileError that `convert` would reject these options with, so that a batch can fail before it starts. */
export function checkOptions(options: ConvertOptions): void {
  for (const name of ['format', 'frame', 'fit', 'text'] as const) {
    const [value, choices]: [unknown, readonly unknown[]] = [options[name], CHOICES[name]];
    if (value !== undefined && !choices.includes(value)) refuse(`${name} must be one of ${choices.join(', ')}`);
  }
  for (const name of POSITIVE_NUMBERS) {
    const value = options[name];
    if (value !== undefined && !(Number.isFinite(value) && value > 0)) refuse(`${name} must be a number above 0`);
  }
  const { quality, idPrefix } = options;
  if (quality !== undefined && !(Number.isFinite(quality) && quality >= 1 && quality <= MAX_QUALITY))
    refuse(`quality must be a number from 1 to ${MAX_QUALITY}`);
  if (idPrefix !== undefined && !(typeof idPrefix === 'string' && ID_PREFIX.test(idPrefix)))
    refuse('the id prefix must be up to 64 ASCII letters, digits, - and _, and start with a letter or _');
  backgroundOf(options);
  checkFontOptions(options);
}

export function backgroundOf({ background = 'transparent', format }: ConvertOptions): Color {
  const color =
    parseCssColor(String(background)) ?? refuse('background must be a CSS colour, such as white or #f0f0f0');
  // JPEG has no transparency, so white paper shows through.
  if (format === 'jpeg') return mixColors(WHITE, opaque(color), alphaOf(color) / 255);
  return alphaOf(color) === 0 ? TRANSPARENT : color;
}

function refuse(message: string): never {
  throw new MetafileError('invalid-option', message);
}
