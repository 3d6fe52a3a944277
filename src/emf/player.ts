import type { Steps } from '../base/steps.js';
import { DeviceContext } from '../gdi/device-context.js';
import { Mapping } from '../gdi/mapping.js';
import { ignoreRecord, playRecords, type RecordHandler, type RecordSet } from '../gdi/record-handlers.js';
import type { Placement, Playback } from '../playback/playback.js';
import { referenceDpi } from './frame.js';
import { EMF_HANDLERS } from './handlers.js';
import type { EmfFile } from './header.js';
import { Emr, emfRecordName, IGNORED_EMF_RECORDS } from './record-types.js';
import { EmfRecords } from './records.js';

const EMF_PLUS_IDENTIFIER = 0x2b464d45;

const playComment: RecordHandler = (record, dc) => {
  if (record.remaining < 8 || record.skip(4).u32() !== EMF_PLUS_IDENTIFIER) return;
  dc.playback.warnings.add('unsupported-record', 'skipped EMF+ records, which are not supported');
};

const RECORD_SET: RecordSet = {
  handlerOf: ({ type }) =>
    type === Emr.Comment
      ? playComment
      : (EMF_HANDLERS[type] ?? (IGNORED_EMF_RECORDS.has(type) ? ignoreRecord : undefined)),
  nameOf: emfRecordName,
};

export function playEmf(file: EmfFile, playback: Playback, placement: Placement): Steps {
  const dc = new DeviceContext('emf', playback, placement, Mapping.initial(referenceDpi(file.header)));
  return playRecords(new EmfRecords(file), RECORD_SET, dc);
}
