import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

const CollectionHeader = { NumFonts: 8, Offsets: 12 } as const;
const Directory = { NumTables: 4, Records: 12 } as const;
const TableRecord = { Offset: 8, Length: 12, Size: 16 } as const;
const TAG_LENGTH = 4;
const MAX_FONTS_IN_COLLECTION = 256;

/** One font of a TrueType or OpenType file. A table is read from disk when it is first asked for. */
export class Sfnt {
  private readonly places = new Map<string, { readonly offset: number; readonly length: number }>();
  private readonly tables = new Map<string, Buffer>();

  private constructor(
    readonly path: string,
    /** Its number in a collection. */
    readonly index: number,
    offset: number,
  ) {
    const count = readPart(path, offset, Directory.Records).readUInt16BE(Directory.NumTables);
    const records = readPart(path, offset + Directory.Records, count * TableRecord.Size);
    for (let at = 0; at < records.length; at += TableRecord.Size) {
      this.places.set(records.toString('latin1', at, at + TAG_LENGTH), {
        offset: records.readUInt32BE(at + TableRecord.Offset),
        length: records.readUInt32BE(at + TableRecord.Length),
      });
    }
  }

  /** Throws if the file cannot be read or is no font. */
  static allIn(path: string): Sfnt[] {
    const header = readPart(path, 0, CollectionHeader.Offsets + MAX_FONTS_IN_COLLECTION * 4);
    if (header.toString('latin1', 0, TAG_LENGTH) !== 'ttcf') return [new Sfnt(path, 0, 0)];
    const length = Math.min(header.readUInt32BE(CollectionHeader.NumFonts), MAX_FONTS_IN_COLLECTION);
    return Array.from({ length }, (_, i) => new Sfnt(path, i, header.readUInt32BE(CollectionHeader.Offsets + i * 4)));
  }

  has(tag: string): boolean {
    return this.places.has(tag);
  }

  /** Empty if the font has no such table. */
  table(tag: string): Buffer {
    let table = this.tables.get(tag);
    if (!table) {
      const place = this.places.get(tag);
      table = place ? readPart(this.path, place.offset, place.length) : Buffer.alloc(0);
      this.tables.set(tag, table);
    }
    return table;
  }
}

function readPart(path: string, offset: number, length: number): Buffer {
  const file = openSync(path, 'r');
  try {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, fstatSync(file).size - offset)));
    return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, offset));
  } finally {
    closeSync(file);
  }
}

/** Font files are the user's and may be damaged or gone, which must cost no more than the font or the glyph. */
export function unlessDamaged<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
