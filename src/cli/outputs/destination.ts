import { extname, sep } from 'node:path';
import type { Request } from '../arguments/request.js';
import { UsageError } from '../failure.js';
import { identityOf, statIfThere, withOriginalBytes } from '../file-names.js';
import { isOneFile, isStdin } from '../inputs/find.js';
import type { Source } from '../inputs/source.js';
import { isTerminal, STDOUT_FD } from '../messages/terminal.js';

export const STDOUT = '-';
export const PNG_ON_TERMINAL = 'will not write PNG to a terminal; redirect it, or name a file with -o';

const STDOUT_NAMES = [STDOUT, '/dev/stdout', '/dev/fd/1', '/proc/self/fd/1'];
const OTHER_PICTURE_EXTENSION = /^(jpe?g|gif|bmp|tiff?|webp|avif|pdf|e?ps|svgz|[we]m[fz])$/;

export type Format = 'svg' | 'png';

/** A `file` may be STDOUT. */
export type Destination = { readonly kind: 'beside' } | { readonly kind: 'file' | 'folder'; readonly path: string };

export function formatOf({ flags, options }: Request): Format {
  return options.format ?? (extensionOf(flags.output ?? '') === 'png' && !isFolder(flags.output ?? '') ? 'png' : 'svg');
}

/** Refuses what cannot work before stdin is waited for. */
export function checkStdout(request: Request): void {
  const { output = request.inputs.some(isStdin) ? STDOUT : undefined } = request.flags;
  if (output !== undefined && STDOUT_NAMES.includes(output)) toStdout(request);
}

export function destinationOf(request: Request, sources: readonly Source[]): Destination {
  const destination = interpret(request, sources);
  if (destination.kind !== 'file') return destination;
  const target = destination.path === STDOUT ? 'stdout' : destination.path;
  if (sources.length > 1)
    throw new UsageError(`${sources.length} inputs cannot all go to ${target}; name a folder with -o`);
  if (sources[0].kind === 'document') throw new UsageError(`a document cannot go to ${target}; name a folder with -o`);
  const existing = destination.path === STDOUT ? undefined : statIfThere(destination.path);
  if (existing && identityOf(existing) === sources[0].identity)
    throw new UsageError(`${target} is the input, and will not be overwritten`);
  const extension = extensionOf(destination.path);
  if (!request.options.format && OTHER_PICTURE_EXTENSION.test(extension))
    throw new UsageError(`cannot write .${extension} files; the formats are svg and png`);
  return destination;
}

function interpret(request: Request, sources: readonly Source[]): Destination {
  const { flags } = request;
  if (flags.output === undefined) {
    return sources.length === 1 && sources[0].isStream ? toStdout(request) : { kind: 'beside' };
  }
  if (STDOUT_NAMES.includes(flags.output)) return toStdout(request);
  const [path] = withOriginalBytes(flags.output);
  if (isFolder(path)) return { kind: 'folder', path };
  // `out` is a folder for one input as for many, so that a script does not depend on their number.
  const extension = extensionOf(path);
  const isFile =
    statIfThere(path) ||
    extension === 'svg' ||
    extension === 'png' ||
    (extension !== '' && isOneFile(request, sources));
  return { kind: isFile ? 'file' : 'folder', path };
}

function toStdout(request: Request): Destination {
  if (request.flags.json) throw new UsageError('--json and the picture cannot both go to stdout; name a file with -o');
  if (formatOf(request) === 'png' && isTerminal(STDOUT_FD)) throw new UsageError(PNG_ON_TERMINAL);
  return { kind: 'file', path: STDOUT };
}

function isFolder(path: string): boolean {
  return path.endsWith('/') || path.endsWith(sep) || statIfThere(path)?.isDirectory() === true;
}

function extensionOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}
