import { ByteReader } from '../../base/byte-reader.js';
import { isCompoundFile, openCompoundFile, type Storage } from '../compound/compound-file.js';
import { reading } from '../damage.js';

const STREAM = 'equation native';
/** Where the fields of EQNOLEFILEHDR lie. */
const Header = { HeaderSize: 0, Version: 2, DataSize: 8 } as const;

/** The MTEF of an equation object; undefined for any other bytes. Throws a MetafileError if the object is damaged. */
export function equationData(bytes: Uint8Array): Uint8Array | undefined {
  return isCompoundFile(bytes) ? mtefIn(openCompoundFile(bytes)) : undefined;
}

function mtefIn(storage: Storage): Uint8Array | undefined {
  const stream = storage.streams.get(STREAM)?.read();
  if (!stream) return undefined;
  return reading('the equation', () => {
    const native = new ByteReader(stream);
    return native.at(native.at(Header.HeaderSize).u16()).rest();
  });
}
