import { subview } from './sfnt.js';

const Header = { NumTables: 2, Records: 4 } as const;
const EncodingRecord = { Encoding: 2, Offset: 4, Size: 8 } as const;
const Platform = { Unicode: 0, Windows: 3 } as const;
const WINDOWS_SYMBOL_ENCODING = 0;
const Format = { Segments: 4, Groups: 12 } as const;
const SegmentTable = { SegCountX2: 6, EndCodes: 14 } as const;
const GroupTable = { NumGroups: 12, Groups: 16 } as const;
const Group = { End: 4, StartGlyph: 8, Size: 12 } as const;

export interface CharacterMap {
  /** A symbol font has no Unicode: it keeps its glyphs at U+F000 plus the byte. */
  readonly isSymbol: boolean;
  /** 0 for a character that the font lacks. */
  glyphIndex(codePoint: number): number;
}

export function readCharacterMap(cmap: DataView): CharacterMap {
  let best: CharacterMap = { isSymbol: false, glyphIndex: () => 0 };
  for (let i = 0; i < cmap.getUint16(Header.NumTables); i++) {
    const at = Header.Records + i * EncodingRecord.Size;
    const platform = cmap.getUint16(at);
    if (platform !== Platform.Unicode && platform !== Platform.Windows) continue;
    const encoding = cmap.getUint16(at + EncodingRecord.Encoding);
    const isSymbol = platform === Platform.Windows && encoding === WINDOWS_SYMBOL_ENCODING;
    const table = subview(cmap, cmap.getUint32(at + EncodingRecord.Offset));
    const format = table.getUint16(0);
    if (format === Format.Groups) return { isSymbol, glyphIndex: (codePoint) => findInGroups(table, codePoint) };
    if (format === Format.Segments) best = { isSymbol, glyphIndex: (codePoint) => findInSegments(table, codePoint) };
  }
  return best;
}

/** The first of `count` ranges that ends at or after the code point; `count` if there is none. */
function findRange(count: number, endOf: (range: number) => number, codePoint: number): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (endOf(middle) < codePoint) low = middle + 1;
    else high = middle;
  }
  return low;
}

function findInSegments(table: DataView, codePoint: number): number {
  const arraySize = table.getUint16(SegmentTable.SegCountX2);
  const segment = findRange(arraySize / 2, (i) => table.getUint16(SegmentTable.EndCodes + i * 2), codePoint);
  if (segment >= arraySize / 2) return 0;
  // Three more arrays follow the end codes and a word of padding: start codes, deltas and range offsets.
  const startAt = SegmentTable.EndCodes + 2 + arraySize + segment * 2;
  const rangeAt = startAt + 2 * arraySize;
  const start = table.getUint16(startAt);
  if (codePoint < start) return 0;
  const delta = table.getUint16(startAt + arraySize);
  const range = table.getUint16(rangeAt);
  if (range === 0) return (codePoint + delta) & 0xffff;
  const index = table.getUint16(rangeAt + range + (codePoint - start) * 2);
  return index && (index + delta) & 0xffff;
}

function findInGroups(table: DataView, codePoint: number): number {
  const count = table.getUint32(GroupTable.NumGroups);
  const field = (group: number, offset: number): number =>
    table.getUint32(GroupTable.Groups + group * Group.Size + offset);
  const group = findRange(count, (i) => field(i, Group.End), codePoint);
  if (group >= count || codePoint < field(group, 0)) return 0;
  return field(group, Group.StartGlyph) + codePoint - field(group, 0);
}
