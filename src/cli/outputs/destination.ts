import type { Format } from '../../index.js';
import type { Request } from '../arguments/request.js';
import { UsageError } from '../failure.js';
import { extensionOf, identityOf, isFolder, statIfThere, withOriginalBytes } from '../file-names.js';
import { DOCUMENT_EXTENSION, FORMATS, formatOfExtension, isFormula, isText } from '../formats.js';
import { isOneFile, isStdin } from '../inputs/find.js';
import type { Source } from '../inputs/source.js';
import { isTerminal, STDOUT_FD } from '../messages/terminal.js';

export const STDOUT = '-';

const STDOUT_NAMES = [STDOUT, '/dev/stdout', '/dev/fd/1', '/proc/self/fd/1'];
const OTHER_PICTURE_EXTENSION = /^(gif|bmp|tiff?|webp|avif|e?ps|svgz|[we]m[fz])$/;

/** A `file` may be STDOUT. */
export type Destination = { readonly kind: 'beside' } | { readonly kind: 'file' | 'folder'; readonly path: string };

/** Without a format, it is about a document. */
export function refusalOnTerminal(format: Format | undefined): string {
  return `will not write ${format?.toUpperCase() ?? 'a document'} to a terminal; redirect it, or name a file with -o`;
}

/** Refuses what cannot work before stdin is waited for. */
export function checkStdout(request: Request): void {
  const { output = request.inputs.some(isStdin) ? STDOUT : undefined } = request.flags;
  if (output !== undefined && STDOUT_NAMES.includes(output)) toStdout(request);
}

export function destinationOf(request: Request, sources: readonly Source[]): Destination {
  const destination = interpret(request, sources);
  if (destination.kind !== 'file') return destination;
  const isStdout = destination.path === STDOUT;
  if (isStdout && isFormula(request.format)) return destination;
  const target = isStdout ? 'stdout' : destination.path;
  if (sources.length > 1)
    throw new UsageError(`${sources.length} inputs cannot all go to ${target}; name a folder with -o`);
  if (sources[0].kind === 'document' && request.command !== 'rewrite')
    throw new UsageError(`a document cannot go to ${target}; name a folder with -o${otherWay(request, isStdout)}`);
  const existing = isStdout ? undefined : statIfThere(destination.path);
  if (existing && identityOf(existing) === sources[0].identity)
    throw new UsageError(`${target} is the input, and will not be overwritten`);
  checkExtension(extensionOf(destination.path), request, sources[0]);
  return destination;
}

function otherWay({ format }: Request, isStdout: boolean): string {
  if (isFormula(format)) return ', or print its formulas with -o -';
  return isStdout ? ', or add --rewrite' : ', to get a file for each of its pictures';
}

function checkExtension(extension: string, { command, options }: Request, source: Source): void {
  if (command !== 'rewrite') {
    if (!options.format && OTHER_PICTURE_EXTENSION.test(extension))
      throw new UsageError(`cannot write .${extension} files; the formats are ${FORMATS.join(', ')}`);
    return;
  }
  const own = extensionOf(source.path);
  const isOtherKind = DOCUMENT_EXTENSION.test(extension) && DOCUMENT_EXTENSION.test(own) && own !== extension;
  if (isOtherKind || formatOfExtension(extension))
    throw new UsageError(`--rewrite writes the same kind of document, so its output cannot be a .${extension} file`);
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
    statIfThere(path) || namesAFile(extension, request) || (extension !== '' && isOneFile(request, sources));
  return { kind: isFile ? 'file' : 'folder', path };
}

function namesAFile(extension: string, { command, format }: Request): boolean {
  if (command === 'rewrite') return DOCUMENT_EXTENSION.test(extension);
  const implied = formatOfExtension(extension);
  return implied === format || implied === 'svg' || implied === 'png';
}

function toStdout({ command, flags, format }: Request): Destination {
  if (flags.json)
    throw new UsageError('--json and the output cannot both go to stdout; name a file or a folder with -o');
  if (!isText(format) && isTerminal(STDOUT_FD))
    throw new UsageError(refusalOnTerminal(command === 'rewrite' ? undefined : format));
  return { kind: 'file', path: STDOUT };
}
