// The characters that stand for pictures and objects in a Word document's text, and what their properties point at.
import { ByteReader } from '../../base/byte-reader.js';
import { RecordError } from '../../base/errors.js';
import { enforceDocumentLimit } from '../limits.js';
import { type Fib, Plc, Table } from './fib.js';

export const Character = { Picture: 0x01, FieldSeparator: 0x14, FieldEnd: 0x15 } as const;
const Sprm = { CFData: 0x0806, CFOle2: 0x080a, CPicLocation: 0x6a03 } as const;
/** By the top three bits of a sprm; 0 means that a byte gives the size. */
const OPERAND_SIZES = [1, 1, 2, 4, 2, 2, 0, 3];
const CLXT_PRC = 1;
const PCD_SIZE = 8;
const COMPRESSED_FLAG = 0x40000000;
const PAGE_SIZE = 512;
const PAGE_NUMBER_MASK = 0x3fffff;

interface Properties {
  /** An offset into the Data stream, or the number of an object. */
  location?: number;
  isObject?: boolean;
  /** The location holds a form field or a hyperlink. */
  isData?: boolean;
}

export interface Mark extends Properties {
  readonly character: number;
  readonly position: number;
}

/** In the order of the text. */
export function* marksOf(main: Uint8Array, fib: Fib): Generator<Mark> {
  const clx = fib.table(Table.Clx);
  const changes: Properties[] = [];
  while (clx.u8() === CLXT_PRC) enforceDocumentLimit('parts', changes.push(readProperties(clx.take(clx.u16()))));
  const pieces = new Plc(clx.take(clx.u32()), PCD_SIZE);
  const pages = new Plc(fib.table(Table.PlcBteChpx), 4);
  const stream = new ByteReader(main);
  if (pieces.position(pieces.count) > main.length) throw new RecordError('it is longer than its stream');
  let count = 0;
  for (let i = 0; i < pieces.count; i++) {
    const piece = pieces.item(i).skip(2);
    const [where, prm] = [piece.u32(), piece.u16()];
    const [start, width] = where & COMPRESSED_FLAG ? [(where - COMPRESSED_FLAG) >>> 1, 1] : [where, 2];
    const first = pieces.position(i);
    const text = stream.at(start, (pieces.position(i + 1) - first) * width).rest();
    for (let at = 0; at < text.length; at += width) {
      const character = text[at];
      if (character > Character.FieldEnd || (width === 2 && text[at + 1] !== 0)) continue;
      if (character !== Character.Picture && character < Character.FieldSeparator) continue;
      enforceDocumentLimit('marks', ++count);
      // A fast save leaves the pages as they were, and notes its changes with the piece.
      const change = prm & 1 ? changes[prm >> 1] : undefined;
      yield { character, position: first + at / width, ...propertiesAt(start + at, pages, stream), ...change };
    }
  }
}

function propertiesAt(offset: number, pages: Plc, stream: ByteReader): Properties {
  const number = pages.find(offset)?.u32();
  if (number === undefined) return {};
  const page = stream.at((number & PAGE_NUMBER_MASK) * PAGE_SIZE, PAGE_SIZE);
  const runCount = page.at(PAGE_SIZE - 1).u8();
  const wordOffset = new Plc(page.at(0, 4 + runCount * 5), 1).find(offset)?.u8();
  if (!wordOffset) return {};
  return readProperties(page.seek(wordOffset * 2).take(page.u8()));
}

function readProperties(list: ByteReader): Properties {
  const properties: Properties = {};
  while (list.remaining > 2) {
    const sprm = list.u16();
    const size = OPERAND_SIZES[sprm >> 13] || list.u8();
    if (size > list.remaining) break;
    const operand = list.take(size);
    if (sprm === Sprm.CPicLocation) properties.location = operand.i32();
    if (sprm === Sprm.CFOle2) properties.isObject = (operand.u8() & 1) === 1;
    if (sprm === Sprm.CFData) properties.isData = (operand.u8() & 1) === 1;
  }
  return properties;
}
