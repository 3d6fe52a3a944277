import { drawingRecords } from './drawing-records.js';
import type { PlusHandlers } from './record-handlers.js';
import { stateRecords } from './state-records.js';
import { textRecords } from './text-records.js';

export const EMF_PLUS_HANDLERS: PlusHandlers = { ...stateRecords, ...drawingRecords, ...textRecords };
