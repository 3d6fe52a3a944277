// Loaded only when an input is a document.
import { isSpool, metafilesInDocument } from '../../index.js';
import type { Request } from '../arguments/request.js';
import { failedSource, isNamedAsInput, isNamedAsOtherDocument, type Source } from './source.js';

/** What a document is to this command: still a document, one input by itself, or for a scan nothing at all. */
export function sift(source: Source, request: Request): Source[] {
  if (source.kind !== 'document' || isNamedAsInput(source.path)) return [source];
  try {
    if (givesOneOutput(source, request)) return [{ ...source, kind: 'metafile' }];
    return !source.isFound || metafilesInDocument(source.read()).length > 0 ? [source] : [];
  } catch {
    // What is wrong with it is reported in its turn.
    return !source.isFound || isNamedAsOtherDocument(source.path) ? [source] : [];
  }
}

function givesOneOutput({ read }: Source, { format }: Request): boolean {
  if (format === 'pdf') return isSpool(read());
  return false;
}

/** The metafiles or the equations in a document. One without any stands for itself. */
export function membersOf(source: Source, _request: Request): Source[] {
  const { path } = source;
  try {
    const document = source.read();
    const members = metafilesInDocument(document).map(
      ({ name, size, read }): Source => ({
        path,
        member: name,
        relativePath: name,
        kind: 'metafile',
        isFound: true,
        size,
        read,
      }),
    );
    return members.length > 0 ? members : [source];
  } catch (error) {
    return [failedSource(path, error)];
  }
}
