import type { ByteReader } from '../../../base/byte-reader.js';

const RECORD_HEADER_SIZE = 12;

export interface PlusRecord {
  /** From the start of the comment. */
  readonly offset: number;
  readonly size: number;
  readonly type: number;
  readonly flags: number;
  /** What follows the type, flags and sizes. */
  readonly data: ByteReader;
}

/** Steps through the EMF+ records of one comment, from where its reader stands. */
export class PlusRecords {
  /** Whether a record's size made the rest unreadable. */
  isBroken = false;

  constructor(private readonly comment: ByteReader) {}

  next(): PlusRecord | undefined {
    const { comment } = this;
    if (comment.remaining < RECORD_HEADER_SIZE) return undefined;
    const offset = comment.position;
    const [type, flags, size, dataSize] = [comment.u16(), comment.u16(), comment.u32(), comment.u32()];
    const room = size - RECORD_HEADER_SIZE;
    if (room < 0 || room > comment.remaining) {
      const rest = comment.rest();
      this.isBroken = type !== 0 || rest.some((byte) => byte !== 0);
      return undefined;
    }
    // Not every writer fills in DataSize, so it is only trusted to tell the data from its padding.
    const isPadded = dataSize < room && room - dataSize < 4;
    const data = comment.take(room);
    return { offset, size, type, flags, data: isPadded ? data.at(0, dataSize) : data };
  }
}
