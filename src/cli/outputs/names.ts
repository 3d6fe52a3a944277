// Output names depend only on the set of inputs, so shards, resumed runs and any number of jobs agree on them.
import { basename, dirname, extname, join, resolve, sep } from 'node:path';
import type { Format } from '../../index.js';
import { extensionFor } from '../formats.js';
import { byPath, type Source, STDIN } from '../inputs/source.js';
import { type Destination, STDOUT } from './destination.js';

/** Works a name out when it is asked for, so that a large batch keeps only the names that are out of the ordinary. */
export type NameOf = (source: Source) => string;

interface Layout {
  readonly folder: string;
  /** Where the input would be if it were copied to the destination. */
  readonly placeOf: NameOf;
  /** What takes the place of its extension; nothing for a folder. */
  readonly suffixOf: NameOf;
  /** The folders and the name of the input. */
  originOf(source: Source): readonly string[];
}

/** The output file of each metafile, and the output folder of each document. An unusable source has none. */
export function nameOutputs(
  sources: readonly Source[],
  destination: Destination,
  format: Format,
): (source: Source) => string | undefined {
  if (destination.kind === 'file') return () => destination.path;
  const extension = `.${extensionFor(format)}`;
  const layout = layoutOf(destination, ({ kind }) => (kind === 'document' ? '' : extension));
  const isUsable = ({ kind }: Source): boolean => kind !== 'unusable';
  // A report.doc beside report.docx does not cost that its folder.
  const choosesFirst = ({ kind, isPackage }: Source): boolean => kind !== 'document' || isPackage === true;
  const outputOf = settle(sources.filter(isUsable), layout, inputKeys(sources), choosesFirst);
  return (source) => {
    if (source.path === STDIN && source.kind === 'metafile' && !layout.folder) return STDOUT;
    return isUsable(source) ? outputOf(source) : undefined;
  };
}

export function layoutOf(destination: Destination, suffixOf: NameOf): Layout {
  const folder = destination.kind === 'folder' ? destination.path : '';
  return {
    folder,
    suffixOf,
    placeOf: ({ path, relativePath, isStream }) => (folder || isStream ? join(folder, relativePath) : path),
    originOf: ({ path }) => resolve(path).split(sep),
  };
}

export function inputKeys(sources: readonly Source[]): Set<string> {
  return new Set(sources.map(({ path }) => keyOf(path)));
}

/** `taken` holds the keys of the paths that no output may have. Those that choose first are named as if alone. */
export function settle(
  sources: readonly Source[],
  layout: Layout,
  taken: Set<string>,
  choosesFirst: (source: Source) => boolean,
): NameOf {
  const [first, rest] = [sources.filter(choosesFirst), sources.filter((source) => !choosesFirst(source))];
  const nameOfFirst = settleAmong(first, layout, taken);
  if (rest.length === 0) return nameOfFirst;
  for (const source of first) taken.add(keyOf(nameOfFirst(source)));
  const nameOfRest = settleAmong(rest, layout, taken);
  return (source) => (choosesFirst(source) ? nameOfFirst : nameOfRest)(source);
}

function settleAmong(sources: readonly Source[], given: Layout, taken: Set<string>): NameOf {
  const moved = new Map(clashes(sources, given.placeOf).flatMap((namesakes) => keepFoldersApart(namesakes, given)));
  const layout: Layout = { ...given, placeOf: (source) => moved.get(source) ?? given.placeOf(source) };
  // A document does not get a folder that other outputs go into.
  const parents = new Set<string>();
  for (const source of sources) parents.add(dirname(layout.placeOf(source)));
  for (const parent of parents) {
    for (let path = resolve(parent); path !== dirname(path); path = dirname(path)) taken.add(keyOf(path));
  }
  const contested = new Set(clashes(sources, (source) => shortName(source, layout), taken).flat());
  if (contested.size > 0) {
    for (const source of sources) if (!contested.has(source)) taken.add(keyOf(shortName(source, layout)));
  }
  const longer = longNames([...contested].sort(byPath), layout, taken);
  return (source) => longer.get(source) ?? shortName(source, layout);
}

/** The groups of sources whose name is another's too, or is taken. */
function clashes(sources: readonly Source[], nameOf: NameOf, taken?: ReadonlySet<string>): Source[][] {
  const firsts = new Map<string, Source>();
  const groups = new Map<string, Source[]>();
  for (const source of sources) {
    const key = keyOf(nameOf(source));
    const [group, first] = [groups.get(key), firsts.get(key)];
    if (group) group.push(source);
    else if (first) groups.set(key, [first, source]);
    else if (taken?.has(key)) groups.set(key, [source]);
    else firsts.set(key, source);
  }
  return [...groups.values()];
}

/** Inputs of one name from different folders keep their paths from where those part. */
function keepFoldersApart(sources: readonly Source[], { folder, originOf }: Layout): [Source, string][] {
  const origins = sources.map(originOf);
  let shared = 0;
  while (origins.every((origin) => shared < origin.length - 1 && origin[shared] === origins[0][shared])) shared++;
  return sources.map((source, i) => [source, join(folder, ...origins[i].slice(shared).map(withoutDriveColon))]);
}

function shortName(source: Source, { placeOf, suffixOf }: Layout): string {
  return withoutExtension(placeOf(source)) + suffixOf(source);
}

/** Each keeps the extension of its input, and gets a number if that is not enough. */
function longNames(sources: readonly Source[], { placeOf, suffixOf }: Layout, taken: Set<string>): Map<Source, string> {
  const names = new Map<Source, string>();
  const lastCopy = new Map<string, number>();
  for (const source of sources) {
    // A document's folder cannot have the very name of the document, beside which it may be.
    const stem = suffixOf(source) ? placeOf(source) : placeOf(source).replace(/\.(?=[^./\\]*$)/, '_');
    const numbered = (copy: number): string => `${stem}${copy > 1 ? `-${copy}` : ''}${suffixOf(source)}`;
    let copy = lastCopy.get(stem) ?? 1;
    while (taken.has(keyOf(numbered(copy)))) copy++;
    lastCopy.set(stem, copy);
    taken.add(keyOf(numbered(copy)));
    names.set(source, numbered(copy));
  }
  return names;
}

function withoutDriveColon(name: string): string {
  return sep === '\\' ? name.replace(':', '') : name;
}

function withoutExtension(path: string): string {
  const name = basename(path).replace(/(?<=.)\.gz$/i, '');
  return join(dirname(path), basename(name, extname(name)));
}

/** Equal for paths that would be one file. Windows and macOS do not tell letter cases apart. */
function keyOf(path: string): string {
  return process.platform === 'linux' ? resolve(path) : resolve(path).normalize().toLowerCase();
}
