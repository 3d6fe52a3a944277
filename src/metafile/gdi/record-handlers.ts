import type { ByteReader } from '../../base/byte-reader.js';
import type { Steps } from '../../base/steps.js';
import { type RawRecord, type RecordCursor, reportDamagedRecord } from '../playback/records.js';
import type { DeviceContext } from './device-context.js';
import { LineRun } from './line-run.js';

/** Reads a record's fields and makes one call. The reader spans the whole record and stands behind its type and size. */
export type RecordHandler = ((record: ByteReader, dc: DeviceContext, lines: LineRun) => void) & {
  readonly continuesLines?: true;
};

/** By record type. */
export type RecordHandlers = Readonly<Record<number, RecordHandler | undefined>>;

/** All that differs between playing a WMF and an EMF. */
export interface RecordSet {
  /** Undefined for a record that is not known. */
  handlerOf(record: RawRecord): RecordHandler | undefined;
  nameOf(type: number): string;
}

export const ignoreRecord: RecordHandler = () => {};

/** Marks the handler of MoveTo or LineTo, before which the lines so far need not be painted. */
export function lineRecord(handler: RecordHandler): RecordHandler {
  return Object.assign(handler, { continuesLines: true } as const);
}

const RECORDS_PER_STEP = 64;

export function* playRecords(records: RecordCursor, set: RecordSet, dc: DeviceContext): Steps {
  const { warnings } = dc.playback;
  const lines = new LineRun(dc);
  let count = 0;
  for (let record = records.next(); record; record = records.next()) {
    const handler = set.handlerOf(record);
    if (!handler?.continuesLines) lines.flush();
    try {
      if (handler) handler(record.reader, dc, lines);
      else warnings.add('unsupported-record', `skipped ${set.nameOf(record.type)}, which is not supported`);
    } catch (error) {
      reportDamagedRecord(error, set.nameOf(record.type), warnings);
    }
    if (++count % RECORDS_PER_STEP === 0) yield;
  }
  lines.flush();
  if (records.fault) warnings.add('truncated', `${records.fault}; the picture is drawn as far as it goes`);
}
