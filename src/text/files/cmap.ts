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

export function readCharacterMap(cmap: Buffer): CharacterMap {
  let best: CharacterMap = { isSymbol: false, glyphIndex: () => 0 };
  for (let i = 0; i < cmap.readUInt16BE(Header.NumTables); i++) {
    const at = Header.Records + i * EncodingRecord.Size;
    const platform = cmap.readUInt16BE(at);
    if (platform !== Platform.Unicode && platform !== Platform.Windows) continue;
    const encoding = cmap.readUInt16BE(at + EncodingRecord.Encoding);
    const isSymbol = platform === Platform.Windows && encoding === WINDOWS_SYMBOL_ENCODING;
    const table = cmap.subarray(cmap.readUInt32BE(at + EncodingRecord.Offset));
    const format = table.readUInt16BE(0);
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

function findInSegments(table: Buffer, codePoint: number): number {
  const arraySize = table.readUInt16BE(SegmentTable.SegCountX2);
  const segment = findRange(arraySize / 2, (i) => table.readUInt16BE(SegmentTable.EndCodes + i * 2), codePoint);
  if (segment >= arraySize / 2) return 0;
  // Three more arrays follow the end codes and a word of padding: start codes, deltas and range offsets.
  const startAt = SegmentTable.EndCodes + 2 + arraySize + segment * 2;
  const rangeAt = startAt + 2 * arraySize;
  const start = table.readUInt16BE(startAt);
  if (codePoint < start) return 0;
  const delta = table.readUInt16BE(startAt + arraySize);
  const range = table.readUInt16BE(rangeAt);
  if (range === 0) return (codePoint + delta) & 0xffff;
  const index = table.readUInt16BE(rangeAt + range + (codePoint - start) * 2);
  return index && (index + delta) & 0xffff;
}

function findInGroups(table: Buffer, codePoint: number): number {
  const count = table.readUInt32BE(GroupTable.NumGroups);
  const field = (group: number, offset: number): number =>
    table.readUInt32BE(GroupTable.Groups + group * Group.Size + offset);
  const group = findRange(count, (i) => field(i, Group.End), codePoint);
  if (group >= count || codePoint < field(group, 0)) return 0;
  return field(group, Group.StartGlyph) + codePoint - field(group, 0);
}
