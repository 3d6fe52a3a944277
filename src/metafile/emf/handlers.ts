import type { RecordHandlers } from '../gdi/record-handlers.js';
import { bitmapRecords } from './bitmap-records.js';
import { drawingRecords } from './drawing-records.js';
import { objectRecords } from './object-records.js';
import { pathRecords } from './path-records.js';
import { stateRecords } from './state-records.js';
import { textRecords } from './text-records.js';

export const EMF_HANDLERS: RecordHandlers = {
  ...stateRecords,
  ...objectRecords,
  ...drawingRecords,
  ...pathRecords,
  ...bitmapRecords,
  ...textRecords,
};
