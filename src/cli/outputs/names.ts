// Output names depend only on the set of inputs, so shards, resumed runs and any number of jobs agree on them.
import { basename, dirname, extname, join, resolve, sep } from 'node:path';
import { byPath, type Source, STDIN } from '../inputs/source.js';
import { type Destination, type Format, STDOUT } from './destination.js';

const MAX_MEMBER_NAME_LENGTH = 64;

interface Claim {
  readonly source: Source;
  /** The folders and the name of the input. */
  readonly origin: readonly string[];
  /** Where the input would be if it were copied to the destination. */
  place: string;
}

/** The output file of each metafile, and the output folder of each document. */
export function nameOutputs(sources: readonly Source[], destination: Destination, format: Format): Map<Source, string> {
  if (destination.kind === 'file') return new Map(sources.map((source) => [source, destination.path]));
  const folder = destination.kind === 'folder' ? destination.path : '';
  const claims = sources
    .filter(({ kind }) => kind !== 'unusable')
    .map((source) => ({
      source,
      origin: resolve(source.path).split(sep),
      place: folder || source.isStream ? join(folder, source.relativePath) : source.path,
    }));
  const outputs = settle(claims, folder, format, new Set(sources.map(({ path }) => keyOf(path))));
  const stdin = sources.find(({ path, kind }) => path === STDIN && kind === 'metafile');
  return stdin && destination.kind === 'beside' ? outputs.set(stdin, STDOUT) : outputs;
}

/** The output files for the members of a document, all inside `folder` whatever their names say. */
export function nameMembers(members: readonly Source[], folder: string, format: Format): Map<Source, string> {
  const claims = members.map((source) => {
    const origin = source.relativePath.split(/[/\\]/).map(safeName);
    return { source, origin, place: join(folder, origin[origin.length - 1]) };
  });
  return settle(claims, folder, format, new Set());
}

function settle(claims: Claim[], folder: string, format: Format, taken: Set<string>): Map<Source, string> {
  for (const namesakes of groupBy(claims, ({ place }) => keyOf(place)).values()) {
    if (namesakes.length > 1) keepFoldersApart(namesakes, folder);
  }
  const suffixOf = ({ source }: Claim): string => (source.kind === 'document' ? '' : `.${format}`);
  const shortName = (claim: Claim): string => withoutExtension(claim.place) + suffixOf(claim);
  const rivals = groupBy(claims, (claim) => keyOf(shortName(claim)));
  // A document does not get a folder that other outputs go into.
  for (const parent of new Set(claims.map(({ place }) => dirname(place)))) {
    for (let path = resolve(parent); path !== dirname(path); path = dirname(path)) taken.add(keyOf(path));
  }

  const outputs = new Map<Source, string>();
  const contested: Claim[] = [];
  for (const [key, group] of rivals) {
    if (group.length === 1 && !taken.has(key)) outputs.set(group[0].source, shortName(group[0]));
    else for (const claim of group) contested.push(claim);
  }
  for (const output of outputs.values()) taken.add(keyOf(output));
  const lastCopy = new Map<string, number>();
  for (const claim of contested.sort((a, b) => byPath(a.source, b.source))) {
    // A document's folder cannot have the very name of the document, beside which it may be.
    const stem = claim.source.kind === 'document' ? claim.place.replace(/\.(?=[^./\\]*$)/, '_') : claim.place;
    const numbered = (copy: number): string => `${stem}${copy > 1 ? `-${copy}` : ''}${suffixOf(claim)}`;
    let copy = lastCopy.get(stem) ?? 1;
    while (taken.has(keyOf(numbered(copy)))) copy++;
    lastCopy.set(stem, copy);
    taken.add(keyOf(numbered(copy)));
    outputs.set(claim.source, numbered(copy));
  }
  return outputs;
}

/** Inputs of one name from different folders keep their paths from where those part. */
function keepFoldersApart(claims: readonly Claim[], folder: string): void {
  const [{ origin: first }] = claims;
  let shared = 0;
  while (claims.every(({ origin }) => shared < origin.length - 1 && origin[shared] === first[shared])) shared++;
  for (const claim of claims) claim.place = join(folder, ...claim.origin.slice(shared).map(withoutDriveColon));
}

function withoutDriveColon(name: string): string {
  return sep === '\\' ? name.replace(':', '') : name;
}

function safeName(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"|?*]|^[. ]*$|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/giu, '_');
  return [...plain].slice(-MAX_MEMBER_NAME_LENGTH).join('').replace(/^\./, '_');
}

function withoutExtension(path: string): string {
  const name = basename(path).replace(/(?<=.)\.gz$/i, '');
  return join(dirname(path), basename(name, extname(name)));
}

/** Equal for paths that would be one file. Windows and macOS do not tell letter cases apart. */
function keyOf(path: string): string {
  return process.platform === 'linux' ? resolve(path) : resolve(path).normalize().toLowerCase();
}

function groupBy(claims: readonly Claim[], key: (claim: Claim) => string): Map<string, Claim[]> {
  const groups = new Map<string, Claim[]>();
  for (const claim of claims) {
    const name = key(claim);
    const group = groups.get(name);
    if (group) group.push(claim);
    else groups.set(name, [claim]);
  }
  return groups;
}
