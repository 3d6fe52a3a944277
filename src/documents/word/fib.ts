// The File Information Block, from [MS-DOC]: where everything else in a Word document lies.
import { ByteReader } from '../../base/byte-reader.js';
import { RecordError } from '../../base/errors.js';

const Base = { Version: 2, Flags: 10, Size: 32 } as const;
const Flag = { Encrypted: 0x100, SecondTable: 0x200 } as const;
const WORD_95_VERSION = 105;
/** Places in FibRgLw97. They count the characters of each story, and the stories follow each other in this order. */
export const Story = { MainText: 3, TextBoxes: 9, HeaderTextBoxes: 10 } as const;

/** Places in FibRgFcLcb97. */
export const Table = {
  PlcBteChpx: 12,
  Clx: 33,
  PlcSpaMom: 40,
  DggInfo: 50,
  PlcfTxbxTxt: 56,
  PlcfHdrtxbxTxt: 58,
} as const;

export interface FibBase {
  readonly isEncrypted: boolean;
  /** Word 6 and 95 have other tables. */
  readonly isBeforeWord97: boolean;
  readonly tableStream: string;
}

export interface Fib {
  /** The position of a story's first character. */
  startOf(story: number): number;
  table(which: number): ByteReader;
}

export function readFibBase(main: Uint8Array): FibBase {
  const base = new ByteReader(main).at(0, Base.Size);
  const flags = base.at(Base.Flags).u16();
  return {
    isEncrypted: (flags & Flag.Encrypted) !== 0,
    isBeforeWord97: base.at(Base.Version).u16() <= WORD_95_VERSION,
    tableStream: flags & Flag.SecondTable ? '1table' : '0table',
  };
}

export function readFib(main: Uint8Array, tableStream: Uint8Array): Fib {
  const fib = new ByteReader(main).skip(Base.Size);
  const counts = fib.skip(fib.u16() * 2).take(fib.u16() * 4);
  const tables = fib.take(fib.u16() * 8);
  const startOf = (story: number): number =>
    story > Story.MainText ? startOf(story - 1) + counts.at((story - 1) * 4).u32() : 0;
  const table = (which: number): ByteReader => {
    const [offset, length] = [tables.at(which * 8).u32(), tables.at(which * 8 + 4).u32()];
    return new ByteReader(tableStream).at(length === 0 ? 0 : offset, length);
  };
  return { startOf, table };
}

/** A PLC: ascending positions, and an item for the span between each two. */
export class Plc {
  readonly count: number;

  constructor(
    private readonly data: ByteReader,
    private readonly itemSize: number,
  ) {
    this.count = Math.max(0, Math.floor((data.length - 4) / (4 + itemSize)));
    if (data.length > 0 && data.length < 4) throw new RecordError('it is no list');
  }

  position(index: number): number {
    return this.data.seek(index * 4).u32();
  }

  item(index: number): ByteReader {
    return this.data.at((this.count + 1) * 4 + index * this.itemSize, this.itemSize);
  }

  /** The item whose span holds the position. */
  find(position: number): ByteReader | undefined {
    let [low, high] = [0, this.count];
    if (high === 0 || position < this.position(low) || position >= this.position(high)) return undefined;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.position(middle) <= position) low = middle;
      else high = middle;
    }
    return this.item(low);
  }
}
