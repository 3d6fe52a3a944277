// Hands a document, or an object in one, to the reader of its kind.
import { detect } from '../metafile/input/detect.js';
import { archiveContents } from './archive-contents.js';
import { isCompoundFile, openCompoundFile, type Storage } from './compound/compound-file.js';
import { type Contents, type EmbeddedObject, Finds, objectOf, type StoredObject } from './contents.js';
import { readExcel } from './excel/excel.js';
import { isDocument, storageKind } from './kind.js';
import type { Budget } from './limits.js';
import { equationObject, equationStream } from './ole/equation.js';
import { packagedFile } from './ole/ole1.js';
import { cachedPictures, isCacheStream, NATIVE_STREAM, nativeData } from './ole/presentations.js';
import { readPowerPoint } from './powerpoint/powerpoint.js';
import { readRtf } from './rtf/rtf.js';
import { isRtf } from './rtf/tokens.js';
import { isSpool, readSpool } from './spool.js';
import { pictureOf } from './stated-size.js';
import { readWord } from './word/word.js';
import { isZip } from './zip/directory.js';

export interface OpenedDocument {
  readonly contents: Contents;
  /** If it is an equation: the object, as a file. */
  readonly equation?: () => Uint8Array;
}

/** `embedded` is what it was opened from, unless it is the outermost document. Throws a MetafileError. */
export function openDocument(source: Uint8Array | Storage, budget: Budget, embedded?: EmbeddedObject): OpenedDocument {
  if (!(source instanceof Uint8Array)) return openStorage(source, undefined, budget, embedded);
  if (isCompoundFile(source)) return openStorage(openCompoundFile(source), source, budget, embedded);
  return { contents: fileContents(source, budget, embedded !== undefined) };
}

function fileContents(bytes: Uint8Array, budget: Budget, isEmbedded: boolean): Contents {
  if (isZip(bytes)) return archiveContents(bytes, budget, isEmbedded);
  const finds = new Finds(budget);
  if (isRtf(bytes)) readRtf(bytes, finds);
  else if (isSpool(bytes)) readSpool(bytes, finds);
  else if (detect(bytes) === 'yes') finds.add(pictureOf(bytes));
  return finds;
}

function openStorage(
  storage: Storage,
  file: Uint8Array | undefined,
  budget: Budget,
  embedded?: EmbeddedObject,
): OpenedDocument {
  const kind = storageKind(storage);
  const finds = new Finds(budget);
  // Whether there is a preview can take reading all of a document's markup, so it is asked last.
  const hasCache = [...storage.streams.keys()].some(isCacheStream);
  if (hasCache && !embedded?.hasPreview()) for (const picture of cachedPictures(storage, finds)) finds.add(picture);
  if (kind === 'doc') readWord(storage, finds);
  if (kind === 'ppt') readPowerPoint(storage, finds);
  if (kind === 'xls') readExcel(storage, finds);
  if (kind !== 'ole') return { contents: finds };

  const stream = finds.attempt('the equation', () => equationStream(storage));
  if (stream) return { contents: finds, equation: () => file ?? equationObject(stream) };
  const carried = carriedObjects(storage, finds);
  // An object that only wraps a file is that file, and takes no level and no name of its own.
  const wrapped = embedded && finds.pictures.length === 0 && carried.length === 1 ? carried[0].open() : undefined;
  if (wrapped instanceof Uint8Array && !isCompoundFile(wrapped))
    return { contents: fileContents(wrapped, budget, true) };
  for (const object of carried) finds.add(undefined, object);
  return { contents: finds };
}

/** The files and the storages in a compound file of no known kind, such as an object or a mail with attachments. */
function carriedObjects({ streams, storages }: Storage, finds: Finds): StoredObject[] {
  const files = [...streams].flatMap(([name, stream]) => {
    const start = stream.salvage();
    const native = name === NATIVE_STREAM ? nativeData(start) : undefined;
    const packaged = native && packagedFile(native);
    const file = packaged ?? native ?? start;
    const isOwnPicture = isCacheStream(name) && !packaged;
    if (!isDocument(file) && (isOwnPicture || detect(file) !== 'yes')) return [];
    finds.attempt(name, stream.read);
    return [objectOf(file)];
  });
  const folders = [...storages.values()].map((storage) => ({ size: 0, open: () => storage }));
  return [...files, ...folders];
}
