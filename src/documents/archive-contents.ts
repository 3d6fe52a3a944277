// The pictures and objects of a ZIP archive, which every Office Open XML and OpenDocument file is.
import { textOfUnits } from '../base/bytes.js';
import { detect, hasMetafileExtension } from '../metafile/input/detect.js';
import type { Contents, DocumentMember, EmbeddedObject, Place } from './contents.js';
import { passwordError, reading } from './damage.js';
import { isDocument } from './kind.js';
import type { Budget } from './limits.js';
import { MANIFEST } from './odf/package.js';
import { once } from './once.js';
import { CONTENT_TYPES } from './ooxml/package.js';
import { embeddingsInOrder } from './zip/contents.js';
import { readZipDirectory, type ZipEntry } from './zip/directory.js';
import { headOfZipMember, readZipMember } from './zip/member.js';

/** Archives made on macOS hold a resource fork for each file, with the extension of that file. */
const RESOURCE_FORK = /(^|\/)\._[^/]*$/;
/** Where a part that cannot even be looked at has probably held a picture. */
const LIKELY_OBJECT = /(^|\/)(embeddings|ObjectReplacements)\/[^/]+$|^Object \d+$|\/media\/[^/.]+(\.bin|\.tmp)?$/;
/** Compound files, but of macros and of the state of controls. */
const NO_OBJECT = /(^|\/)(vbaProject\.bin|activeX\/[^/]*)$/i;
const MARKUP = /\.(xml|rels|vml)$/i;
const MAX_MANIFEST_BYTES = 32 * 1024 * 1024;

export function archiveContents(bytes: Uint8Array, budget: Budget, isEmbedded: boolean): Contents {
  const entries = reading('the document', () => readZipDirectory(bytes));
  budget.spend('parts', entries.length);
  if (isEmbedded) budget.spend('embeddedBytes', totalSize(entries.filter(({ name }) => name === MANIFEST)));
  refusePassword(entries);
  const pictures = new Map<ZipEntry | undefined, DocumentMember>();
  const objects = new Map<ZipEntry | undefined, EmbeddedObject>();
  const embeddings = once(() => {
    if (isEmbedded) budget.spend('embeddedBytes', totalSize(entries.filter(({ name }) => MARKUP.test(name))));
    return embeddingsInOrder(entries);
  });
  const previews = once(() => new Map(embeddings().map(({ object, picture }) => [object, pictures.has(picture)])));
  // An object that the markup does not lead to may still be what one of the pictures shows.
  const hasPreview = (entry: ZipEntry): boolean => pictures.size > 0 && (previews().get(entry) ?? previews().size > 0);

  for (const entry of entries) {
    const { name, size } = entry;
    const read = (): Uint8Array => readZipMember(entry);
    const role = roleOf(entry, budget);
    if (role === 'picture') pictures.set(entry, { name, size, read });
    if (role === 'object') objects.set(entry, { name, size, open: read, hasPreview: () => hasPreview(entry) });
  }
  const places = (): Place[] =>
    embeddings().map(({ picture, object, isFallback }) => ({
      picture: pictures.get(picture),
      object: objects.get(object),
      isCopy: isFallback,
    }));
  return { pictures: [...pictures.values()], objects: [...objects.values()], places };
}

/** Throws a MetafileError if the archive is a document with a password. */
function refusePassword(entries: readonly ZipEntry[]): void {
  const manifest = entries.find(({ name }) => name === MANIFEST);
  const index = manifest ?? entries.find(({ name }) => name.toLowerCase() === CONTENT_TYPES.toLowerCase());
  if (index?.isEncrypted || (manifest && listsEncryptedParts(manifest))) throw passwordError();
}

function listsEncryptedParts(manifest: ZipEntry): boolean {
  try {
    return (
      manifest.size <= MAX_MANIFEST_BYTES && /<(\w+:)?encryption-data[\s>]/.test(textOfUnits(readZipMember(manifest)))
    );
  } catch {
    // The pictures can be found without it.
    return false;
  }
}

/** By content, as OpenDocument gives many parts no extension and other writers a wrong one. */
function roleOf(entry: ZipEntry, budget: Budget): 'picture' | 'object' | undefined {
  const isFork = RESOURCE_FORK.test(entry.name);
  if (hasMetafileExtension(entry.name) && !isFork) return 'picture';
  const head = headOfZipMember(entry);
  budget.spend('headBytes', head.length);
  if (detect(head) !== 'no') return 'picture';
  if (isFork || NO_OBJECT.test(entry.name)) return undefined;
  const isLost = head.length === 0 && entry.size > 0 && LIKELY_OBJECT.test(entry.name);
  return isLost || isDocument(head) ? 'object' : undefined;
}

function totalSize(entries: readonly ZipEntry[]): number {
  return entries.reduce((sum, { size }) => sum + size, 0);
}
