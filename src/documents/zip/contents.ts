import { MANIFEST, odfEmbeddings } from '../odf/package.js';
import { ooxmlEmbeddings } from '../ooxml/embeddings.js';
import { CONTENT_TYPES, OoxmlPackage } from '../ooxml/package.js';
import { Archive } from './archive.js';
import type { ZipEntry } from './directory.js';
import { type Embedding, withoutRepeats } from './embedding.js';

/**
 * The embedded objects and pictures that a document shows, in its order; none for a plain archive. A damaged part is
 * passed over. Throws a MetafileError past a limit.
 */
export function embeddingsInOrder(entries: readonly ZipEntry[]): Embedding[] {
  const archive = new Archive(entries);
  if (archive.namedLoosely(CONTENT_TYPES)) return withoutRepeats(ooxmlEmbeddings(new OoxmlPackage(archive)));
  return archive.named(MANIFEST) ? withoutRepeats(odfEmbeddings(archive)) : [];
}
