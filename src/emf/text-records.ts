import { INITIAL_TEXT_STATE } from '../gdi/font.js';
import type { RecordHandlers } from '../gdi/record-handlers.js';
import { Emr } from './record-types.js';

export const textRecords: RecordHandlers = {
  [Emr.ExtCreateFontIndirectW]: (record, dc) => dc.objects.set(record.u32(), INITIAL_TEXT_STATE.font),
};
