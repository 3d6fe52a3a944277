// Damage to binary data.
import type { Random } from './random.ts';

const EDGE_INTEGERS = [
  0, 1, -1, -2, 2, 0x7f, 0xff, 0x7fff, 0x8000, 0xffff, 0x10000, 1e6, -1e6, 0x7fffffff, -0x80000000,
];
const EDGE_FLOATS = [0, -1, 1e-30, 1e-4, 1e4, 1e9, -1e9, 3e38, Infinity, Number.NaN];
/** Enough bytes to find a field again in the file that it was copied from. */
const CONTEXT_SIZE = 16;

interface FieldEdit {
  readonly size: number;
  write(bytes: Buffer, at: number, random: Random): void;
}

const FIELD_EDITS: readonly FieldEdit[] = [
  { size: 1, write: (bytes, at, random) => bytes.writeUInt8(bytes[at] ^ (1 << random.below(8)), at) },
  { size: 2, write: (bytes, at, random) => bytes.writeUInt16LE(random.pick(EDGE_INTEGERS) & 0xffff, at) },
  {
    size: 2,
    write: (bytes, at, random) => bytes.writeUInt16LE((bytes.readUInt16LE(at) + random.below(33) - 16) & 0xffff, at),
  },
  { size: 4, write: (bytes, at, random) => bytes.writeInt32LE(random.pick(EDGE_INTEGERS), at) },
  { size: 4, write: (bytes, at, random) => bytes.writeInt32LE(random.below(2 ** (1 + random.below(32))) | 0, at) },
  { size: 4, write: (bytes, at, random) => bytes.writeFloatLE(random.pick(EDGE_FLOATS), at) },
];

/** Overwrites a field in place. `placeOf` says where one of that size lies. */
export function editField(bytes: Buffer, random: Random, placeOf: (size: number) => number): void {
  const { size, write } = random.pick(FIELD_EDITS);
  const at = placeOf(size);
  if (at + size <= bytes.length) write(bytes, at, random);
}

export function sometimesCut(bytes: Uint8Array, random: Random): Uint8Array {
  return random.oneIn(20) ? bytes.subarray(0, random.below(bytes.length)) : bytes;
}

/** Where `read` takes numbers from the file. They are a small share of a document, which blind edits would miss. */
export function fieldsRead(file: Buffer, read: () => void): number[] {
  const { getUint16, getUint32, getInt16, getInt32 } = DataView.prototype;
  const originals = { getUint16, getUint32, getInt16, getInt32 };
  const [offsets, copied] = [new Set<number>(), new Set<string>()];
  const watched = (get: DataView['getUint16']) =>
    function (this: DataView, at: number, isLittleEndian?: boolean): number {
      const start = this.byteOffset + at;
      if (this.buffer === file.buffer) offsets.add(start - file.byteOffset);
      else copied.add(Buffer.from(this.buffer).toString('latin1', start, start + CONTEXT_SIZE));
      return get.call(this, at, isLittleEndian);
    };
  for (const [name, get] of Object.entries(originals)) Object.assign(DataView.prototype, { [name]: watched(get) });
  try {
    read();
  } finally {
    Object.assign(DataView.prototype, originals);
  }
  for (const context of copied) offsets.add(file.indexOf(context, 0, 'latin1'));
  return [...offsets].filter((offset) => offset >= 0 && offset < file.length);
}
