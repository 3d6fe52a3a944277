import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputChunk } from 'rolldown';

const PACKAGE_FOLDER = /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/** The licences of the packages whose code is now in dist/. */
export function writeNotices(chunks: readonly OutputChunk[]): void {
  const folders = chunks.flatMap(({ moduleIds }) => moduleIds.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []));
  const notices = [...new Set([...new Set(folders)].map(noticeOf))].sort();
  const introduction = 'The files in this folder include code of the following packages.';
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', [introduction, ...notices].join(`\n\n${'-'.repeat(80)}\n\n`));
}

function noticeOf(folder: string): string {
  const { name, version, license, repository } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const source = repository?.url ?? repository ?? `the npm package ${name}`;
  return [`${name} ${version}\nLicence: ${license}\nSource: ${source}`, ...texts].join('\n\n');
}
