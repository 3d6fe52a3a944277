import { type Dirent, readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { hasCode, unreadable } from '../failure.js';
import { native, statIfThere, withOriginalBytes } from '../file-names.js';
import { scanFile } from './scan.js';
import { byPath, failedSource, type Source } from './source.js';

/** Undefined if the text is no pattern. An output folder mirrors the tree from where the wildcards begin. */
export function scanGlob(text: string): Source[] | undefined {
  const parts = text.replaceAll(sep, '/').split('/');
  // A folder that exists is meant as it is, whatever brackets its name has.
  const leadingFolder = (length: number): string => (length ? `${parts.slice(0, length).join('/')}/` : '.');
  const firstWild = parts.findIndex((part, i) => isWild(part) && !statIfThere(leadingFolder(i + 1))?.isDirectory());
  if (firstWild < 0) return undefined;
  const root = leadingFolder(firstWild);
  const failures: Source[] = [];
  const fs = { readdirSync: ((folder: string) => entriesOf(folder, root, failures)) as unknown as typeof readdirSync };
  const options = { cwd: root, caseSensitiveMatch: false, expandDirectories: false, fs };
  const matches = globSync(parts.slice(firstWild).join('/'), options).sort();
  // Names that are not UTF-8 can come back as one match, and each then stands for all of them.
  const paths = [...new Set(matches)].flatMap((match) => withOriginalBytes(join(root, match)));
  return [...paths.flatMap((path) => scanFile(path, root)), ...failures.sort(byPath)];
}

/** Left to itself, the search passes in silence over a folder that it may not read or whose name is not UTF-8. */
function entriesOf(folder: string, root: string, failures: Source[]): Dirent[] {
  return withOriginalBytes(join(root, relative(root, folder))).flatMap((path) => {
    try {
      return readdirSync(native(path), { withFileTypes: true });
    } catch (error) {
      if (!hasCode(error, 'ENOENT') && !hasCode(error, 'ENOTDIR')) failures.push(failedSource(path, unreadable(error)));
      return [];
    }
  });
}

function isWild(part: string): boolean {
  return part !== '' && isDynamicPattern(part);
}
