import { ByteReader } from '../../base/byte-reader.js';
import { isCompoundFile, openCompoundFile, type Storage } from '../compound/compound-file.js';
import { compoundFileOf } from '../compound/single-stream.js';
import { reading } from '../damage.js';

const STREAM = 'Equation Native';
/** Where the fields of EQNOLEFILEHDR lie. */
const Header = { HeaderSize: 0, DataSize: 8 } as const;

/** The MTEF of an equation object; undefined for any other bytes. Throws a MetafileError if the object is damaged. */
export function equationData(bytes: Uint8Array): Uint8Array | undefined {
  const stream = isCompoundFile(bytes) ? equationStream(openCompoundFile(bytes)) : undefined;
  return stream && mtefOf(stream);
}

/** Throws a MetafileError if it is there but not whole. */
export function equationStream(storage: Storage): Uint8Array | undefined {
  const stream = storage.streams.get(STREAM.toLowerCase())?.read();
  if (stream) mtefOf(stream);
  return stream;
}

/** An object file for an equation that a document keeps as a storage of its own file. */
export function equationObject(stream: Uint8Array): Uint8Array {
  return compoundFileOf(STREAM, stream);
}

function mtefOf(stream: Uint8Array): Uint8Array {
  return reading('the equation', () => {
    const native = new ByteReader(stream);
    const data = native.at(native.at(Header.HeaderSize).u16());
    // Not every writer fills the size in, or keeps it up to date.
    return data.bytes(Math.min(native.at(Header.DataSize).u32() || data.length, data.length));
  });
}
