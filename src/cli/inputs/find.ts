import { fstatSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { DEFAULT_TIMEOUT_SECONDS, type Request } from '../arguments/request.js';
import type { Shard } from '../arguments/values.js';
import { InputError, UsageError, unreadable } from '../failure.js';
import { native, statIfThere, withOriginalBytes } from '../file-names.js';
import { scanFolder } from './scan.js';
import { byPath, failedSource, fileSource, type Source, STDIN, streamSource } from './source.js';

export function isStdin(input: string): boolean {
  return [STDIN, '/dev/stdin', '/dev/fd/0'].includes(input);
}

/** What the arguments stand for, in their order, and each file once. */
export async function findSources(request: Request): Promise<Source[]> {
  const { inputs } = request;
  if (inputs.filter(isStdin).length > 1) throw new UsageError('stdin can be read only once');
  const found = await Promise.all(
    inputs
      .flatMap(withOriginalBytes)
      .map((input) => expand(input, request).catch((error) => [failedSource(input, unreadable(error))])),
  );
  if (found.length === 1) return found[0];
  const unique = new Map<string, Source>();
  for (const source of found.flat()) {
    const path = resolve(source.path);
    if (!unique.has(path)) unique.set(path, source);
  }
  return [...unique.values()];
}

/** Whether the user named a single file, as against a folder, a glob or a document to be opened, which may hold just one. */
export function isOneFile({ command, inputs }: Request, sources: readonly Source[]): boolean {
  const [{ kind, path }] = sources;
  const isWhole = kind !== 'document' || command === 'rewrite';
  return sources.length === 1 && isWhole && (path === STDIN || withOriginalBytes(inputs[0]).includes(path));
}

export function hasDocuments(sources: readonly Source[]): boolean {
  return sources.some(({ kind }) => kind === 'document');
}

/** Deals the inputs out in turn by their sorted paths, so that shards are even whatever the order of the arguments. */
export function takeShard(sources: readonly Source[], shard: Shard | undefined): readonly Source[] {
  if (!shard) return sources;
  return sources.toSorted(byPath).filter((_, i) => i % shard.count === shard.index - 1);
}

async function expand(input: string, request: Request): Promise<Source[]> {
  const orNoMatch = async (found: Source[], message: string): Promise<Source[]> => {
    const sources = await sifted(found, request);
    if (sources.length === 0) throw new InputError('no-match', message);
    return sources;
  };
  if (isStdin(input)) {
    const stats = fstatSync(0, { bigint: true });
    return sifted([streamSource(STDIN, await (await import('./read-stream.js')).readStdin(stats), stats)], request);
  }
  const wanted = request.command === 'rewrite' ? 'document' : 'metafile';
  const known = statIfThere(input);
  const matches = known ? undefined : (await import('./glob.js')).scanGlob(input);
  if (matches) return orNoMatch(matches, `no such file, and as a pattern it matches no ${wanted}`);
  const stats = known ?? statSync(native(input), { bigint: true });
  if (stats.isDirectory()) return orNoMatch(scanFolder(input), `no ${wanted}s in this folder`);
  if (stats.isFile()) return sifted([fileSource(input, basename(input), stats)], request);
  const { timeout = DEFAULT_TIMEOUT_SECONDS } = request.flags;
  const bytes = await (await import('./read-stream.js')).readSpecialFile(input, stats, timeout);
  return sifted([streamSource(input, bytes, stats)], request);
}

/** Keeps what the command has a use for. */
async function sifted(found: Source[], request: Request): Promise<Source[]> {
  const isLoose = ({ isFound, kind }: Source): boolean => isFound === true && kind === 'metafile';
  const sources = request.command === 'rewrite' ? found.filter((source) => !isLoose(source)) : found;
  if (!hasDocuments(sources)) return sources;
  const { sift } = await import('./documents.js');
  return sources.flatMap((source) => sift(source, request));
}
