import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { InvalidArgumentError } from 'commander';
import { causeOf } from '../failure.js';
import { printable } from '../messages/terminal.js';

type FontMap = Readonly<Record<string, string>>;

/** Adds `face=font` pairs, separated by commas, or the object in a JSON file. */
export function fontMap(text: string, earlier: FontMap = {}): FontMap {
  return { ...earlier, ...(text.includes('=') ? parsePairs(text) : readJson(text)) };
}

function parsePairs(text: string): FontMap {
  const pairs = text.split(/,(?=[^,=]*=)/).map((pair) => {
    const [face, font] = pair.split(/=(.*)/s).map((side) => side.trim());
    if (!face || !font) throw new InvalidArgumentError('It must be face=font, such as "Tahoma=DejaVu Sans".');
    return [face, font];
  });
  return Object.fromEntries(pairs);
}

function readJson(path: string): FontMap {
  let map: unknown;
  try {
    map = JSON.parse(decode(readFileSync(path)));
  } catch (error) {
    throw new InvalidArgumentError(`It must be face=font or a JSON file: ${printable(causeOf(error))}.`);
  }
  if (isFontMap(map)) return map;
  throw new InvalidArgumentError('The file must hold one object, such as {"Tahoma": "DejaVu Sans"}.');
}

/** Notepad and PowerShell write byte-order marks and UTF-16. */
function decode(bytes: Buffer): string {
  if (bytes[0] === 0xfe && bytes[1] === 0xff) bytes.swap16();
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString('utf16le', 2);
  if (!isUtf8(bytes)) throw new Error('it is not in UTF-8');
  return bytes.toString().replace(/^\ufeff/, '');
}

function isFontMap(value: unknown): value is FontMap {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return Object.values(value).every((font) => typeof font === 'string');
}
