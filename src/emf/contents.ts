import type { RecordEntry } from '../playback/records.js';
import type { EmfFile } from './header.js';
import { emfRecordName } from './record-types.js';
import { EmfRecords } from './records.js';

export interface EmfContents {
  /** Undefined without EMF+ records. */
  readonly emfPlus: 'dual' | 'only' | undefined;
  /** EMF+ records follow the comment that holds them. */
  readonly records: RecordEntry[];
}

export function emfContents(file: EmfFile): EmfContents {
  const records: RecordEntry[] = [];
  const cursor = new EmfRecords(file);
  for (let record = cursor.next(); record; record = cursor.next()) {
    const { offset, type, reader } = record;
    records.push({ offset, size: reader.length, type, name: emfRecordName(type) });
  }
  return { emfPlus: undefined, records };
}
