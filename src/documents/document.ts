import { MetafileError } from '../base/errors.js';
import { enforceLimit } from '../base/limits.js';
import { host } from '../host/index.js';
import { detect, hasMetafileExtension, MAX_INPUT_BYTES } from '../metafile/input/detect.js';
import { HEAD_BYTES } from '../metafile/input/gzip.js';
import { isZip, readZipDirectory, type ZipEntry, ZipMethod } from './zip/directory.js';

/** Members can share their data, so a small archive could otherwise hold terabytes. */
const MAX_TOTAL_BYTES = 8 * 1024 ** 3;
/** Archives made on macOS hold a resource fork for each file, with the extension of that file. */
const RESOURCE_FORK = /(^|\/)\._[^/]*$/;

export interface DocumentMember {
  /** Its path in the document, such as `word/media/image1.emf`. It is not safe to use as a file name. */
  readonly name: string;
  /** In bytes, as the document states it. */
  readonly size: number;
  /** Inflates it. Throws a MetafileError. */
  read(): Uint8Array;
}

/** Whether the bytes start as a ZIP archive, which every Office Open XML and OpenDocument file is. */
export function isDocument(bytes: Uint8Array): boolean {
  return isZip(bytes);
}

/** The members of a document that are metafiles, or are named like them. Throws a MetafileError. */
export function metafilesInDocument(document: Uint8Array): DocumentMember[] {
  enforceLimit('inputBytes', document.length);
  if (!isZip(document)) throw new MetafileError('not-a-metafile', 'not an Office document');
  const entries = orDamaged('the document is cut off or damaged', () => readZipDirectory(document)).filter(isMetafile);
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_TOTAL_BYTES)
    throw new MetafileError('limit-exceeded', `its metafiles are over the limit of ${MAX_TOTAL_BYTES} bytes in all`);
  return entries.map((entry) => ({ name: entry.name, size: entry.size, read: () => readMember(entry) }));
}

/** OpenDocument keeps the pictures of embedded objects without an extension. */
function isMetafile(entry: ZipEntry): boolean {
  if (hasMetafileExtension(entry.name) && !RESOURCE_FORK.test(entry.name)) return true;
  try {
    const stored = entry.data().subarray(0, HEAD_BYTES);
    const head = entry.method === ZipMethod.Deflated ? host.inflate('raw', stored, MAX_INPUT_BYTES) : stored;
    return head !== undefined && detect(head) !== 'no';
  } catch {
    return false;
  }
}

function readMember({ method, isEncrypted, size, data }: ZipEntry): Uint8Array {
  enforceLimit('inputBytes', size);
  if (isEncrypted) throw new MetafileError('damaged', 'it is encrypted');
  if (method !== ZipMethod.Stored && method !== ZipMethod.Deflated)
    throw new MetafileError('damaged', `it is compressed with ZIP method ${method}, which is not supported`);
  const bytes = orDamaged('its compression is damaged', () =>
    method === ZipMethod.Stored ? data() : host.inflate('raw', data(), size),
  );
  if (!bytes) throw new MetafileError('damaged', 'it is larger than the document says');
  return bytes;
}

function orDamaged<Result>(message: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new MetafileError('damaged', message, { cause: error });
  }
}

export { equationData } from './ole/equation.js';
export { isSpool, spoolPages } from './spool.js';
