import { type Path, Verb } from '../../scene/path.js';

const [SPACE, MINUS, DOT, ZERO] = [' ', '-', '.', '0'].map((character) => character.charCodeAt(0));
const [MOVE_TO, MOVE, LINE, LEVEL, UPRIGHT, CUBIC, CLOSE] = ['M', 'm', 'l', 'h', 'v', 'c', 'z'].map((letter) =>
  letter.charCodeAt(0),
);
/** Sign, ten digits, point and separator. */
const MAX_NUMBER_LENGTH = 13;
const MAX_HUNDREDTHS = 1e9;

// Path data is most of a picture's markup, so it is written as bytes rather than joined from strings.
let buffer = new Uint8Array(0);
let decoder: InstanceType<typeof TextDecoder> | undefined;
let length = 0;
let lastCommand = 0;

/** The `d` attribute, in relative steps of a hundredth. Steps are taken between rounded points, so they do not drift. */
export function pathData({ verbs, coords }: Path): string {
  if (verbs.length === 0) return '';
  const most = coords.length * MAX_NUMBER_LENGTH + verbs.length;
  if (buffer.length < most) buffer = new Uint8Array(2 * most);
  length = 0;
  lastCommand = 0;
  let x = hundredths(coords[0]);
  let y = hundredths(coords[1]);
  let startX = x;
  let startY = y;
  writeCommand(MOVE_TO);
  writePair(x, y);
  for (let i = 1, at = 2; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === Verb.Close) {
      writeCommand(CLOSE);
      x = startX;
      y = startY;
      continue;
    }
    if (verb === Verb.Cubic) {
      writeCommand(CUBIC);
      for (const end = at + 4; at < end; at += 2) writePair(hundredths(coords[at]) - x, hundredths(coords[at + 1]) - y);
    }
    const nextX = hundredths(coords[at++]);
    const nextY = hundredths(coords[at++]);
    if (verb === Verb.Move) {
      // More numbers after a move would be read as a line.
      lastCommand = 0;
      writeCommand(MOVE);
      startX = nextX;
      startY = nextY;
    }
    if (verb === Verb.Line) writeLine(nextX - x, nextY - y);
    else writePair(nextX - x, nextY - y);
    x = nextX;
    y = nextY;
  }
  decoder ??= new TextDecoder();
  return decoder.decode(buffer.subarray(0, length));
}

function hundredths(value: number): number {
  return Math.round(Math.max(-MAX_HUNDREDTHS, Math.min(value * 100, MAX_HUNDREDTHS))) | 0;
}

function writeLine(dx: number, dy: number): void {
  writeCommand(dy === 0 ? LEVEL : dx === 0 ? UPRIGHT : LINE);
  if (dx !== 0 && dy !== 0) writePair(dx, dy);
  else writeNumber(dx || dy);
}

function writeCommand(command: number): void {
  if (command !== lastCommand) buffer[length++] = command;
  lastCommand = command;
}

function writePair(x: number, y: number): void {
  writeNumber(x);
  writeNumber(y);
}

function writeNumber(signed: number): void {
  if (signed < 0) buffer[length++] = MINUS;
  else if (buffer[length - 1] !== lastCommand) buffer[length++] = SPACE;
  const value = Math.abs(signed);
  const whole = (value / 100) | 0;
  const fraction = value - whole * 100;
  if (whole > 0 || fraction === 0) {
    for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) length++;
    let digit = length++;
    for (let rest = whole; digit === length - 1 || rest > 0; rest = (rest / 10) | 0)
      buffer[digit--] = ZERO + (rest % 10);
  }
  if (fraction === 0) return;
  buffer[length++] = DOT;
  buffer[length++] = ZERO + ((fraction / 10) | 0);
  if (fraction % 10 > 0) buffer[length++] = ZERO + (fraction % 10);
}
