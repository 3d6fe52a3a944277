import { ByteReader } from '../../base/byte-reader.js';
import type { RawRecord, RecordCursor } from '../playback/records.js';
import type { EmfFile } from './header.js';
import { Emr } from './record-types.js';

const RECORD_HEADER_SIZE = 8;
/** An EMR_EOF without a palette. */
const EOF_SIZE = 20;

/** Goes by the records' own sizes, as the header's file size and record count are often wrong. */
export class EmfRecords implements RecordCursor {
  fault: string | undefined;
  private readonly file: ByteReader;
  private readonly statedEnd: number;
  private ended = false;

  constructor({ bytes, header }: EmfFile) {
    this.file = new ByteReader(bytes);
    this.statedEnd = header.fileSize;
  }

  next(): RawRecord | undefined {
    const { file } = this;
    const offset = file.position;
    if (this.ended) return undefined;
    // A file that lacks only its end record has lost nothing.
    const isComplete = offset + EOF_SIZE >= this.statedEnd;
    if (file.remaining < RECORD_HEADER_SIZE) return this.end(isComplete ? undefined : 'the file is cut off');
    const type = file.u32();
    const size = file.u32();
    file.seek(offset);
    this.ended = type === Emr.Eof;
    if (size < RECORD_HEADER_SIZE) {
      const isPadding = this.ended || (isComplete && file.rest().every((byte) => byte === 0));
      return this.end(isPadding ? undefined : 'a record has an impossible size');
    }
    if (size > file.remaining && offset >= this.statedEnd && offset > 0) return this.end(undefined);
    if (size > file.remaining && !this.ended) this.end('the file is cut off');
    return { offset, type, reader: file.take(Math.min(size, file.remaining)).skip(RECORD_HEADER_SIZE) };
  }

  private end(fault: string | undefined): undefined {
    this.ended = true;
    this.fault = fault;
    return undefined;
  }
}
