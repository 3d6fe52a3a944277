import { join, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { statIfThere, withOriginalBytes } from '../file-names.js';
import { scanFile } from './scan.js';
import type { Source } from './source.js';

/** Undefined if the text is no pattern. An output folder mirrors the tree from where the wildcards begin. */
export function scanGlob(text: string): Source[] | undefined {
  const parts = text.replaceAll(sep, '/').split('/');
  // A folder that exists is meant as it is, whatever brackets its name has.
  const leadingFolder = (length: number): string => (length ? `${parts.slice(0, length).join('/')}/` : '.');
  const firstWild = parts.findIndex((part, i) => isWild(part) && !statIfThere(leadingFolder(i + 1))?.isDirectory());
  if (firstWild < 0) return undefined;
  const root = leadingFolder(firstWild);
  const options = { cwd: root, caseSensitiveMatch: false, expandDirectories: false };
  const matches = globSync(parts.slice(firstWild).join('/'), options).sort();
  // Names that are not UTF-8 can come back as one match, and each then stands for all of them.
  const paths = [...new Set(matches)].flatMap((match) => withOriginalBytes(join(root, match)));
  return paths.flatMap((path) => scanFile(path, root));
}

function isWild(part: string): boolean {
  return part !== '' && isDynamicPattern(part);
}
