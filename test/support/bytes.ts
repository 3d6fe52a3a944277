// Little-endian fields. Every function takes any number of values and gives a Buffer.

export type Nested<T> = T | readonly Nested<T>[];
export type Numbers = Nested<number>;
export type Buffers = Nested<Uint8Array>;

export const flatten = <T>(nested: Nested<T>): T[] => ([nested] as unknown[]).flat(Infinity) as T[];

const fields =
  (size: number, write: (bytes: Buffer, value: number, at: number) => void) =>
  (...values: Numbers[]): Buffer => {
    const flat = flatten<number>(values);
    const bytes = Buffer.alloc(flat.length * size);
    for (const [i, value] of flat.entries()) write(bytes, value, i * size);
    return bytes;
  };

export const u8 = fields(1, (bytes, value, at) => bytes.writeUInt8(value & 0xff, at));
/** Signed or not. */
export const i16 = fields(2, (bytes, value, at) => bytes.writeUInt16LE(value & 0xffff, at));
/** Signed or not. */
export const i32 = fields(4, (bytes, value, at) => bytes.writeInt32LE(value | 0, at));
export const f32 = fields(4, (bytes, value, at) => bytes.writeFloatLE(value, at));

export const join = (...parts: Nested<Uint8Array>[]): Buffer => Buffer.concat(flatten<Uint8Array>(parts));

export function padTo(multiple: number, bytes: Uint8Array): Buffer {
  return join(bytes, Buffer.alloc((multiple - (bytes.length % multiple)) % multiple));
}

/** A COLORREF from 0xRRGGBB, the form in which tests write colours. */
export const colorRef = (rgb: number): number => ((rgb & 0xff) << 16) | (rgb & 0xff00) | ((rgb >> 16) & 0xff);
