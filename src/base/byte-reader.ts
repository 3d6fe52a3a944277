import { textOfUnits } from './bytes.js';
import { RecordError } from './errors.js';

/** Reads little-endian fields in order from a window of bytes. Reading past its end throws a RecordError. */
export class ByteReader {
  private cursor: number;

  constructor(
    private readonly data: Uint8Array,
    private readonly start = 0,
    private readonly end = data.length,
    private readonly view: DataView = new DataView(data.buffer, data.byteOffset, data.byteLength),
  ) {
    this.cursor = start;
  }

  get length(): number {
    return this.end - this.start;
  }

  /** Counted from the start of the window. */
  get position(): number {
    return this.cursor - this.start;
  }

  get remaining(): number {
    return this.end - this.cursor;
  }

  /** Checks that `length` more bytes exist; call it before allocating for a count that the file states. */
  require(length: number): void {
    if (!(length >= 0 && length <= this.end - this.cursor)) throw new RecordError('it is shorter than its contents');
  }

  skip(length: number): this {
    this.advance(length);
    return this;
  }

  seek(position: number): this {
    this.cursor = this.start;
    return this.skip(position);
  }

  u8(): number {
    return this.data[this.advance(1)];
  }

  u16(): number {
    return this.view.getUint16(this.advance(2), true);
  }

  i16(): number {
    return this.view.getInt16(this.advance(2), true);
  }

  u32(): number {
    return this.view.getUint32(this.advance(4), true);
  }

  i32(): number {
    return this.view.getInt32(this.advance(4), true);
  }

  /** May be NaN or infinite; the scene drops figures that are. */
  f32(): number {
    return this.view.getFloat32(this.advance(4), true);
  }

  /** A view, not a copy. */
  bytes(length: number): Uint8Array {
    const from = this.advance(length);
    return this.data.subarray(from, from + length);
  }

  rest(): Uint8Array {
    return this.bytes(this.remaining);
  }

  utf16(units: number): string {
    const from = this.advance(units * 2);
    // Copied, as the units need not lie at an even address.
    return textOfUnits(new Uint16Array(new Uint8Array(this.data.subarray(from, from + units * 2)).buffer));
  }

  /** A reader of the next `length` bytes, which this one steps over. */
  take(length: number): ByteReader {
    const from = this.advance(length);
    return new ByteReader(this.data, from, from + length, this.view);
  }

  /** A reader of the bytes at `offset` from the start of the window, by default up to its end. This one stays put. */
  at(offset: number, length = this.length - offset): ByteReader {
    if (!(offset >= 0 && length >= 0 && offset + length <= this.length)) {
      throw new RecordError('it points outside itself');
    }
    return new ByteReader(this.data, this.start + offset, this.start + offset + length, this.view);
  }

  private advance(length: number): number {
    this.require(length);
    const from = this.cursor;
    this.cursor += length;
    return from;
  }
}
