import { INITIAL_TEXT_STATE } from '../gdi/font.js';
import type { RecordHandlers } from '../gdi/record-handlers.js';
import { Wmf } from './record-types.js';

export const textRecords: RecordHandlers = {
  [Wmf.CreateFontIndirect]: (_, dc) => dc.objects.add(() => INITIAL_TEXT_STATE.font),
};
