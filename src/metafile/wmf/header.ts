import { ByteReader } from '../../base/byte-reader.js';
import type { Rect } from '../../scene/geometry.js';

export const PLACEABLE_KEY = 0x9ac6cdd7;
const PLACEABLE_SIZE = 22;
export const HEADER_WORDS = 9;
const HEADER_SIZE = HEADER_WORDS * 2;
const EOF_WORDS = 3;
const MetafileType = { Memory: 1, Disk: 2 } as const;
const VERSIONS = [0x0100, 0x0300];

export interface PlaceableHeader {
  key: number;
  handle: number;
  boundingBox: Rect;
  unitsPerInch: number;
  checksum: number;
  /** The XOR of the ten words before the checksum. */
  expectedChecksum: number;
  checksumValid: boolean;
}

export interface WmfHeader {
  type: 'memory' | 'disk' | 'unknown';
  headerSizeInWords: number;
  version: number;
  fileSizeInWords: number;
  objectCount: number;
  largestRecordInWords: number;
}

export interface WmfFile {
  readonly format: 'wmf';
  readonly bytes: Uint8Array;
  readonly placeable: PlaceableHeader | undefined;
  readonly header: WmfHeader;
  readonly firstRecord: number;
  /** Whether every header field that could be checked holds a value that the specification allows. */
  readonly isSound: boolean;
}

/** Undefined if the bytes do not start with a WMF header. */
export function readWmf(bytes: Uint8Array): WmfFile | undefined {
  const file = new ByteReader(bytes);
  const isPlaceable = file.length >= PLACEABLE_SIZE && file.at(0).u32() === PLACEABLE_KEY;
  // GDI+ pads the placeable header to a multiple of four bytes.
  const start = (isPlaceable ? [PLACEABLE_SIZE, PLACEABLE_SIZE + 2] : [0]).find((at) =>
    startsHeader(file, at, isPlaceable),
  );
  if (start === undefined) return undefined;
  const header = readHeader(file.at(start));
  const isSound =
    header.type !== 'unknown' &&
    header.headerSizeInWords === HEADER_WORDS &&
    VERSIONS.includes(header.version) &&
    (isPlaceable || header.fileSizeInWords >= HEADER_WORDS + EOF_WORDS);
  const placeable = isPlaceable ? readPlaceable(file.at(0, PLACEABLE_SIZE)) : undefined;
  return { format: 'wmf', bytes, placeable, header, firstRecord: start + HEADER_SIZE, isSound };
}

function startsHeader(file: ByteReader, at: number, isPlaceable: boolean): boolean {
  if (at + HEADER_SIZE > file.length) return false;
  const { type, headerSizeInWords, version } = readHeader(file.at(at));
  const signs = [headerSizeInWords === HEADER_WORDS, type !== 'unknown', VERSIONS.includes(version)];
  // The placeable key vouches for the file, so any one field behind it may be wrong.
  return isPlaceable ? signs[0] || (signs[1] && signs[2]) : signs[0] && (signs[1] || signs[2]);
}

function readHeader(header: ByteReader): WmfHeader {
  const type = header.u16();
  return {
    type: type === MetafileType.Memory ? 'memory' : type === MetafileType.Disk ? 'disk' : 'unknown',
    headerSizeInWords: header.u16(),
    version: header.u16(),
    fileSizeInWords: header.u32(),
    objectCount: header.u16(),
    largestRecordInWords: header.u32(),
  };
}

function readPlaceable(header: ByteReader): PlaceableHeader {
  let expectedChecksum = 0;
  for (const words = header.at(0, PLACEABLE_SIZE - 2); words.remaining > 0; ) expectedChecksum ^= words.u16();
  const fields = {
    key: header.u32(),
    handle: header.u16(),
    boundingBox: { left: header.i16(), top: header.i16(), right: header.i16(), bottom: header.i16() },
    unitsPerInch: header.u16(),
    checksum: header.skip(4).u16(),
  };
  return { ...fields, expectedChecksum, checksumValid: fields.checksum === expectedChecksum };
}
