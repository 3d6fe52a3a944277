import { EmfPlus, emfPlusRecordName, RecordFlag } from '../emfplus/records/record-types.js';
import { PlusRecords } from '../emfplus/records/records.js';
import type { RecordEntry } from '../playback/records.js';
import { emfPlusComment } from './comments.js';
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
  let emfPlus: EmfContents['emfPlus'];
  const cursor = new EmfRecords(file);
  for (let record = cursor.next(); record; record = cursor.next()) {
    const { offset, type, reader } = record;
    records.push({ offset, size: reader.length, type, name: emfRecordName(type) });
    const comment = emfPlusComment(record);
    const inner = comment && new PlusRecords(comment);
    for (let plus = inner?.next(); plus; plus = inner?.next()) {
      records.push({
        offset: offset + plus.offset,
        size: plus.size,
        type: plus.type,
        name: emfPlusRecordName(plus.type),
      });
      if (plus.type === EmfPlus.Header) emfPlus ??= plus.flags & RecordFlag.Dual ? 'dual' : 'only';
    }
  }
  return { emfPlus, records };
}
