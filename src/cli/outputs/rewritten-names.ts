import { basename, extname, join, resolve } from 'node:path';
import { identityOf, statIfThere } from '../file-names.js';
import type { Source } from '../inputs/source.js';
import { type Destination, STDOUT } from './destination.js';
import { inputKeys, layoutOf, settle } from './names.js';

const MARK = '.rewritten';

/** The output of each document: its own name in an output folder, and a marked one wherever that would be itself. */
export function nameRewritten(
  sources: readonly Source[],
  destination: Destination,
): (source: Source) => string | undefined {
  if (destination.kind === 'file') return () => destination.path;
  const plain = layoutOf(destination, (source) => {
    const existing = statIfThere(plain.placeOf(source));
    const isItself = destination.kind === 'beside' || (existing && identityOf(existing) === source.identity);
    return `${isItself ? MARK : ''}${extname(source.relativePath)}`;
  });
  const isUsable = ({ kind }: Source): boolean => kind === 'document';
  const outputOf = settle(sources.filter(isUsable), plain, inputKeys(sources), () => true);
  return (source) => {
    if (!isUsable(source)) return undefined;
    return source.isStream && destination.kind === 'beside' ? STDOUT : outputOf(source);
  };
}

/** Leaves out what an earlier run wrote, whether a scan found it or the shell's `*.docx` did. */
export function withoutEarlierOutputs(sources: readonly Source[], output: string | undefined): Source[] {
  const paths = new Set(sources.map(({ path }) => resolve(path)));
  const outputFolder = output === undefined ? undefined : join(resolve(output), '/');
  const isInOutputFolder = ({ path, relativePath }: Source): boolean => {
    const [file, root] = [resolve(path), resolve(path).slice(0, -relativePath.length)];
    return outputFolder !== undefined && file.startsWith(outputFolder) && !root.startsWith(outputFolder);
  };
  return sources.filter((source) => {
    const extension = extname(source.path);
    if (!basename(source.path, extension).endsWith(MARK)) return !(source.isFound && isInOutputFolder(source));
    const origin = source.path.slice(0, -(MARK + extension).length) + extension;
    return !source.isFound && !paths.has(resolve(origin));
  });
}
