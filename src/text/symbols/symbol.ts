import type { Path } from '../../scene/path.js';
import { type BundledFonts, STIX_MATH, TINOS } from '../files/bundled.js';
import { lineMetrics } from '../known-faces.js';
import { bar, borrowed, drawn, fitted, flipped, mirrored, symbolShape } from './drawing.js';
import { SYMBOL_METRICS } from './symbol-metrics.js';
import { remembered, type SymbolSet, type SymbolShape } from './symbol-set.js';

const Width = { Bracket: 384, Brace: 494, Integral: 686 } as const;

// The pieces of a tall sign share their stem's edges exactly and overlap in height, so no gap or step shows.
// Editors push an extender well into an end piece, which is why a parenthesis curves only in its outer half.
const parenTop = (): Path =>
  drawn('M40 -220 L40 260 C40 550 150 780 366 926 L382 902 C190 750 104 540 104 260 L104 -220');
const parenStem = (): Path => bar(40, -90, 104, 930);
const parenBottom = (): Path => flipped(parenTop(), 353);
const bracketTop = (): Path => drawn('M0 -90 0 926 341 926 341 876 56 876 56 -90');
const bracketStem = (): Path => bar(0, -90, 56, 930);
const bracketBottom = (): Path => flipped(bracketTop(), 423);
const braceTop = (): Path =>
  drawn('M198 -90 L198 660 C198 830 280 926 439 926 L439 900 C310 890 260 810 260 660 L260 -90');
const braceBottom = (): Path => flipped(braceTop(), 425);
const braceMiddle = (): Path =>
  drawn(
    'M198 -90 L198 180 C198 320 140 400 14 413 L14 437 C140 450 198 530 198 670 L198 935 260 935 260 670' +
      'C260 540 200 450 90 425 C200 400 260 310 260 180 L260 -90',
  );
const integralTop = (): Path =>
  drawn(
    'M332 -90 L332 380 C332 700 410 922 590 922 C660 922 715 885 715 830 C715 795 690 772 658 772' +
      'C600 772 610 880 555 880 C450 880 415 700 415 380 L415 -90',
  );

/** The pieces of a right-hand sign lie this far into their advance. */
const MirrorWidth = { Paren: 410, Bracket: 360, Brace: 458, Integral: 747 } as const;

const PIECES: Readonly<Record<number, (() => SymbolShape) | undefined>> = {
  32: () => symbolShape(' ', 250),
  96: () => symbolShape('‾', 500, bar(480, 861, 1090, 913)),
  189: () => symbolShape('⏐', 603, bar(280, -120, 336, 1010)),
  190: () => symbolShape('⎯', 1000, bar(-60, 220, 1050, 276)),
  214: () => symbolShape('√', 549, drawn('M10 400 180 490 385 110 478 913 515 913 405 -35 372 -35 125 420 24 370')),
  230: () => symbolShape('⎛', Width.Bracket, parenTop()),
  231: () => symbolShape('⎜', Width.Bracket, parenStem()),
  232: () => symbolShape('⎝', Width.Bracket, parenBottom()),
  233: () => symbolShape('⎡', Width.Bracket, bracketTop()),
  234: () => symbolShape('⎢', Width.Bracket, bracketStem()),
  235: () => symbolShape('⎣', Width.Bracket, bracketBottom()),
  236: () => symbolShape('⎧', Width.Brace, braceTop()),
  237: () => symbolShape('⎨', Width.Brace, braceMiddle()),
  238: () => symbolShape('⎩', Width.Brace, braceBottom()),
  239: () => symbolShape('⎪', Width.Brace, bar(198, -90, 260, 935)),
  243: () => symbolShape('⌠', Width.Integral, integralTop()),
  244: () => symbolShape('⎮', Width.Integral, bar(332, -90, 415, 975)),
  245: () => symbolShape('⌡', Width.Integral, mirrored(flipped(integralTop(), 420), MirrorWidth.Integral)),
  246: () => symbolShape('⎞', Width.Bracket, mirrored(parenTop(), MirrorWidth.Paren)),
  247: () => symbolShape('⎟', Width.Bracket, mirrored(parenStem(), MirrorWidth.Paren)),
  248: () => symbolShape('⎠', Width.Bracket, mirrored(parenBottom(), MirrorWidth.Paren)),
  249: () => symbolShape('⎤', Width.Bracket, mirrored(bracketTop(), MirrorWidth.Bracket)),
  250: () => symbolShape('⎥', Width.Bracket, mirrored(bracketStem(), MirrorWidth.Bracket)),
  251: () => symbolShape('⎦', Width.Bracket, mirrored(bracketBottom(), MirrorWidth.Bracket)),
  252: () => symbolShape('⎫', Width.Brace, mirrored(braceTop(), MirrorWidth.Brace)),
  253: () => symbolShape('⎬', Width.Brace, mirrored(braceMiddle(), MirrorWidth.Brace)),
  254: () => symbolShape('⎭', Width.Brace, mirrored(braceBottom(), MirrorWidth.Brace)),
};

/** Tinos has these only in a design that is not Times-like. */
const FROM_MATH_FONT = /[←-⇿ℵℑℜ℘♠-♦∞∫ϒϑϕϖ′″]/;

/** Bytes that the font leaves empty are blank on Windows too. */
function makeSymbol(byte: number, fonts: BundledFonts): SymbolShape {
  const metrics = SYMBOL_METRICS[byte];
  if (!metrics) return PIECES[byte]?.() ?? symbolShape('', 600);
  const [text, advance, ...box] = metrics;
  const shape = borrowed(fonts, text, FROM_MATH_FONT.test(text) ? [STIX_MATH] : [TINOS, STIX_MATH]);
  return symbolShape(text, advance, shape && fitted(shape.outline, box));
}

export const SYMBOL: SymbolSet = {
  name: 'Symbol',
  family: TINOS,
  metrics: lineMetrics([2059, 450, 1229]),
  hasTrueWidths: true,
  symbol: remembered(makeSymbol),
};
