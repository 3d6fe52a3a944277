import type { Rect } from '../../scene/geometry.js';
import { type Path, Verb } from '../../scene/path.js';

const [SPACE, NEWLINE, MINUS, DOT, ZERO, MOVE, LINE, CURVE, CLOSE] = Array.from(' \n-.0mlch', (sign) =>
  sign.charCodeAt(0),
);
/** Sign, ten digits, point and separator. */
const MAX_NUMBER_LENGTH = 13;
const MAX_HUNDREDTHS = 1e9;
const FIRST_CAPACITY = 2048;

/** The bytes of a content stream. Paths are most of them, so they are not joined from strings. */
export class Operators {
  private buffer = new Uint8Array(FIRST_CAPACITY);
  length = 0;

  /** What is written so far; the next operator starts afresh. */
  take(): Uint8Array {
    const bytes = this.buffer.slice(0, this.length);
    this.length = 0;
    return bytes;
  }

  /** Whole operators with their operands. */
  write(line: string): this {
    const buffer = this.roomFor(line.length + 1);
    let at = this.length;
    for (let i = 0; i < line.length; i++) buffer[at++] = line.charCodeAt(i);
    buffer[at++] = NEWLINE;
    this.length = at;
    return this;
  }

  /** An operand in output pixels: a hundredth is finer than any zoom shows. */
  operand(value: number): this {
    this.length = writeLength(this.roomFor(MAX_NUMBER_LENGTH), this.length, value);
    return this;
  }

  rect({ left, top, right, bottom }: Rect): this {
    const [x, y] = [hundredths(left) / 100, hundredths(top) / 100];
    return this.operand(x)
      .operand(y)
      .operand(right - x)
      .operand(bottom - y)
      .write('re');
  }

  path({ verbs, coords }: Path): this {
    const buffer = this.roomFor(coords.length * MAX_NUMBER_LENGTH + verbs.length * 2);
    let at = this.length;
    for (let i = 0, next = 0; i < verbs.length; i++) {
      const verb = verbs[i];
      const end = next + (verb === Verb.Cubic ? 6 : verb === Verb.Close ? 0 : 2);
      while (next < end) at = writeLength(buffer, at, coords[next++]);
      buffer[at++] = verb === Verb.Line ? LINE : verb === Verb.Cubic ? CURVE : verb === Verb.Move ? MOVE : CLOSE;
      buffer[at++] = NEWLINE;
    }
    this.length = at;
    return this;
  }

  private roomFor(count: number): Uint8Array {
    if (this.length + count > this.buffer.length) {
      const larger = new Uint8Array(2 * this.buffer.length + count);
      larger.set(this.buffer.subarray(0, this.length));
      this.buffer = larger;
    }
    return this.buffer;
  }
}

function hundredths(value: number): number {
  return Math.round(Math.max(-MAX_HUNDREDTHS, Math.min(value * 100, MAX_HUNDREDTHS))) | 0;
}

/** Gives the position after the number and its separator. */
function writeLength(buffer: Uint8Array, start: number, length: number): number {
  let at = start;
  const signed = hundredths(length);
  if (signed < 0) buffer[at++] = MINUS;
  const value = Math.abs(signed);
  let whole = (value / 100) | 0;
  const fraction = value - whole * 100;
  if (whole > 0 || fraction === 0) {
    const first = at++;
    for (let power = 10; power <= whole; power *= 10) at++;
    for (let digit = at - 1; digit >= first; digit--, whole = (whole / 10) | 0) buffer[digit] = ZERO + (whole % 10);
  }
  if (fraction > 0) {
    buffer[at++] = DOT;
    buffer[at++] = ZERO + ((fraction / 10) | 0);
    if (fraction % 10 > 0) buffer[at++] = ZERO + (fraction % 10);
  }
  buffer[at++] = SPACE;
  return at;
}
