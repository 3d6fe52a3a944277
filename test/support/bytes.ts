// Little-endian fields. Every function takes any number of values and gives a Buffer.

const fields =
  (size, write) =>
  (...values) => {
    const flat = values.flat(Infinity);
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

export const join = (...parts) => Buffer.concat(parts.flat(Infinity));

export function padTo(multiple, bytes) {
  return join(bytes, Buffer.alloc((multiple - (bytes.length % multiple)) % multiple));
}

/** A COLORREF from 0xRRGGBB, the form in which tests write colours. */
export const colorRef = (rgb) => ((rgb & 0xff) << 16) | (rgb & 0xff00) | ((rgb >> 16) & 0xff);
