// Copies the fonts that ship with the package, and their licences, from the development dependencies into fonts/.
import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const FOLDER = 'fonts';
const REGULAR = { Regular: '400Regular' };
const UPRIGHT = { ...REGULAR, Bold: '700Bold' };
const ALL_STYLES = { ...UPRIGHT, Italic: '400Regular_Italic', BoldItalic: '700Bold_Italic' };
const GOOGLE_FONTS = [
  ['arimo', 'Arimo', ALL_STYLES],
  ['tinos', 'Tinos', ALL_STYLES],
  // Its italics are little more than a slant, which is made up at no cost in size.
  ['cousine', 'Cousine', UPRIGHT],
  ['carlito', 'Carlito', ALL_STYLES],
  ['caladea', 'Caladea', ALL_STYLES],
  ['stix-two-math', 'STIXTwoMath', REGULAR],
  ['noto-sans-symbols-2', 'NotoSansSymbols2', REGULAR],
];

const { resolve } = createRequire(import.meta.url);
const copy = (name, from, to) => copyFileSync(join(dirname(resolve(`${name}/package.json`)), from), join(FOLDER, to));

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const [slug, family, styles] of GOOGLE_FONTS) {
  const name = `@expo-google-fonts/${slug}`;
  copy(name, 'LICENSE_FONT', `${family}-LICENSE.txt`);
  for (const [style, cut] of Object.entries(styles))
    copy(name, `${cut}/${family}_${cut}.ttf`, `${family}-${style}.ttf`);
}
copy('dejavu-fonts-ttf', 'LICENSE', 'DejaVuSans-LICENSE.txt');
copy('dejavu-fonts-ttf', 'ttf/DejaVuSans.ttf', 'DejaVuSans-Regular.ttf');
copy('dejavu-fonts-ttf', 'ttf/DejaVuSans-Bold.ttf', 'DejaVuSans-Bold.ttf');
