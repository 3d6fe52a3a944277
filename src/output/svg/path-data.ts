import { type Path, Verb } from '../../scene/path.js';

const [SPACE, MINUS, DOT, ZERO, NINE] = [' ', '-', '.', '0', '9'].map((character) => character.charCodeAt(0));
const [MOVE_TO, MOVE, LINE, LEVEL, UPRIGHT, CUBIC, CLOSE] = ['M', 'm', 'l', 'h', 'v', 'c', 'z'].map((letter) =>
  letter.charCodeAt(0),
);
/** Sign, ten digits, point and separator. */
const MAX_NUMBER_LENGTH = 13;
const MAX_HUNDREDTHS = 1e9;

// Path data is most of a picture's markup, so it is written as bytes rather than joined from strings.
let buffer = new Uint8Array(0);
let decoder: InstanceType<typeof TextDecoder> | undefined;

/** The `d` attribute, in relative steps of a hundredth. Steps are taken between rounded points, so they do not drift. */
export function pathData({ verbs, coords }: Path): string {
  const most = coords.length * MAX_NUMBER_LENGTH + verbs.length;
  if (buffer.length < most) buffer = new Uint8Array(2 * most);
  const bytes = buffer;
  let length = 0;
  let x = 0;
  let y = 0;
  let startX = 0;
  let startY = 0;
  for (let i = 0, at = 0, lastCommand = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === Verb.Close) {
      bytes[length++] = lastCommand = CLOSE;
      x = startX;
      y = startY;
      continue;
    }
    const end = verb === Verb.Cubic ? at + 4 : at;
    const dx = hundredths(coords[end]) - x;
    const dy = hundredths(coords[end + 1]) - y;
    let command = CUBIC;
    if (verb === Verb.Line) command = dy === 0 ? LEVEL : dx === 0 ? UPRIGHT : LINE;
    else if (verb === Verb.Move) {
      command = i === 0 ? MOVE_TO : MOVE;
      // More numbers after a move would be read as a line.
      lastCommand = 0;
      startX = x + dx;
      startY = y + dy;
    }
    if (command !== lastCommand) bytes[length++] = lastCommand = command;
    for (; at < end; at++) length = writeNumber(bytes, length, hundredths(coords[at]) - (at & 1 ? y : x));
    if (command !== UPRIGHT) length = writeNumber(bytes, length, dx);
    if (command !== LEVEL) length = writeNumber(bytes, length, dy);
    at += 2;
    x += dx;
    y += dy;
  }
  decoder ??= new TextDecoder();
  return decoder.decode(bytes.subarray(0, length));
}

function hundredths(value: number): number {
  const scaled = value * 100;
  return scaled > MAX_HUNDREDTHS ? MAX_HUNDREDTHS : scaled < -MAX_HUNDREDTHS ? -MAX_HUNDREDTHS : Math.round(scaled) | 0;
}

/** Gives where it ends. */
function writeNumber(bytes: Uint8Array, start: number, signed: number): number {
  let end = start;
  if (signed < 0) bytes[end++] = MINUS;
  else if (bytes[end - 1] <= NINE) bytes[end++] = SPACE;
  const value = signed < 0 ? -signed : signed;
  const fraction = value % 100;
  let whole = (value - fraction) / 100;
  if (whole > 0 || fraction === 0) {
    for (let power = 10; power <= whole; power *= 10) end++;
    let digit = end++;
    for (; whole >= 10; whole = (whole - (whole % 10)) / 10) bytes[digit--] = ZERO + (whole % 10);
    bytes[digit] = ZERO + whole;
  }
  if (fraction === 0) return end;
  const last = fraction % 10;
  bytes[end++] = DOT;
  bytes[end++] = ZERO + (fraction - last) / 10;
  if (last > 0) bytes[end++] = ZERO + last;
  return end;
}
