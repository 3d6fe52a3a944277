import { ByteReader } from '../../../base/byte-reader.js';
import { concatBytes } from '../../../base/bytes.js';
import { RecordError } from '../../../base/errors.js';
import { lowByte } from '../fields.js';
import { RecordFlag } from '../records/record-types.js';

export const ObjectType = {
  Brush: 1,
  Pen: 2,
  Path: 3,
  Region: 4,
  Image: 5,
  Font: 6,
  StringFormat: 7,
  ImageAttributes: 8,
} as const;

/** An object that continues over several records. */
interface Pieces {
  /** Its type and id. */
  readonly key: number;
  readonly totalSize: number;
  readonly parts: Uint8Array[];
  size: number;
}

/** Holds objects as bytes: one that nothing draws with costs no time, and its faults no warning. */
export class ObjectTable {
  private readonly slots: { readonly type: number; readonly data: ByteReader }[] = [];
  private pieces: Pieces | undefined;

  define(data: ByteReader, flags: number): void {
    const key = flags & ~RecordFlag.Continued;
    const begun = this.pieces?.key === key ? this.pieces : undefined;
    this.pieces = undefined;
    if (flags & RecordFlag.Continued) {
      const totalSize = data.u32();
      this.addPiece(begun?.totalSize === totalSize ? begun : { key, totalSize, parts: [], size: 0 }, data);
    } else if (begun && begun.size + data.remaining >= begun.totalSize) {
      // Writers differ on whether the last piece has the flag, and on whether it then repeats the size.
      const repeatsSize = begun.size + data.remaining - 4 >= begun.totalSize && data.at(0).u32() === begun.totalSize;
      this.addPiece(begun, repeatsSize ? data.skip(4) : data);
    } else this.store(key, data);
  }

  /** The object's bytes, as one reader for as long as it stays in its slot. */
  find(id: number, type: number): ByteReader | undefined {
    const slot = this.slots[id];
    return slot?.type === type ? slot.data : undefined;
  }

  private addPiece(pieces: Pieces, data: ByteReader): void {
    pieces.size += data.remaining;
    pieces.parts.push(data.rest());
    const isComplete = pieces.size >= pieces.totalSize;
    this.store(pieces.key, new ByteReader(isComplete ? concatBytes(pieces.parts) : new Uint8Array()));
    if (!isComplete) this.pieces = pieces;
  }

  private store(key: number, data: ByteReader): void {
    this.slots[lowByte(key)] = { type: key >> 8, data };
  }
}

/** Makes a reader that parses each object once, and remembers a failure as well. */
export function parsedOnce<Context, Parsed>(
  read: (data: ByteReader, context: Context) => Parsed,
): (data: ByteReader, context: Context) => Parsed {
  const results = new WeakMap<ByteReader, Parsed | RecordError>();
  return (data, context) => {
    let result = results.get(data);
    if (result === undefined) {
      try {
        result = read(data, context);
      } catch (error) {
        if (!(error instanceof RecordError)) throw error;
        result = error;
      }
      results.set(data, result);
    }
    if (result instanceof RecordError) throw result;
    return result;
  };
}
