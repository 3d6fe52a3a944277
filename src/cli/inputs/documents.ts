// Loaded only when an input is a document.
import {
  type DocumentMember,
  type EquationMember,
  equationsInDocument,
  isEquationObject,
  isSpool,
  metafilesInDocument,
} from '../../index.js';
import type { Request } from '../arguments/request.js';
import { isFormula } from '../formats.js';
import { failedSource, isNamedAsInput, isNamedAsOtherDocument, type Source } from './source.js';

/** An equation object is a few kilobytes, so a larger file need not be read to see whether it is one. */
const MAX_EQUATION_OBJECT_BYTES = 4 * 1024 * 1024;

/** What a document is to this command: still a document, one input by itself, or for a scan nothing at all. */
export function sift(source: Source, request: Request): Source[] {
  if (source.kind !== 'document' || isNamedAsInput(source.path)) return [source];
  try {
    if (givesOneOutput(source, request)) return [{ ...source, kind: 'metafile' }];
    return !source.isFound || list(source.read(), request).length > 0 ? [source] : [];
  } catch {
    // What is wrong with it is reported in its turn.
    return !source.isFound || isNamedAsOtherDocument(source.path) ? [source] : [];
  }
}

function givesOneOutput({ read, size }: Source, { format }: Request): boolean {
  if (format === 'pdf') return isSpool(read());
  return isFormula(format) && size <= MAX_EQUATION_OBJECT_BYTES && isEquationObject(read());
}

function list(document: Uint8Array, { format }: Request): (DocumentMember & Partial<EquationMember>)[] {
  return isFormula(format) ? equationsInDocument(document) : metafilesInDocument(document);
}

/** The metafiles or the equations in a document. One without any stands for itself. */
export function membersOf(source: Source, request: Request): Source[] {
  const { path } = source;
  try {
    const document = source.read();
    const equations = request.command === 'info' ? equationsByPicture(document) : undefined;
    const members = list(document, request).map(
      ({ name, size, read, container, picture }): Source => ({
        path,
        member: name,
        relativePath: name,
        kind: 'metafile',
        isFound: true,
        size,
        read,
        container,
        picture,
        equation: equations?.get(name),
      }),
    );
    return members.length > 0 ? members : [source];
  } catch (error) {
    return [failedSource(path, error)];
  }
}

function equationsByPicture(document: Uint8Array): Map<string | undefined, DocumentMember> {
  const objects = equationsInDocument(document).filter(({ name, picture }) => name !== picture);
  return new Map(objects.map((equation) => [equation.picture, equation]));
}
