// Print spool files, from [MS-EMFSPOOL].
import { ByteReader } from '../base/byte-reader.js';
import type { Finds } from './contents.js';
import { reading } from './damage.js';
import { enforceDocumentLimit } from './limits.js';
import { pictureOf } from './stated-size.js';

const VERSION = 0x00010000;
const HEADER_FIELDS_SIZE = 16;
/** The header holds two names. */
const MAX_HEADER_SIZE = 0x10000;
const Emri = { Metafile: 1, FormMetafile: 9, BwMetafile: 10, BwFormMetafile: 11, MetafileData: 12 } as const;

export function isSpool(bytes: Uint8Array): boolean {
  if (bytes.length < HEADER_FIELDS_SIZE) return false;
  const header = new ByteReader(bytes);
  const [version, size, ...nameOffsets] = [header.u32(), header.u32(), header.u32(), header.u32()];
  // An icon starts with the same four bytes.
  return (
    version === VERSION &&
    size >= HEADER_FIELDS_SIZE &&
    size < MAX_HEADER_SIZE &&
    nameOffsets.every((offset) => offset === 0 || (offset >= HEADER_FIELDS_SIZE && offset < size))
  );
}

/** The EMF of each page; undefined if the bytes are no spool file. Throws a MetafileError if it is damaged. */
export function spoolPages(bytes: Uint8Array): Uint8Array[] | undefined {
  return isSpool(bytes) ? reading('the spool file', () => [...pagesOf(bytes)]) : undefined;
}

export function readSpool(bytes: Uint8Array, finds: Finds): void {
  finds.attempt('the spool file', () => {
    for (const page of pagesOf(bytes)) finds.add({ ...pictureOf(page), format: 'emf', kind: 'page' });
  });
}

function* pagesOf(bytes: Uint8Array): Generator<Uint8Array> {
  const file = new ByteReader(bytes);
  const pageTypes: number[] = Object.values(Emri);
  let count = 0;
  for (file.seek(file.skip(4).u32()); skipPadding(file, bytes).remaining > 0; ) {
    const [type, data] = [file.u32(), file.bytes(file.u32())];
    if (!pageTypes.includes(type) || data.length === 0) continue;
    enforceDocumentLimit('members', ++count);
    yield data;
  }
}

/** No type starts with a zero, so that is padding: to a multiple of four bytes, or behind the last record. */
function skipPadding(file: ByteReader, bytes: Uint8Array): ByteReader {
  let at = file.position;
  while (at < bytes.length && bytes[at] === 0) at++;
  return file.seek(at);
}
