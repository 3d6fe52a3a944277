import type { Steps } from '../../base/steps.js';
import { IDENTITY } from '../../scene/matrix.js';
import { sameMatrix } from '../../scene/same.js';
import { PlusPlayer } from '../emfplus/player.js';
import { DeviceContext } from '../gdi/device-context.js';
import { ignoreRecord, playRecords, type RecordHandler } from '../gdi/record-handlers.js';
import type { Placement, Playback } from '../playback/playback.js';
import type { RawRecord } from '../playback/records.js';
import { emfPlusComment, isMultiFormats, playMultiFormats, surveyMultiFormats } from './comments.js';
import { deviceForStrayMirror, emfDevice, referenceDpi } from './frame.js';
import { EMF_HANDLERS } from './handlers.js';
import type { EmfFile } from './header.js';
import { Emr, emfRecordName, IGNORED_EMF_RECORDS } from './record-types.js';
import { EmfRecords } from './records.js';
import { codePagesOfFonts } from './text-records.js';

/** A dual file describes its picture twice. The GDI half is the poorer copy, kept for when the EMF+ half fails. */
export function* playEmf(file: EmfFile, playback: Playback, placement: Placement): Steps {
  playback.fonts.defaultCodePage.noteWhenNeeded(() => codePagesOfFonts(file));
  const { hasDrawn, rollBack } = playback.checkpoint();
  const playAgain = (half: Half): Steps<PlusPlayer> => {
    rollBack();
    return playHalf(half, file, playback, placement);
  };

  const { isDual, isDamaged } = yield* playHalf(playback.emfPlus ? 'emf+' : 'gdi', file, playback, placement);
  if (!isDual || (hasDrawn() && !isDamaged)) return;
  yield* playAgain('gdi');
  if (hasDrawn())
    playback.warnings.add('fallback', 'the EMF+ records cannot be played; their GDI copy is drawn instead');
  else if (isDamaged) yield* playAgain('emf+');
}

type Half = 'emf+' | 'gdi';

function* playHalf(half: Half, file: EmfFile, playback: Playback, placement: Placement): Steps<PlusPlayer> {
  const dc = new DeviceContext(emfDevice(file.header, playback.warnings), playback, placement);
  const { rollBack } = playback.checkpoint();
  const plus = yield* playInto(dc, half, file);
  const device = deviceForStrayMirror(file.header, dc);
  if (!device) return plus;
  rollBack();
  return yield* playInto(new DeviceContext(device, playback, placement), half, file);
}

function* playInto(dc: DeviceContext, half: Half, file: EmfFile): Steps<PlusPlayer> {
  const { playback } = dc;
  const { hasDrawn } = playback.checkpoint();
  const plus = new PlusPlayer({ playback, dpi: referenceDpi(file.header), placement: () => placementOfHeader(dc) });
  /** EMF+ records that start after GDI has drawn are a part of its picture, which goes on after them, ended or not. */
  let endOfPlus: number | undefined;
  const handlerOf = (record: RawRecord): RecordHandler | undefined => {
    const playsGdi = plus.playsGdi || record.offset > (endOfPlus ?? Infinity);
    if (record.type !== Emr.Comment) return playsGdi ? gdiHandlerOf(record) : ignoreRecord;
    const comment = emfPlusComment(record);
    if (comment) {
      endOfPlus ??= hasDrawn() ? lastEmfPlusOffset(file) : Infinity;
      return () => (half === 'emf+' ? plus.playComment(comment) : plus.skipComment(comment));
    }
    if (isMultiFormats(record)) return playsGdi ? playMultiFormats : surveyMultiFormats;
    return ignoreRecord;
  };
  yield* playRecords(new EmfRecords(file), { handlerOf, nameOf: emfRecordName }, dc);
  return plus;
}

function lastEmfPlusOffset(file: EmfFile): number {
  const records = new EmfRecords(file);
  let offset = 0;
  for (let record = records.next(); record; record = records.next()) if (emfPlusComment(record)) offset = record.offset;
  return offset;
}

/**
 * EMF+ records count in device pixels, whatever window and viewport GDI has. But a world transform before a header is
 * how GDI places a metafile that was played into this one.
 */
function placementOfHeader(dc: DeviceContext): Placement {
  return sameMatrix(dc.state.mapping.settings.world, IDENTITY)
    ? dc.placement
    : { transform: dc.toOutput, clip: dc.visibleArea };
}

function gdiHandlerOf({ type }: RawRecord): RecordHandler | undefined {
  return EMF_HANDLERS[type] ?? (IGNORED_EMF_RECORDS.has(type) ? ignoreRecord : undefined);
}
