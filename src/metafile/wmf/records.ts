import { ByteReader } from '../../base/byte-reader.js';
import type { RawRecord, RecordCursor } from '../playback/records.js';
import { HEADER_WORDS, type WmfFile } from './header.js';
import { canonicalWmfType, Wmf } from './record-types.js';

const RECORD_HEADER_SIZE = 6;

/** Goes by the records' own sizes, as the header's file size is often wrong. */
export class WmfRecords implements RecordCursor {
  fault: string | undefined;
  private readonly file: ByteReader;
  private readonly statedEnd: number;
  private ended = false;

  constructor({ bytes, firstRecord, header }: WmfFile) {
    this.file = new ByteReader(bytes).seek(firstRecord);
    this.statedEnd = firstRecord + (header.fileSizeInWords - HEADER_WORDS) * 2;
  }

  next(): RawRecord | undefined {
    const { file } = this;
    const offset = file.position;
    if (this.ended) return undefined;
    if (file.remaining < RECORD_HEADER_SIZE) {
      // A file that lacks only its end record has lost nothing.
      return this.end(offset + RECORD_HEADER_SIZE < this.statedEnd ? 'the file is cut off' : undefined);
    }
    const size = file.u32() * 2;
    const type = canonicalWmfType(file.u16());
    file.seek(offset);
    if (size < RECORD_HEADER_SIZE) {
      const isPadding = file.rest().every((byte) => byte === 0);
      return this.end(
        isPadding && offset + RECORD_HEADER_SIZE >= this.statedEnd ? undefined : 'a record has an impossible size',
      );
    }
    if (size > file.remaining && (offset >= this.statedEnd || type === Wmf.Eof)) return this.end(undefined);
    this.ended = type === Wmf.Eof;
    if (size > file.remaining) this.end('the file is cut off');
    return { offset, type, reader: file.take(Math.min(size, file.remaining)).skip(RECORD_HEADER_SIZE) };
  }

  private end(fault: string | undefined): undefined {
    this.ended = true;
    this.fault = fault;
    return undefined;
  }
}
