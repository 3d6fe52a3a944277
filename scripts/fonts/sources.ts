import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Each file's name and content. */
export type FontFiles = (readonly [string, Uint8Array])[];

const CUTS = { Regular: '400Regular', Bold: '700Bold', Italic: '400Regular_Italic', BoldItalic: '700Bold_Italic' };
export type StyleName = keyof typeof CUTS;

/** By family, the package's name after `@expo-google-fonts/`. */
const GOOGLE_FONTS = {
  Arimo: 'arimo',
  Tinos: 'tinos',
  Cousine: 'cousine',
  Carlito: 'carlito',
  Caladea: 'caladea',
  STIXTwoMath: 'stix-two-math',
  NotoSansSymbols2: 'noto-sans-symbols-2',
  NotoSansSC: 'noto-sans-sc',
  NotoSansTC: 'noto-sans-tc',
  NotoSansJP: 'noto-sans-jp',
  NotoSansKR: 'noto-sans-kr',
};
export type Family = keyof typeof GOOGLE_FONTS | 'DejaVuSans';

const googlePackage = (slug: string): string => `@expo-google-fonts/${slug}`;
const DEJAVU = 'dejavu-fonts-ttf';
/** All whose version decides what is built. */
export const ALL_PACKAGES = [...Object.values(GOOGLE_FONTS).map(googlePackage), DEJAVU, 'subset-font', 'iconv-lite'];

export function packageFile(name: string, path: string): Buffer {
  return readFileSync(join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), path));
}

export function originalFont(family: Family, style: StyleName): Buffer {
  if (family === 'DejaVuSans') return packageFile(DEJAVU, `ttf/${family}${style === 'Regular' ? '' : `-${style}`}.ttf`);
  return packageFile(googlePackage(GOOGLE_FONTS[family]), `${CUTS[style]}/${family}_${CUTS[style]}.ttf`);
}

export function licenceOf(family: Family): FontFiles[number] {
  const text =
    family === 'DejaVuSans'
      ? packageFile(DEJAVU, 'LICENSE')
      : packageFile(googlePackage(GOOGLE_FONTS[family]), 'LICENSE_FONT');
  return [`${family}-LICENSE.txt`, text];
}
