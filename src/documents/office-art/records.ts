// The records of [MS-ODRAW], in which PowerPoint writes its whole document too.
import { ByteReader } from '../../base/byte-reader.js';
import { RecordError } from '../../base/errors.js';
import { enforceDocumentLimit } from '../limits.js';

export const Art = {
  DggContainer: 0xf000,
  BStoreContainer: 0xf001,
  DgContainer: 0xf002,
  SpgrContainer: 0xf003,
  SpContainer: 0xf004,
  Fbse: 0xf007,
  Fsp: 0xf00a,
  Fopt: 0xf00b,
  BlipFirst: 0xf018,
  BlipEmf: 0xf01a,
  BlipWmf: 0xf01b,
  BlipLast: 0xf117,
  TertiaryFopt: 0xf122,
} as const;

export const RECORD_HEADER_SIZE = 8;
const CONTAINER_VERSION = 0xf;

export interface ArtRecord {
  readonly type: number;
  readonly instance: number;
  readonly isContainer: boolean;
  /** Shorter than the record says if its parent ends first: writers get the lengths of containers wrong. */
  readonly body: Uint8Array;
  readonly isWhole: boolean;
}

export function readRecord(reader: ByteReader): ArtRecord {
  const [versionAndInstance, type, length] = [reader.u16(), reader.u16(), reader.u32()];
  const body = reader.bytes(Math.min(length, reader.remaining));
  const isContainer = (versionAndInstance & 0xf) === CONTAINER_VERSION;
  return { type, instance: versionAndInstance >> 4, isContainer, body, isWhole: body.length === length };
}

export function* recordsIn(bytes: Uint8Array): Generator<ArtRecord> {
  const reader = new ByteReader(bytes);
  while (reader.remaining >= RECORD_HEADER_SIZE) yield readRecord(reader);
}

/** The records of one type at any depth, in order, but not those inside each other. */
export function findRecords(bytes: Uint8Array, type: number): ArtRecord[] {
  const found: ArtRecord[] = [];
  const search = (within: Uint8Array, depth: number): void => {
    enforceDocumentLimit('recordDepth', depth);
    for (const record of recordsIn(within)) {
      if (record.type === type) enforceDocumentLimit('parts', found.push(record));
      else if (record.isContainer) search(record.body, depth + 1);
    }
  };
  search(bytes, 1);
  return found;
}

/**
 * Reads what offsets into a stream point at, once for each offset. Things that overlap are refused, as a small file
 * could otherwise have the same bytes read over and over.
 */
export function byOffset<Result>(stream: Uint8Array, read: (reader: ByteReader) => Result): (offset: number) => Result {
  const known = new Map<number, Result>();
  let taken = 0;
  return (offset) => {
    if (known.has(offset)) return known.get(offset) as Result;
    // One wrong length must not cost the rest of the stream.
    if (taken > stream.length * 4) throw new RecordError('its records overlap');
    const reader = new ByteReader(stream).at(offset);
    try {
      const result = read(reader);
      known.set(offset, result);
      return result;
    } finally {
      taken += reader.position;
    }
  };
}
