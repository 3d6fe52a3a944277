import type { ByteReader } from '../../base/byte-reader.js';
import { decodeFaceName } from '../../text/encodings/charsets.js';
import { CodePage } from '../../text/encodings/code-pages.js';
import { type Font, readLogFont } from '../gdi/font.js';
import type { RecordHandlers } from '../gdi/record-handlers.js';
import {
  changeTextState,
  drawText,
  readTextSteps,
  setTextJustification,
  TextOption,
  type TextOut,
} from '../gdi/text.js';
import { readPointYX } from './fields.js';
import type { WmfFile } from './header.js';
import { Wmf } from './record-types.js';
import { WmfRecords } from './records.js';

const FONT_FIELDS_SIZE = 18;
const MAX_FACE_NAME_SIZE = 32;
const BOX_SIZE = 8;

/** The name may be shorter than its field, and need not end in a zero. */
function readFont(record: ByteReader, systemCodePage: (name: Uint8Array) => number): Font {
  return readLogFont(record, 16, (charset) => {
    const field = record.rest().subarray(0, MAX_FACE_NAME_SIZE);
    return decodeFaceName(field.includes(0) ? field.subarray(0, field.indexOf(0)) : field, charset, systemCodePage);
  });
}

/** The code page that each font of the file implies. */
export function* codePagesOfFonts(file: WmfFile): Iterable<number | undefined> {
  const records = new WmfRecords(file);
  for (let record = records.next(); record; record = records.next()) {
    if (record.type !== Wmf.CreateFontIndirect || record.reader.remaining < FONT_FIELDS_SIZE) continue;
    yield readFont(record.reader, () => CodePage.Western).request.codePage;
  }
}

/** A string is padded to a whole word. */
function readString(record: ByteReader, length: number): Uint8Array {
  const bytes = record.bytes(length);
  record.skip(Math.min(length % 2, record.remaining));
  return bytes;
}

function readTextOut(record: ByteReader): TextOut {
  const content = readString(record, record.u16());
  return { content, origin: readPointYX(record), options: 0 };
}

function readExtTextOut(record: ByteReader): TextOut {
  const origin = readPointYX(record);
  const length = record.u16();
  const options = record.u16();
  // Some writers set the flags and leave the box out.
  const hasBox = options & (TextOption.Opaque | TextOption.Clipped) && record.remaining >= BOX_SIZE + length;
  const box = hasBox ? { left: record.i16(), top: record.i16(), right: record.i16(), bottom: record.i16() } : undefined;
  const content = readString(record, length);
  return { origin, options, box, content, ...readTextSteps(record, length, options, 16) };
}

export const textRecords: RecordHandlers = {
  [Wmf.CreateFontIndirect]: (record, dc) =>
    dc.objects.add(() => readFont(record, (name) => dc.playback.fonts.defaultCodePage.resolve(undefined, true, name))),
  [Wmf.SetTextAlign]: (record, dc) => changeTextState(dc, { align: record.u16() }),
  [Wmf.SetTextCharExtra]: (record, dc) => changeTextState(dc, { characterExtra: record.i16() }),
  [Wmf.SetTextJustification](record, dc) {
    const breakCount = record.i16();
    setTextJustification(dc, record.i16(), breakCount);
  },
  [Wmf.TextOut]: (record, dc) => drawText(dc, readTextOut(record)),
  [Wmf.ExtTextOut]: (record, dc) => drawText(dc, readExtTextOut(record)),
};
