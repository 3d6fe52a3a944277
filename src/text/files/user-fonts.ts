import { sameBytes } from '../../base/bytes.js';
import { host } from '../../host/index.js';
import { type FontEntry, fontsIn } from './font-entry.js';
import { MAX_DIRECTORY_SIZE, sourceOfBytes, unlessDamaged } from './sfnt.js';

// The fonts that do not come with the package. Each is read once in a process.

const entriesByPath = new Map<string, { size: number; head: Uint8Array; entries: readonly FontEntry[] }>();
const entriesByBytes = new WeakMap<object, readonly FontEntry[]>();
let installed: readonly FontEntry[] | undefined;

export function isFontPath(path: string): boolean {
  return /\.(ttf|otf|ttc|otc)$/i.test(path);
}

/** None if it is not a font. A file's start holds the checksums of its tables, and so tells when it has changed. */
export function fontsInFile(path: string): readonly FontEntry[] {
  const source = unlessDamaged(() => host.fontFolders?.open(path));
  const head = unlessDamaged(() => source?.read(0, MAX_DIRECTORY_SIZE));
  if (!source || !head) return [];
  const known = entriesByPath.get(path);
  if (known?.size === source.size && sameBytes(known.head, head)) return known.entries;
  const entries = fontsIn(source, head);
  entriesByPath.set(path, { size: source.size, head, entries });
  return entries;
}

export function fontsInBytes(file: Uint8Array | ArrayBuffer): readonly FontEntry[] {
  let entries = entriesByBytes.get(file);
  if (!entries) {
    const bytes = ArrayBuffer.isView(file)
      ? new Uint8Array(file.buffer, file.byteOffset, file.byteLength)
      : new Uint8Array(file);
    entries = fontsIn(sourceOfBytes(bytes));
    entriesByBytes.set(file, entries);
  }
  return entries;
}

export function fontsInFolders(folders: readonly string[]): FontEntry[] {
  return host.fontFolders?.filesIn(folders).flatMap(fontsInFile) ?? [];
}

export function installedFonts(): readonly FontEntry[] {
  installed ??= fontsInFolders(host.fontFolders?.systemFolders() ?? []);
  return installed;
}
