import type { ByteReader } from '../../base/byte-reader.js';
import { RecordError } from '../../base/errors.js';
import { latin1 } from '../../text/encodings/code-pages.js';
import { type Font, readLogFont } from '../gdi/font.js';
import type { RecordHandler, RecordHandlers } from '../gdi/record-handlers.js';
import {
  changeTextState,
  drawText,
  readTextSteps,
  setTextJustification,
  TextOption,
  type TextOut,
} from '../gdi/text.js';
import type { TextContent } from '../gdi/text-content.js';
import type { GraphicsMode } from '../gdi/text-space.js';
import { RECT_SIZE, readPoint, readRect, skipBounds } from './fields.js';
import type { EmfFile } from './header.js';
import { Emr } from './record-types.js';
import { EmfRecords } from './records.js';

const FACE_NAME_UNITS = 32;
const INDEX_AND_FIXED_FIELDS_SIZE = 32;
const GM_ADVANCED = 2;

type Characters = 'bytes' | 'utf16';

function readFont(record: ByteReader): Font {
  return readLogFont(record, 32, () => readFaceName(record));
}

function readFaceName(record: ByteReader): string {
  let name = '';
  while (name.length < FACE_NAME_UNITS && record.remaining >= 2) {
    const unit = record.u16();
    if (unit === 0) break;
    name += String.fromCharCode(unit);
  }
  return name;
}

/** The code page that each of the file's fonts implies. */
export function* codePagesOfFonts(file: EmfFile): Generator<number | undefined> {
  const records = new EmfRecords(file);
  for (let record = records.next(); record; record = records.next()) {
    const { type, reader } = record;
    if (type === Emr.ExtCreateFontIndirectW && reader.remaining >= INDEX_AND_FIXED_FIELDS_SIZE) {
      yield readFont(reader.skip(4)).request.codePage;
    }
  }
}

function readGraphicsMode(record: ByteReader): GraphicsMode {
  const isAdvanced = record.u32() === GM_ADVANCED;
  const exScale = record.f32();
  const aspect = Math.abs(record.f32() / exScale);
  return { isAdvanced, unitAspect: aspect > 0 && aspect < Infinity ? aspect : undefined };
}

function readContent(string: ByteReader, count: number, options: number, characters: Characters): TextContent {
  if (characters === 'bytes') return string.bytes(count);
  if (!(options & TextOption.GlyphIndex)) return string.utf16(count);
  string.require(count * 2);
  return Array.from({ length: count }, () => string.u16());
}

/** An EmrText object, whose string and steps lie elsewhere in the record. */
function readEmrText(record: ByteReader, characters: Characters, mode: GraphicsMode): TextOut {
  const origin = readPoint(record);
  const count = record.u32();
  const stringOffset = record.u32();
  const options = record.u32();
  // Writers disagree on whether ETO_NO_RECT drops the field; where the string starts tells.
  const hasBoxField = !(options & TextOption.NoRect) || stringOffset >= record.position + RECT_SIZE + 4;
  const field = hasBoxField ? readRect(record) : undefined;
  const box = options & TextOption.NoRect ? undefined : field;
  const stepsOffset = record.remaining >= 4 ? record.u32() : 0;
  const content = count > 0 ? readContent(record.at(stringOffset), count, options, characters) : '';
  const hasSteps = stepsOffset > 0 && stepsOffset < record.length;
  const steps = hasSteps ? readTextSteps(record.at(stepsOffset), count, options, 32) : {};
  return { origin, options, box, content, mode, ...steps };
}

function extTextOut(characters: Characters): RecordHandler {
  return (record, dc) => drawText(dc, readEmrText(record, characters, readGraphicsMode(skipBounds(record))));
}

function polyTextOut(characters: Characters): RecordHandler {
  return (record, dc) => {
    const mode = readGraphicsMode(skipBounds(record));
    let total = 0;
    for (let count = record.u32(); count > 0; count--) {
      const call = readEmrText(record, characters, mode);
      // Strings that share their bytes would make the work grow with the square of the record's size.
      total += call.content.length;
      if (total > record.length) throw new RecordError('its strings overlap');
      drawText(dc, call);
    }
  };
}

function readSmallTextOut(record: ByteReader): TextOut {
  const origin = readPoint(record);
  const count = record.u32();
  const options = record.u32();
  const mode = readGraphicsMode(record);
  const box = options & TextOption.NoRect ? undefined : readRect(record);
  const call = { origin, options, box, mode };
  if (!(options & TextOption.SmallChars)) return { ...call, content: readContent(record, count, options, 'utf16') };
  // Small characters are UTF-16 units or glyph indexes without their high byte, not text in a code page.
  const bytes = record.bytes(count);
  return { ...call, content: options & TextOption.GlyphIndex ? [...bytes] : latin1(bytes) };
}

export const textRecords: RecordHandlers = {
  [Emr.ExtCreateFontIndirectW]: (record, dc) => dc.objects.set(record.u32(), readFont(record)),
  [Emr.SetTextAlign]: (record, dc) => changeTextState(dc, { align: record.u32() }),
  [Emr.SetTextJustification]: (record, dc) => setTextJustification(dc, record.i32(), record.i32()),
  [Emr.ExtTextOutA]: extTextOut('bytes'),
  [Emr.ExtTextOutW]: extTextOut('utf16'),
  [Emr.PolyTextOutA]: polyTextOut('bytes'),
  [Emr.PolyTextOutW]: polyTextOut('utf16'),
  [Emr.SmallTextOut]: (record, dc) => drawText(dc, readSmallTextOut(record)),
};
