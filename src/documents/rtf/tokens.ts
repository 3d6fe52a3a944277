import { textOfUnits } from '../../base/bytes.js';

const [OPEN, CLOSE, BACKSLASH, SPACE, MINUS, ZERO] = [0x7b, 0x7d, 0x5c, 0x20, 0x2d, 0x30];
const [LOWER_A, LOWER_CASE_BIT] = [0x61, 0x20];
const LONGEST_WORD = 32;

export interface RtfHandler {
  open(): void;
  close(): void;
  word(name: string, parameter: number): void;
  /** Text, or the bytes behind `\bin`. */
  data(bytes: Uint8Array, isBinary: boolean): void;
  /** Text costs nothing while this is false. */
  readonly wantsData: boolean;
}

export function scanRtf(rtf: Uint8Array, handler: RtfHandler): void {
  for (let at = 0; at < rtf.length; ) {
    const start = at++;
    if (rtf[start] === OPEN) handler.open();
    else if (rtf[start] === CLOSE) handler.close();
    else if (rtf[start] === BACKSLASH) at = isLetter(rtf[at]) ? scanWord(rtf, at, handler) : at + 1;
    else {
      while (at < rtf.length && rtf[at] !== BACKSLASH && rtf[at] !== OPEN && rtf[at] !== CLOSE) at++;
      if (handler.wantsData) handler.data(rtf.subarray(start, at), false);
    }
  }
}

/** Gives the position behind it. */
function scanWord(rtf: Uint8Array, start: number, handler: RtfHandler): number {
  let [at, name, parameter] = [start, '', 0];
  for (; isLetter(rtf[at]); at++) if (name.length < LONGEST_WORD) name += String.fromCharCode(rtf[at]);
  const isNegative = rtf[at] === MINUS && isDigit(rtf[at + 1]);
  for (at += Number(isNegative); isDigit(rtf[at]); at++) parameter = parameter * 10 + rtf[at] - ZERO;
  if (rtf[at] === SPACE) at++;
  if (name !== 'bin') {
    handler.word(name, isNegative ? -parameter : parameter);
    return at;
  }
  const end = Math.min(rtf.length, isNegative ? at : at + parameter);
  if (handler.wantsData) handler.data(rtf.subarray(at, end), true);
  return end;
}

function isLetter(byte: number): boolean {
  const lower = byte | LOWER_CASE_BIT;
  return lower >= LOWER_A && lower < LOWER_A + 26;
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte < ZERO + 10;
}

export function isRtf(bytes: Uint8Array): boolean {
  // Only an opening brace, a byte-order mark or white space can start one, which spares other files the rest.
  const first = bytes[0];
  if (first !== OPEN && first !== 0xef && first !== SPACE && first !== 0x0d && first !== 0x0a) return false;
  return /^(\xef\xbb\xbf)?\s*\{\\rtf/.test(textOfUnits(bytes.subarray(0, 64)));
}

/** The data of a picture or an object: runs of hexadecimal digits or of bytes, decoded when they are needed. */
export class RtfData {
  private readonly runs: { bytes: Uint8Array; isBinary: boolean }[] = [];
  private digits = 0;

  get size(): number {
    return Math.floor(this.digits / 2);
  }

  add(bytes: Uint8Array, isBinary: boolean): void {
    let digits = isBinary ? bytes.length * 2 : 0;
    if (!isBinary) for (let i = 0; i < bytes.length; i++) if (bytes[i] > SPACE) digits++;
    if (digits > 0) this.runs.push({ bytes, isBinary });
    this.digits += digits;
  }

  /** Undefined if the text holds anything but digits and white space. */
  decode(): Uint8Array | undefined {
    const data = new Uint8Array(Math.ceil(this.digits / 2));
    let digits = 0;
    for (const { bytes, isBinary } of this.runs) {
      if (isBinary) {
        data.set(bytes, digits >> 1);
        digits += bytes.length * 2;
        continue;
      }
      for (let i = 0; i < bytes.length; i++) {
        if (bytes[i] <= SPACE) continue;
        const value = isDigit(bytes[i])
          ? bytes[i] - ZERO
          : isLetter(bytes[i])
            ? (bytes[i] | LOWER_CASE_BIT) - LOWER_A + 10
            : 16;
        if (value > 15) return undefined;
        data[digits >> 1] |= digits++ & 1 ? value : value << 4;
      }
    }
    return data.subarray(0, this.size);
  }
}
