import type { PixelFormat } from './pixel-format.js';

const ADLER_MODULUS = 65_521;

/** Splits row after row into runs of one colour, and keeps zlib's checksum of those rows as unfiltered scanlines. */
export class RowRuns {
  /** The index of the pixel after each run. */
  readonly ends: Int32Array;
  /** Each run's packed colour. */
  readonly values: Int32Array;
  /** Adler-32's two sums. Within a row they pass 32 bits, but even the longest keeps them below 53. */
  private readonly sums = Float64Array.of(1, 0);

  constructor(
    private readonly colors: Int32Array,
    private readonly width: number,
    private readonly format: PixelFormat,
  ) {
    this.ends = new Int32Array(width);
    this.values = new Int32Array(width);
  }

  get adler32(): number {
    return (this.sums[1] << 16) | this.sums[0];
  }

  read(y: number): void {
    const { colors, ends, values, format, sums } = this;
    const { pixelSize } = format;
    let sum = sums[0];
    let total = sums[1] + sum;
    for (let at = y * this.width, end = at + this.width, run = 0; at < end; run++) {
      const next = endOfRun(colors, at, end);
      const value = format.pack(colors[at]);
      ends[run] = next;
      values[run] = value;
      const count = next - at;
      const second = (value >> 8) & 0xff;
      const third = (value >> 16) & 0xff;
      const fourth = (value >> 24) & 0xff;
      const bytes = (value & 0xff) + second + third + fourth;
      // What adding the run's bytes one by one would come to.
      total += count * (pixelSize * (sum + bytes * (count + 1) * 0.5) - second - 2 * third - 3 * fourth);
      sum += count * bytes;
      at = next;
    }
    sums[0] = sum - Math.floor(sum / ADLER_MODULUS) * ADLER_MODULUS;
    sums[1] = total - Math.floor(total / ADLER_MODULUS) * ADLER_MODULUS;
  }
}

function endOfRun(colors: Int32Array, start: number, end: number): number {
  const color = colors[start];
  let at = start + 1;
  if (at === end || colors[at] !== color) return at;
  // Nearly all pixels pass through here, so it is unrolled.
  while (
    at + 4 <= end &&
    colors[at] === color &&
    colors[at + 1] === color &&
    colors[at + 2] === color &&
    colors[at + 3] === color
  )
    at += 4;
  while (at < end && colors[at] === color) at++;
  return at;
}
