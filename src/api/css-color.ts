import names from 'color-name';
import { bytesFromHex } from '../base/bytes.js';
import { type Color, rgba, TRANSPARENT } from '../base/color.js';
import { clamp } from '../scene/geometry.js';

/** A name, `#rgb`, `#rgba`, `#rrggbb`, `#rrggbbaa`, `rgb()` or `hsl()`; undefined for anything else. */
export function parseCssColor(given: string): Color | undefined {
  const text = given.trim().toLowerCase();
  if (text === 'transparent' || text === 'none') return TRANSPARENT;
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)?.[1];
  if (digits) {
    const [red, green, blue, alpha] = bytesFromHex(digits.length > 4 ? digits : digits.replace(/./g, '$&$&'));
    return rgba(red, green, blue, alpha);
  }
  const call = /^(rgb|hsl)a?\((.*)\)$/.exec(text);
  if (call) return parseFunction(call[1], call[2].trim().split(/\s*[,/]\s*|\s+/));
  return Object.hasOwn(names, text) ? rgba(...names[text as keyof typeof names]) : undefined;
}

function parseFunction(name: string, parts: readonly string[]): Color | undefined {
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => /^[+-]?(\d+\.?\d*|\.\d+)(%|deg)?$/.test(part)))
    return undefined;
  const share = (part: string, whole: number): number =>
    clamp(Number.parseFloat(part) / (part.endsWith('%') ? 100 : whole), 0, 1);
  const channels =
    name === 'rgb'
      ? parts.slice(0, 3).map((part) => share(part, 255))
      : hslToRgb(Number.parseFloat(parts[0]), share(parts[1], 100), share(parts[2], 100));
  const [red, green, blue, alpha] = [...channels, share(parts[3] ?? '1', 1)].map((value) => Math.round(value * 255));
  return rgba(red, green, blue, alpha);
}

function hslToRgb(hue: number, saturation: number, lightness: number): number[] {
  const chroma = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((phase) => {
    const sector = (((phase + hue / 30) % 12) + 12) % 12;
    return lightness - chroma * clamp(Math.min(sector - 3, 9 - sector), -1, 1);
  });
}
