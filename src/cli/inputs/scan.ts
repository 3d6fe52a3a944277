import { type BigIntStats, readdirSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { unreadable } from '../failure.js';
import { decodeName, identityOf, native, statIfThere } from '../file-names.js';
import { failedSource, fileSource, isNamedAsInput, type Source } from './source.js';

/** The metafiles and documents under a folder, in the same order on every machine. */
export function scanFolder(root: string): Source[] {
  const sources: Source[] = [];
  const visited = new Set<string>();
  // Links to folders wait until the end, so that a folder goes by its real name if it has one in the tree.
  const starts = [root];
  const visit = (folder: string): void => {
    try {
      const identity = identityOf(statSync(native(folder), { bigint: true }));
      if (visited.has(identity)) return;
      visited.add(identity);
      for (const { name, isLink } of entriesOf(folder)) {
        const path = join(folder, name);
        const stats = statIfThere(path);
        if (!stats?.isDirectory()) sources.push(...scanFile(path, root, stats));
        else if (isLink) starts.push(path);
        else visit(path);
      }
    } catch (error) {
      sources.push(failedSource(folder, unreadable(error)));
    }
  };
  for (const start of starts) visit(start);
  return sources;
}

/**
 * A file that was found rather than named: nothing unless it is a metafile, has the name of an input, or is a document
 * that may hold some. A ZIP archive under another name is not opened.
 */
export function scanFile(path: string, root: string, known?: BigIntStats): Source[] {
  try {
    const stats = known ?? statSync(native(path), { bigint: true });
    if (!stats.isFile()) return [];
    const source = fileSource(path, relative(root, path), stats);
    const isWanted = (source.kind !== 'unusable' && !source.isPackage) || isNamedAsInput(path);
    return isWanted ? [{ ...source, isFound: true }] : [];
  } catch (error) {
    return isNamedAsInput(path) ? [failedSource(path, unreadable(error))] : [];
  }
}

function entriesOf(folder: string): { name: string; isLink: boolean }[] {
  // The declarations do not know that this encoding gives each name as a Buffer.
  const entries = readdirSync(native(folder), { withFileTypes: true, encoding: 'buffer' as BufferEncoding });
  return entries
    .map((entry) => ({ name: decodeName(Buffer.from(entry.name)), isLink: entry.isSymbolicLink() }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
