import { textOfUnits, viewOf } from '../../base/bytes.js';
import type { ByteSource } from '../../host/host.js';

const CollectionHeader = { NumFonts: 8, Offsets: 12 } as const;
const Directory = { NumTables: 4, Records: 12 } as const;
const TableRecord = { Offset: 8, Length: 12, Size: 16 } as const;
const TAG_LENGTH = 4;
const MAX_FONTS_IN_COLLECTION = 256;
/** Holds a collection's header, or the records of over 60 tables. */
export const MAX_DIRECTORY_SIZE = CollectionHeader.Offsets + MAX_FONTS_IN_COLLECTION * 4;
/** Up to this size one read of a whole table is cheaper than a read for each glyph. */
const SMALL_TABLE = 1 << 20;

export function sourceOfBytes(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** Shorter than asked for at the end of the view, so that reading beyond it throws. */
export function subview(view: DataView, start: number, end = view.byteLength): DataView {
  const from = Math.min(start, view.byteLength);
  return new DataView(view.buffer, view.byteOffset + from, Math.max(0, Math.min(end, view.byteLength) - from));
}

/** The four letters as the number that a font stores. */
function tagNumber(tag: string): number {
  return (tag.charCodeAt(0) << 24) | (tag.charCodeAt(1) << 16) | (tag.charCodeAt(2) << 8) | tag.charCodeAt(3);
}

/** One font of a TrueType or OpenType file. A table is read when it is first asked for. */
export class Sfnt {
  private readonly tables = new Map<string, DataView>();

  private constructor(
    readonly source: ByteSource,
    /** Its number in a collection. */
    readonly index: number,
    /** The table records. */
    private readonly directory: DataView,
  ) {}

  /** `head` is the file's start. Throws if the file cannot be read or is no font. */
  static allIn(source: ByteSource, head = source.read(0, MAX_DIRECTORY_SIZE)): Sfnt[] {
    const header = viewOf(head);
    if (textOfUnits(head.subarray(0, TAG_LENGTH)) !== 'ttcf') return [new Sfnt(source, 0, recordsIn(header))];
    const length = Math.min(header.getUint32(CollectionHeader.NumFonts), MAX_FONTS_IN_COLLECTION);
    return Array.from({ length }, (_, i) => {
      const start = source.read(header.getUint32(CollectionHeader.Offsets + i * 4), MAX_DIRECTORY_SIZE);
      return new Sfnt(source, i, recordsIn(viewOf(start)));
    });
  }

  has(tag: string): boolean {
    return this.recordOf(tag) >= 0;
  }

  /** Empty if the font has no such table. */
  table(tag: string): DataView {
    let table = this.tables.get(tag);
    if (!table) {
      table = viewOf(this.source.read(this.field(tag, TableRecord.Offset), this.field(tag, TableRecord.Length)));
      this.tables.set(tag, table);
    }
    return table;
  }

  /** A stretch of a table, which spares reading all of a large one. */
  part(tag: string, start: number, end: number): DataView {
    if (this.tables.has(tag) || this.field(tag, TableRecord.Length) <= SMALL_TABLE)
      return subview(this.table(tag), start, end);
    return viewOf(this.source.read(this.field(tag, TableRecord.Offset) + start, Math.max(0, end - start)));
  }

  private field(tag: string, offset: number): number {
    const at = this.recordOf(tag);
    return at < 0 ? 0 : this.directory.getUint32(at + offset);
  }

  private recordOf(tag: string): number {
    const wanted = tagNumber(tag);
    for (let at = 0; at + TableRecord.Size <= this.directory.byteLength; at += TableRecord.Size)
      if (this.directory.getInt32(at) === wanted) return at;
    return -1;
  }
}

function recordsIn(start: DataView): DataView {
  return subview(start, Directory.Records, Directory.Records + start.getUint16(Directory.NumTables) * TableRecord.Size);
}

/** Font files are the user's and may be damaged or gone, which must cost no more than the font or the glyph. */
export function unlessDamaged<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
