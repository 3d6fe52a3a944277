// The fonts for all but East Asian text keep every character, and lose the hints and tables that nothing here reads.
import { createRequire } from 'node:module';
import { type Family, type FontFiles, licenceOf, originalFont, type StyleName } from './sources.ts';

interface SubsetOptions {
  readonly keepAllGlyphs: true;
  readonly noHinting: true;
  readonly keepFeatures: readonly string[];
  readonly dropTables: readonly string[];
}

const subsetFont: (font: Buffer, text: '', options: SubsetOptions) => Promise<Buffer> = createRequire(import.meta.url)(
  'subset-font',
);

const UPRIGHT: readonly StyleName[] = ['Regular', 'Bold'];
const ALL_STYLES: readonly StyleName[] = [...UPRIGHT, 'Italic', 'BoldItalic'];
/** Loose accents, and the ligatures that glyph numbers stand for. */
const LATIN = ['ccmp', 'locl', 'mark', 'mkmk', 'liga', 'clig', 'rlig', 'calt'];
const HEBREW_AND_ARABIC = [...LATIN, 'isol', 'init', 'medi', 'fina', 'curs', 'kern'];
const UNUSED_TABLES = ['MATH', 'kern', 'vhea', 'vmtx', 'gasp', 'STAT'];
/** Its licence keeps this name from a font that has been changed. */
const RESERVED_NAME: Family = 'Carlito';

const FAMILIES: readonly (readonly [Family, readonly StyleName[], readonly string[]])[] = [
  ['Arimo', ALL_STYLES, HEBREW_AND_ARABIC],
  ['Tinos', ALL_STYLES, HEBREW_AND_ARABIC],
  // Its italics are little more than a slant, which is made up at no cost in size.
  ['Cousine', UPRIGHT, HEBREW_AND_ARABIC],
  ['DejaVuSans', UPRIGHT, HEBREW_AND_ARABIC],
  ['Carlito', ALL_STYLES, LATIN],
  ['Caladea', ALL_STYLES, LATIN],
  ['STIXTwoMath', ['Regular'], LATIN],
  ['NotoSansSymbols2', ['Regular'], LATIN],
];

export async function westernFonts(): Promise<FontFiles> {
  const files: FontFiles = [];
  for (const [family, styles, keepFeatures] of FAMILIES) {
    files.push(licenceOf(family));
    const dropTables = family === RESERVED_NAME ? [...UNUSED_TABLES, 'name'] : UNUSED_TABLES;
    const options = { keepAllGlyphs: true, noHinting: true, keepFeatures, dropTables } as const;
    for (const style of styles)
      files.push([`${family}-${style}.ttf`, await subsetFont(originalFont(family, style), '', options)]);
  }
  return files;
}
