import { ByteReader } from '../../base/byte-reader.js';
import { MetafileError, RecordError } from '../../base/errors.js';
import { Flag, SEE_ZIP64, Signature, ZIP64_EXTRA_FIELD } from './format.js';

const SIGNATURE_SIZE = 4;
const END_SIZE = 22;
const MAX_COMMENT_SIZE = 0xffff;
const ZIP64_LOCATOR_SIZE = 20;
/** Where a field lies in the end record, in its ZIP64 form, and in a local header. */
const Offset = { Directory: 16, Zip64Directory: 48, LocalNameLength: 26 } as const;
const MAX_MEMBERS = 200_000;

export const ZipMethod = { Stored: 0, Deflated: 8 } as const;

export interface ZipEntry {
  readonly name: string;
  /** The name as it is stored, which need not be UTF-8. */
  readonly nameBytes: Uint8Array;
  readonly flags: number;
  readonly method: number;
  /** The date and time, in the form of MS-DOS. */
  readonly modified: number;
  readonly crc: number;
  readonly isEncrypted: boolean;
  /** After inflation, as the directory states it. */
  readonly size: number;
  readonly storedSize: number;
  /** The bytes as they are stored. */
  data(): Uint8Array;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes.length >= 4 && [Signature.LocalHeader, Signature.End].some((s) => s === new ByteReader(bytes).u32());
}

/**
 * Reads the central directory, and inflates nothing. Damage throws a RecordError, too many members a MetafileError.
 * A directory that breaks off gives the entries before the break, unless it must be whole.
 */
export function readZipDirectory(bytes: Uint8Array, { mustBeWhole = false } = {}): ZipEntry[] {
  const file = new ByteReader(bytes);
  const directory = file.at(directoryOffset(file));
  const entries: ZipEntry[] = [];
  const names = new TextDecoder();
  while (directory.u32() === Signature.DirectoryEntry) {
    if (entries.push(readEntry(directory, file, names)) > MAX_MEMBERS)
      throw new MetafileError('limit-exceeded', `its members are over the limit of ${MAX_MEMBERS}`);
  }
  if (entries.length === 0 && file.at(0).u32() !== Signature.End) throw new RecordError('it has no directory');
  const next = file.at(file.length - directory.remaining - SIGNATURE_SIZE).u32();
  if (mustBeWhole && next !== Signature.End && next !== Signature.Zip64End) throw new RecordError('it breaks off');
  return entries;
}

function directoryOffset(file: ByteReader): number {
  const last = file.length - END_SIZE;
  for (let end = last; end >= Math.max(0, last - MAX_COMMENT_SIZE); end--) {
    if (file.at(end).u32() !== Signature.End) continue;
    const locator = file.at(Math.max(0, end - ZIP64_LOCATOR_SIZE));
    if (locator.u32() !== Signature.Zip64Locator) return file.at(end + Offset.Directory).u32();
    return readU64(file.at(readU64(locator.skip(4)) + Offset.Zip64Directory));
  }
  throw new RecordError('it has no directory');
}

function readEntry(entry: ByteReader, file: ByteReader, names: { decode(bytes: Uint8Array): string }): ZipEntry {
  const [flags, method, modified, crc] = [entry.skip(4).u16(), entry.u16(), entry.u32(), entry.u32()];
  const [shortStoredSize, shortSize] = [entry.u32(), entry.u32()];
  const [nameLength, extraLength, commentLength] = [entry.u16(), entry.u16(), entry.u16()];
  const shortOffset = entry.skip(8).u32();
  const nameBytes = entry.bytes(nameLength);
  const zip64 = zip64Fields(entry.take(extraLength));
  entry.skip(commentLength);
  const [size, storedSize, offset] = [shortSize, shortStoredSize, shortOffset].map((value) =>
    value === SEE_ZIP64 && zip64 ? readU64(zip64) : value,
  );
  const data = (): Uint8Array => {
    const local = file.at(offset).skip(Offset.LocalNameLength);
    return local.skip(local.u16() + local.u16()).bytes(storedSize);
  };
  const isEncrypted = (flags & Flag.Encrypted) !== 0;
  return {
    name: names.decode(nameBytes),
    nameBytes,
    flags,
    method,
    modified,
    crc,
    isEncrypted,
    size,
    storedSize,
    data,
  };
}

function zip64Fields(extra: ByteReader): ByteReader | undefined {
  while (extra.remaining >= 4) {
    const [id, field] = [extra.u16(), extra.take(Math.min(extra.u16(), extra.remaining))];
    if (id === ZIP64_EXTRA_FIELD) return field;
  }
  return undefined;
}

function readU64(reader: ByteReader): number {
  return reader.u32() + reader.u32() * 2 ** 32;
}
