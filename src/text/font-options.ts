import { MetafileError } from '../base/errors.js';
import type { AssetsLocation } from '../host/host.js';
import { host } from '../host/index.js';
import { isKnownCodePage } from './encodings/code-pages.js';
import type { FontEntry } from './files/font-entry.js';
import { fontsInBytes, fontsInFile, isFontPath } from './files/user-fonts.js';

export interface FontOptions {
  readonly fontDir?: string | readonly string[];
  readonly fontMap?: Readonly<Record<string, string>>;
  readonly fonts?: readonly (Uint8Array | ArrayBuffer)[];
  readonly assets?: AssetsLocation;
  readonly systemFonts?: boolean;
  readonly codepage?: number;
}

const NO_FILES = 'there is no file system here; pass font files as bytes in the option `fonts`';

/** Throws an `invalid-option` MetafileError for options that cannot work. */
export function checkFontOptions({ codepage, fontDir = [], fontMap = {}, fonts = [], assets }: FontOptions): void {
  if (codepage !== undefined && !isKnownCodePage(codepage))
    refuse('codepage must be a Windows code page, such as 1251');
  const location = typeof assets === 'object' ? assets?.href : assets;
  if (assets !== undefined && (typeof location !== 'string' || !location)) refuse('assets must be a folder or a URL');
  for (const folder of [fontDir].flat()) {
    if (!host.fontFolders) refuse(`fontDir cannot be used, as ${NO_FILES}`);
    if (!host.fontFolders.isFolder(folder)) refuse(`the font folder ${folder} does not exist`);
  }
  checkFontMap(fontMap);
  checkFontBytes(fonts);
}

function checkFontMap(fontMap: Readonly<Record<string, string>>): void {
  if (typeof fontMap !== 'object' || fontMap === null) refuse('fontMap must be an object');
  for (const [name, target] of Object.entries(fontMap)) {
    if (typeof target !== 'string' || !target) refuse(`the font map must give ${name} a family or a font file`);
    if (!isFontPath(target)) continue;
    if (!host.fontFolders) refuse(`fontMap cannot name the file ${target}, as ${NO_FILES} and name their family`);
    if (!isReadable(fontsInFile(target))) refuse(`${target} is not a readable font`);
  }
}

function checkFontBytes(fonts: readonly (Uint8Array | ArrayBuffer)[]): void {
  if (!Array.isArray(fonts)) refuse('fonts must be an array of font files, each a Uint8Array or an ArrayBuffer');
  for (const [i, file] of fonts.entries()) {
    // By its tag, as a buffer may come from another realm.
    if (!ArrayBuffer.isView(file) && Object.prototype.toString.call(file) !== '[object ArrayBuffer]')
      refuse(`fonts[${i}] must be a Uint8Array or an ArrayBuffer`);
    if (!isReadable(fontsInBytes(file)))
      refuse(`fonts[${i}] is not a readable font; it must be a .ttf, .otf or .ttc file, and not WOFF`);
  }
}

function isReadable(entries: readonly FontEntry[]): boolean {
  return entries.some(({ file }) => file);
}

function refuse(message: string): never {
  throw new MetafileError('invalid-option', message);
}
