import { concatBytes } from '../../base/bytes.js';
import { host } from '../../host/index.js';
import { type ZipEntry, ZipMethod } from './directory.js';
import { Flag, SEE_ZIP64, Signature, ZIP64_EXTRA_FIELD } from './format.js';

const Version = { Deflate: 20, Zip64: 45 } as const;
const SEE_ZIP64_COUNT = 0xffff;
const ZIP64_END_FIELDS_SIZE = 44;
const DEFLATE_LEVEL = 6;

/** The entry with other contents. It keeps its date, so that the same input gives the same archive. */
export function withContents(entry: ZipEntry, contents: Uint8Array, method: number, name = entry.name): ZipEntry {
  const stored = method === ZipMethod.Stored ? contents : host.deflate('raw', contents, DEFLATE_LEVEL);
  const isRenamed = name !== entry.name;
  return {
    ...entry,
    name,
    nameBytes: isRenamed ? new TextEncoder().encode(name) : entry.nameBytes,
    flags: isRenamed ? Flag.Utf8Name : entry.flags & Flag.Utf8Name,
    method,
    crc: host.crc32(contents),
    size: contents.length,
    storedSize: stored.length,
    data: () => stored,
  };
}

/** Copies each entry's data as it is stored. The archive must be smaller than 4 GiB. */
export function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  const members: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const entry of entries) {
    const { nameBytes, size, storedSize } = entry;
    const isLarge = size >= SEE_ZIP64;
    const extra = Uint8Array.from(isLarge ? [...u16(ZIP64_EXTRA_FIELD, 16), ...u64(size, storedSize)] : []);
    const version = isLarge ? Version.Zip64 : Version.Deflate;
    const fields = [
      ...u16(version, entry.flags & ~Flag.DataDescriptor, entry.method),
      ...u32(entry.modified, entry.crc, isLarge ? SEE_ZIP64 : storedSize, isLarge ? SEE_ZIP64 : size),
      ...u16(nameBytes.length, extra.length),
    ];
    const header = Uint8Array.from([...u32(Signature.LocalHeader), ...fields]);
    members.push(header, nameBytes, extra, entry.data());
    // No comment, the first disk, and no attributes.
    const place = [...u16(0, 0, 0), ...u32(0, offset)];
    directory.push(Uint8Array.from([...u32(Signature.DirectoryEntry), ...u16(version), ...fields, ...place]));
    directory.push(nameBytes, extra);
    offset += header.length + nameBytes.length + extra.length + storedSize;
  }
  const listing = concatBytes(directory);
  return concatBytes([...members, listing, endRecords(entries.length, listing.length, offset)]);
}

function endRecords(count: number, size: number, offset: number): Uint8Array {
  const shortCount = Math.min(count, SEE_ZIP64_COUNT);
  const end = [...u32(Signature.End), ...u16(0, 0, shortCount, shortCount), ...u32(size, offset), ...u16(0)];
  if (count < SEE_ZIP64_COUNT) return Uint8Array.from(end);
  return Uint8Array.from([
    ...[...u32(Signature.Zip64End), ...u64(ZIP64_END_FIELDS_SIZE), ...u16(Version.Zip64, Version.Zip64)],
    ...[...u32(0, 0), ...u64(count, count, size, offset)],
    ...[...u32(Signature.Zip64Locator, 0), ...u64(offset + size), ...u32(1)],
    ...end,
  ]);
}

const u16 = (...values: number[]): number[] => littleEndian(2, values);
const u32 = (...values: number[]): number[] => littleEndian(4, values);
const u64 = (...values: number[]): number[] => littleEndian(8, values);

function littleEndian(width: number, values: readonly number[]): number[] {
  const bytes: number[] = [];
  for (const value of values) for (let i = 0; i < width; i++) bytes.push(Math.floor(value / 256 ** i) % 256);
  return bytes;
}
