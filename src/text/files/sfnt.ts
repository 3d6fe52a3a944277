import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

const CollectionHeader = { NumFonts: 8, Offsets: 12 } as const;
const Directory = { NumTables: 4, Records: 12 } as const;
const TableRecord = { Offset: 8, Length: 12, Size: 16 } as const;
const TAG_LENGTH = 4;
const MAX_FONTS_IN_COLLECTION = 256;
/** Holds a collection's header, or the records of over 60 tables. */
const MAX_DIRECTORY_SIZE = CollectionHeader.Offsets + MAX_FONTS_IN_COLLECTION * 4;
/** A longer length is checked against the file's before the memory is allocated. */
const SMALL_READ = 1 << 20;

/** One font of a TrueType or OpenType file. A table is read from disk when it is first asked for. */
export class Sfnt {
  private readonly tables = new Map<string, Buffer>();

  private constructor(
    readonly path: string,
    /** Its number in a collection. */
    readonly index: number,
    /** The table records. */
    private readonly directory: Buffer,
  ) {}

  /** Reads the table `firstTag` while the file is open. Throws if the file cannot be read or is no font. */
  static allIn(path: string, firstTag: string): Sfnt[] {
    return withFile(path, (read) => {
      const header = read(0, MAX_DIRECTORY_SIZE);
      const isCollection = header.toString('latin1', 0, TAG_LENGTH) === 'ttcf';
      const length = isCollection
        ? Math.min(header.readUInt32BE(CollectionHeader.NumFonts), MAX_FONTS_IN_COLLECTION)
        : 1;
      return Array.from({ length }, (_, i) => {
        const offset = isCollection ? header.readUInt32BE(CollectionHeader.Offsets + i * 4) : 0;
        const start = isCollection ? read(offset, MAX_DIRECTORY_SIZE) : header;
        const end = Directory.Records + start.readUInt16BE(Directory.NumTables) * TableRecord.Size;
        const sfnt = new Sfnt(path, i, start.subarray(Directory.Records, end));
        sfnt.load(firstTag, read);
        return sfnt;
      });
    });
  }

  has(tag: string): boolean {
    return this.recordOf(tag) >= 0;
  }

  /** Empty if the font has no such table. */
  table(tag: string): Buffer {
    return this.tables.get(tag) ?? withFile(this.path, (read) => this.load(tag, read));
  }

  private recordOf(tag: string): number {
    let at = this.directory.indexOf(tag, 0, 'latin1');
    while (at > 0 && at % TableRecord.Size !== 0) at = this.directory.indexOf(tag, at + 1, 'latin1');
    return at;
  }

  private load(tag: string, read: ReadPart): Buffer {
    const at = this.recordOf(tag);
    const field = (offset: number): number => (at < 0 ? 0 : this.directory.readUInt32BE(at + offset));
    const table = read(field(TableRecord.Offset), field(TableRecord.Length));
    this.tables.set(tag, table);
    return table;
  }
}

type ReadPart = (offset: number, length: number) => Buffer;

function withFile<Result>(path: string, work: (read: ReadPart) => Result): Result {
  const file = openSync(path, 'r');
  try {
    return work((offset, length) => {
      const bytes = Buffer.allocUnsafe(length > SMALL_READ ? Math.min(length, fstatSync(file).size) : length);
      return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, offset));
    });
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
