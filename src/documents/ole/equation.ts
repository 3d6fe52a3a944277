import { ByteReader } from '../../base/byte-reader.js';
import { concatBytes, textOfUnits, viewOf } from '../../base/bytes.js';
import { isCompoundFile, openCompoundFile, type Storage } from '../compound/compound-file.js';
import { compoundFileOf } from '../compound/single-stream.js';
import { reading } from '../damage.js';
import { NATIVE_STREAM, nativeData } from './presentations.js';

const STREAM = 'Equation Native';
/** Where the fields of EQNOLEFILEHDR lie. */
const Header = { HeaderSize: 0, Version: 2, DataSize: 8 } as const;
const HEADER_SIZE = 28;
const HEADER_VERSION = 0x20000;
const LATEST_MTEF_VERSION = 5;
const EQUATION_CLASS = /Equation|MathType/;
/** The streams that name an object's class. */
const CLASS_STREAMS = ['\x01compobj', '\x01ole10fmtprogid'];
const MAX_CLASS_BYTES = 512;

/** The MTEF of an equation object; undefined for any other bytes. Throws a MetafileError if the object is damaged. */
export function equationData(bytes: Uint8Array): Uint8Array | undefined {
  const stream = isCompoundFile(bytes) ? equationStream(openCompoundFile(bytes)) : undefined;
  return stream && mtefOf(stream);
}

/** Throws a MetafileError if it is there but not whole. */
export function equationStream(storage: Storage): Uint8Array | undefined {
  const stream = storage.streams.get(STREAM.toLowerCase())?.read() ?? convertedStream(storage);
  if (stream) mtefOf(stream);
  return stream;
}

/** An object file for an equation that a document keeps as a storage of its own file. */
export function equationObject(stream: Uint8Array): Uint8Array {
  return compoundFileOf(STREAM, stream);
}

/** The same stream for an OLE 1 object, which holds bare MTEF. Undefined if it is no equation. */
export function streamOfOle1(className: string, native: Uint8Array): Uint8Array | undefined {
  if (!EQUATION_CLASS.test(className)) return undefined;
  if (native[0] === HEADER_SIZE) return native;
  if (!(native[0] > 0 && native[0] <= LATEST_MTEF_VERSION)) return undefined;
  const header = new Uint8Array(HEADER_SIZE);
  viewOf(header).setUint16(Header.HeaderSize, HEADER_SIZE, true);
  viewOf(header).setUint32(Header.Version, HEADER_VERSION, true);
  viewOf(header).setUint32(Header.DataSize, native.length, true);
  return concatBytes([header, native]);
}

/** An OLE 1 object that was put into a storage keeps its data as it was. */
function convertedStream({ streams }: Storage): Uint8Array | undefined {
  const native = streams.get(NATIVE_STREAM);
  if (!native) return undefined;
  const names = CLASS_STREAMS.map(
    (name) => streams.get(name)?.salvage().subarray(0, MAX_CLASS_BYTES) ?? new Uint8Array(),
  );
  const className = textOfUnits(concatBytes(names));
  return EQUATION_CLASS.test(className) ? streamOfOle1(className, nativeData(native.read())) : undefined;
}

function mtefOf(stream: Uint8Array): Uint8Array {
  return reading('the equation', () => {
    const native = new ByteReader(stream);
    const data = native.at(native.at(Header.HeaderSize).u16());
    // Not every writer fills the size in, or keeps it up to date.
    return data.bytes(Math.min(native.at(Header.DataSize).u32() || data.length, data.length));
  });
}
