import { statSync } from 'node:fs';
import { MetafileError } from '../base/errors.js';
import { isKnownCodePage } from './encodings/code-pages.js';
import { isFontPath } from './files/folders.js';
import { fontsInFile } from './files/font-entry.js';
import { unlessDamaged } from './files/sfnt.js';

export interface FontOptions {
  readonly fontDir?: string | readonly string[];
  readonly fontMap?: Readonly<Record<string, string>>;
  readonly systemFonts?: boolean;
  readonly codepage?: number;
}

/** Throws an `invalid-option` MetafileError for options that cannot work. */
export function checkFontOptions({ codepage, fontDir = [], fontMap = {} }: FontOptions): void {
  if (codepage !== undefined && !isKnownCodePage(codepage))
    refuse('codepage must be a Windows code page, such as 1251');
  for (const folder of [fontDir].flat()) {
    if (!unlessDamaged(() => statSync(folder).isDirectory())) refuse(`the font folder ${folder} does not exist`);
  }
  if (typeof fontMap !== 'object' || fontMap === null) refuse('fontMap must be an object');
  for (const [name, target] of Object.entries(fontMap)) {
    if (typeof target !== 'string' || !target) refuse(`the font map must give ${name} a family or a font file`);
    if (isFontPath(target) && !fontsInFile(target).some(({ file }) => file)) refuse(`${target} is not a readable font`);
  }
}

function refuse(message: string): never {
  throw new MetafileError('invalid-option', message);
}
