// The records of a workbook, from [MS-XLS].
import { ByteReader } from '../../base/byte-reader.js';
import { viewOf } from '../../base/bytes.js';
import { RecordError } from '../../base/errors.js';
import { enforceDocumentLimit } from '../limits.js';

export const Biff = {
  Eof: 0x000a,
  FilePass: 0x002f,
  Continue: 0x003c,
  Obj: 0x005d,
  ImData: 0x007f,
  MsoDrawingGroup: 0x00eb,
  MsoDrawing: 0x00ec,
  TxO: 0x01b6,
  Bof: 0x0809,
  HfPicture: 0x0866,
  GelFrame: 0x1066,
} as const;

const HEADER_SIZE = 4;
/** FilePass comes straight after the first BOF, or after one record between them. */
const FILE_PASS_LATEST = 3;

export interface BiffRecord {
  readonly type: number;
  /** Its own data, then that of each Continue record behind it. */
  readonly pieces: Uint8Array[];
}

export function isEncryptedWorkbook(stream: Uint8Array): boolean {
  const reader = new ByteReader(stream);
  for (let i = 0; i < FILE_PASS_LATEST && reader.remaining >= HEADER_SIZE; i++) {
    if (reader.u16() === Biff.FilePass) return true;
    reader.skip(Math.min(reader.u16(), reader.remaining));
  }
  return false;
}

/** Adds the records of the wanted types to `records`, so that those before any damage are kept when it throws. */
export function collectRecords(stream: Uint8Array, wanted: ReadonlySet<number>, records: BiffRecord[]): void {
  const view = viewOf(stream);
  let [at, openSubstreams, pieceCount] = [0, 0, 0];
  let current: BiffRecord | undefined;
  while (at + HEADER_SIZE <= stream.length) {
    const [type, start] = [view.getUint16(at, true), at + HEADER_SIZE];
    at = start + view.getUint16(at + 2, true);
    if (type === Biff.Bof) openSubstreams++;
    if (type === Biff.Eof) openSubstreams = Math.max(0, openSubstreams - 1);
    if (type !== Biff.Continue) {
      // Whatever lies between the substreams and behind the last is padding.
      current = openSubstreams > 0 && wanted.has(type) ? { type, pieces: [] } : undefined;
      if (current) records.push(current);
    }
    if (!current) continue;
    current.pieces.push(stream.subarray(start, at));
    enforceDocumentLimit('parts', ++pieceCount);
  }
  if (openSubstreams > 0 || at === 0 || view.getUint16(0, true) !== Biff.Bof) throw new RecordError('it has no end');
}
