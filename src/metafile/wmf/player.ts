import type { Steps } from '../../base/steps.js';
import type { Device } from '../gdi/device.js';
import { DeviceContext } from '../gdi/device-context.js';
import { ignoreRecord, playRecords, type RecordHandlers, type RecordSet } from '../gdi/record-handlers.js';
import type { Placement, Playback } from '../playback/playback.js';
import { bitmapRecords } from './bitmap-records.js';
import { drawingRecords } from './drawing-records.js';
import type { WmfFile } from './header.js';
import { objectRecords } from './object-records.js';
import { IGNORED_WMF_RECORDS, wmfRecordName } from './record-types.js';
import { WmfRecords } from './records.js';
import { stateRecords } from './state-records.js';
import { codePagesOfFonts, textRecords } from './text-records.js';

export const WMF_HANDLERS: RecordHandlers = {
  ...stateRecords,
  ...objectRecords,
  ...drawingRecords,
  ...bitmapRecords,
  ...textRecords,
};

const RECORD_SET: RecordSet = {
  handlerOf: ({ type }) => WMF_HANDLERS[type] ?? (IGNORED_WMF_RECORDS.has(type) ? ignoreRecord : undefined),
  nameOf: wmfRecordName,
};

export function playWmf(file: WmfFile, device: Device, playback: Playback, placement: Placement): Steps {
  playback.fonts.defaultCodePage.noteWhenNeeded(() => codePagesOfFonts(file));
  return playRecords(new WmfRecords(file), RECORD_SET, new DeviceContext(device, playback, placement));
}
