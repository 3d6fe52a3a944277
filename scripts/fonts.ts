// Makes fonts/ from the development dependencies, unless it is up to date.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ALL_PACKAGES, type FontFiles, packageFile } from './fonts/sources.ts';

const FOLDER = 'fonts';
/** A hash of all that the folder is made from, then its files. */
const MANIFEST = join(FOLDER, 'MANIFEST.txt');
const RECIPES = [
  'scripts/fonts.ts',
  ...readdirSync('scripts/fonts').map((name) => join('scripts/fonts', name)),
  'src/text/east-asian/pieces.ts',
  'src/text/encodings/double-byte-guess.ts',
];

const hash = createHash('sha256');
for (const path of RECIPES.sort()) hash.update(readFileSync(path));
for (const name of ALL_PACKAGES) hash.update(packageFile(name, 'package.json'));
const version = hash.digest('hex');

const [builtVersion, ...builtFiles] = existsSync(MANIFEST) ? readFileSync(MANIFEST, 'utf8').trim().split('\n') : [];
if (builtVersion !== version || !builtFiles.every((name) => existsSync(join(FOLDER, name)))) {
  const { westernFonts } = await import('./fonts/western.ts');
  const { eastAsianPieces } = await import('./fonts/east-asian.ts');
  const { surpriseTable } = await import('./fonts/surprises.ts');
  const files: FontFiles = (await Promise.all([eastAsianPieces(), westernFonts(), surpriseTable()])).flat();
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [name, bytes] of files) writeFileSync(join(FOLDER, name), bytes);
  writeFileSync(MANIFEST, `${[version, ...files.map(([name]) => name).sort()].join('\n')}\n`);
}
