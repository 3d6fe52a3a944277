// A CID-keyed font, from Adobe's technical note 5176, "The Compact Font Format Specification".
import { concatBytes } from '../../base/bytes.js';
import { pushInteger } from './charstring.js';

const OFFSET_SIZE = 4;
/** Version 1.0, the header's size, and that of offsets. */
const HEADER = [1, 0, 4, OFFSET_SIZE];
const ESCAPE = 12;
const Key = {
  FontBBox: [5],
  Charset: [15],
  CharStrings: [17],
  Private: [18],
  NominalWidth: [21],
  Ros: [ESCAPE, 30],
  CidCount: [ESCAPE, 34],
  FontDicts: [ESCAPE, 36],
  FontDictSelect: [ESCAPE, 37],
} as const;
const LONG_INTEGER = 29;
/** The standard strings come before a font's own. */
const FIRST_OWN_STRING = 391;
const CHARSET_OF_RANGES = 2;
const SELECT_OF_RANGES = 3;
const EMPTY_INDEX = [0, 0];

export interface CffGlyph {
  readonly width: number;
  readonly program: Uint8Array;
}

type Bytes = ArrayLike<number>;

/** Each glyph's CID is its index. There must be at least two, the first of which stands for a missing one. */
export function writeCff(name: string, box: readonly number[], glyphs: readonly CffGlyph[]): Uint8Array {
  const count = glyphs.length;
  const charset = [CHARSET_OF_RANGES, ...word(1), ...word(count - 2)];
  const select = [SELECT_OF_RANGES, ...word(1), ...word(0), 0, ...word(count)];
  const privateDict = entry(Key.NominalWidth, 0);
  const fontDicts = (privateAt: number) => index([[entry(Key.Private, privateDict.length, privateAt)]]);
  const front = (charsetAt: number): Bytes[] => {
    const selectAt = charsetAt + charset.length;
    const privateAt = selectAt + select.length;
    const fontDictsAt = privateAt + privateDict.length;
    const top = [
      entry(Key.Ros, FIRST_OWN_STRING, FIRST_OWN_STRING + 1, 0),
      entry(Key.FontBBox, ...box),
      entry(Key.CidCount, count),
      entry(Key.Charset, charsetAt),
      entry(Key.FontDictSelect, selectAt),
      entry(Key.FontDicts, fontDictsAt),
      entry(Key.CharStrings, fontDictsAt + lengthOf(fontDicts(0))),
    ];
    const strings = index([[ascii('Adobe')], [ascii('Identity')]]);
    return [HEADER, ...index([[ascii(name)]]), ...index([top]), ...strings, EMPTY_INDEX];
  };
  const charsetAt = lengthOf(front(0));
  const parts = [
    ...front(charsetAt),
    charset,
    select,
    privateDict,
    ...fontDicts(charsetAt + charset.length + select.length),
    ...index(glyphs.map(({ width, program }) => [pushInteger([], width), program])),
  ];
  return concatBytes(parts.map((part) => new Uint8Array(part)));
}

/** Every operand takes five bytes, so that a dictionary's size is known before its offsets are. */
function entry(key: readonly number[], ...operands: number[]): number[] {
  const bytes: number[] = [];
  for (const operand of operands) pushLong(bytes, operand, LONG_INTEGER);
  bytes.push(...key);
  return bytes;
}

/** Each item is given in parts. */
function index(items: readonly (readonly Bytes[])[]): Bytes[] {
  const table = [...word(items.length), OFFSET_SIZE];
  const parts: Bytes[] = [table];
  let offset = 1;
  pushLong(table, offset);
  for (const item of items) {
    offset += lengthOf(item);
    pushLong(table, offset);
    parts.push(...item);
  }
  return parts;
}

function pushLong(bytes: number[], value: number, prefix?: number): void {
  if (prefix) bytes.push(prefix);
  bytes.push((value >> 24) & 0xff, (value >> 16) & 0xff, (value >> 8) & 0xff, value & 0xff);
}

const word = (value: number): number[] => [value >> 8, value & 0xff];
const ascii = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));
const lengthOf = (parts: readonly Bytes[]): number => parts.reduce((sum, { length }) => sum + length, 0);
