import type { Path } from '../../scene/path.js';
import { STIX_MATH } from '../files/bundled.js';
import { lineMetrics } from '../known-faces.js';
import { bar, borrowed, drawn, fitted, flipped, mirrored, symbolShape } from './drawing.js';
import { remembered, type SymbolSet, type SymbolShape } from './symbol-set.js';

// The bracket face of early equation editors, which set it at twice the size of the text. Its shapes are rebuilt from
// how equations use it, so their heights are estimates.

const Width = { Paren: 164, Brace: 240, Piece: 189, Integral: 134 } as const;
/** From the shortest sign to the tallest, the letters of the left and the right one. */
const PARENS = ['af', 'bg', 'ch', 'di', 'ej'];
const BRACES = ['kp', 'lq', 'mr', 'ns', 'ot'];
const BOTTOM = -100;
const Top = { Shortest: 400, Step: 50 } as const;
/** Pieces stand on the baseline and repeat every 480 units, so this height leaves no gap. */
const PIECE_HEIGHT = 500;

const upsideDown = (path: Path): Path => flipped(path, PIECE_HEIGHT / 2);
const paren = (): Path => drawn('M300 0 C0 250 0 750 300 1000 L320 985 C90 750 90 250 320 15');
const brace = (): Path =>
  drawn(
    'M330 0 C180 0 130 50 130 150 L130 370 C130 450 90 485 0 492 L0 508 C90 515 130 550 130 630 L130 850' +
      'C130 950 180 1000 330 1000 L330 984 C230 980 195 940 195 850 L195 630 C195 560 150 515 60 500' +
      'C150 485 195 440 195 370 L195 150 C195 60 230 20 330 16',
  );
const parenTop = (): Path => drawn('M30 0 L30 130 C30 290 80 410 175 500 L183 490 C100 400 62 290 62 130 L62 0');
const bracketTop = (): Path => drawn('M30 0 30 500 175 500 175 478 58 478 58 0');
const braceTop = (): Path => drawn('M80 0 L80 370 C80 455 120 500 200 500 L200 488 C135 483 110 445 110 370 L110 0');
const braceMiddle = (): Path =>
  drawn(
    'M80 0 L80 130 C80 200 50 238 0 244 L0 256 C50 262 80 300 80 370 L80 500 110 500 110 370' +
      'C110 305 80 262 30 250 C80 238 110 195 110 130 L110 0',
  );
const integralTop = (): Path =>
  drawn(
    'M76 0 L76 230 C76 400 110 500 190 500 C240 500 240 440 205 440 C180 440 190 480 165 478 C125 470 114 400 114 230 L114 0',
  );

/** The letters of a left and a right piece, what they spell, and the left one's shape. */
const PIECES: readonly (readonly [string, string, () => Path])[] = [
  ['FI', '⎛⎞', parenTop],
  ['GJ', '⎜⎟', () => bar(30, 0, 62, PIECE_HEIGHT)],
  ['HK', '⎝⎠', () => upsideDown(parenTop())],
  ['LO', '⎡⎤', bracketTop],
  ['MP', '⎢⎥', () => bar(30, 0, 58, PIECE_HEIGHT)],
  ['NQ', '⎣⎦', () => upsideDown(bracketTop())],
  ['RU', '⎧⎫', braceTop],
  ['SV', '⎨⎬', braceMiddle],
  ['TW', '⎩⎭', () => upsideDown(braceTop())],
  ['|', '⎪', () => bar(80, 0, 110, PIECE_HEIGHT)],
  ['X', '⌠', integralTop],
  ['Y', '⎮', () => bar(76, 0, 114, PIECE_HEIGHT)],
  ['Z', '⌡', () => mirrored(upsideDown(integralTop()), Width.Piece)],
];

function ofPair(letter: string, letters: string, texts: string, advance: number, left: Path): SymbolShape {
  const side = letters.indexOf(letter);
  return symbolShape(texts[side], advance, side === 0 ? left : mirrored(left, advance));
}

function wholeSign(letter: string, sizes: string[], texts: string, width: number, draw: () => Path) {
  const size = sizes.findIndex((letters) => letters.includes(letter));
  if (size < 0) return undefined;
  const left = fitted(draw(), [30, BOTTOM, width - 20, Top.Shortest + size * Top.Step]);
  return ofPair(letter, sizes[size], texts, width, left);
}

export const FENCES: SymbolSet = {
  name: 'Fences',
  family: STIX_MATH,
  metrics: lineMetrics([1638, 410, 400]),
  hasTrueWidths: true,
  symbol: remembered((byte, fonts) => {
    const letter = String.fromCharCode(byte);
    if (letter === ' ') return symbolShape(' ', Width.Paren);
    const integral = letter === 'z' && borrowed(fonts, '∫', [STIX_MATH]);
    if (integral) return symbolShape('∫', Width.Integral, fitted(integral.outline, [0, BOTTOM, 170, 500]));
    const piece = PIECES.find(([letters]) => letters.includes(letter));
    if (piece) return ofPair(letter, piece[0], piece[1], Width.Piece, piece[2]());
    return wholeSign(letter, PARENS, '()', Width.Paren, paren) ?? wholeSign(letter, BRACES, '{}', Width.Brace, brace);
  }),
};
