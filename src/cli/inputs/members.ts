import { metafilesInDocument } from '../../index.js';
import { failedSource, type Source } from './source.js';

/** The metafiles in a document; any other source, and a document without metafiles, stands for itself. */
export function membersOf(source: Source): Source[] {
  if (source.kind !== 'document') return [source];
  const { path } = source;
  try {
    const members = metafilesInDocument(source.read()).map(
      ({ name, size, read }): Source => ({ path, member: name, relativePath: name, kind: 'metafile', size, read }),
    );
    return members.length > 0 ? members : [source];
  } catch (error) {
    return [failedSource(path, error)];
  }
}
