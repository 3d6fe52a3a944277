import type { Path } from '../../scene/path.js';
import { type BundledFonts, STIX_MATH, TINOS } from '../files/bundled.js';
import { lineMetrics } from '../known-faces.js';
import { bar, borrowed, drawn, fitted, flipped, mirrored, moved, oval, symbolShape, together } from './drawing.js';
import { characterIn, type Encoding, remembered, type SymbolSet, type SymbolShape } from './symbol-set.js';

/** The characters that are drawn as the maths font has them. */
const PLAIN: Encoding = {
  58: '∼≃⊲≪⊳≫≜≙≐ ƛ     ℧     ∥∵∡∢  △□▭▱↗↙⤢↘↖⤡‵↦↕⇕○⊙≻∙ℏ   ℓ∓ ∘≺',
  128: '⇄⥂⥄⇌⇌⇌',
  161: 'ℝℤℂℚℕ ⟦⟧',
  232: 'ŠÝÞÐšýþðﬁﬂı¹²³½¼¾⁄¦˝˘ˇ˚˛',
};

const Width = { Accent: 333, Arrow: 460, Shaft: 330, Tip: 450, Dots: 1000, Bracket: 400 } as const;
/** Arrows and braces lie about the baseline; the equation editor lifts them to their place. */
const SHAFT_HEIGHT = 100;
const BRACE_HEIGHT = -20;

function fit(fonts: BundledFonts, text: string, advance: number, box: number[], model = text): SymbolShape {
  const shape = borrowed(fonts, model, [STIX_MATH, TINOS]);
  return symbolShape(text, advance, shape && fitted(shape.outline, box));
}

const piece = (text: string, advance: number, outline: Path): SymbolShape => ({
  ...symbolShape(text, advance, outline),
  joinsNext: true,
});
const dots = (...places: [number, number][]): Path => together(...places.map(([x, y]) => oval(x, y, 55)));

const arrow = (): Path =>
  drawn(
    'M0 82 0 118 350 118 C320 145 300 175 285 210 L312 215 C345 160 395 120 460 100 C395 80 345 40 312 -15 L285 -10 C300 25 320 55 350 82',
  );
const harpoon = (): Path =>
  drawn('M0 82 0 118 360 118 C325 145 300 175 285 210 L312 215 C345 160 395 115 460 96 L460 82');
const doubleArrow = (): Path => {
  const head = drawn(
    'M230 82 230 118 350 118 C320 145 300 175 285 210 L312 215 C345 160 395 120 460 100 C395 80 345 40 312 -15 L285 -10 C300 25 320 55 350 82',
  );
  return together(head, mirrored(head, Width.Arrow));
};
const leftwards = (path: Path): Path => mirrored(path, Width.Arrow);
const barbDown = (): Path => flipped(harpoon(), SHAFT_HEIGHT);
/** A harpoon for long reaction arrows, which lie on the maths axis. */
const onAxis = (path: Path): Path => moved(path, 0, 150);

/** The left end of a brace under something. */
const braceTip = (): Path => drawn('M0 160 L22 166 C70 50 170 12 330 12 L460 12 460 -52 330 -52 C150 -52 40 20 0 160');
const braceRightTip = (): Path => mirrored(braceTip(), Width.Tip);
const bracePoint = (): Path =>
  drawn(
    'M-10 -52 -10 12 120 12 C280 12 400 -30 450 -130 C500 -30 620 12 780 12 L910 12 910 -52 780 -52 C620 -52 505 -90 461 -206 L439 -206 C395 -90 280 -52 120 -52',
  );
const wholeBrace = (): Path =>
  drawn(
    'M0 150 L20 154 C45 50 100 12 200 12 L320 12 C410 12 470 -25 500 -110 C530 -25 590 12 680 12 L800 12 C900 12 955 50 980 154' +
      'L1000 150 C980 10 910 -48 800 -48 L680 -48 C590 -48 530 -90 510 -190 L490 -190 C470 -90 410 -48 320 -48 L200 -48 C90 -48 20 10 0 150',
  );
const bracketTip = (): Path => drawn('M0 -45 0 160 45 160 45 5 460 5 460 -45');
const wholeBracket = (): Path => drawn('M0 -45 0 160 45 160 45 5 955 5 955 160 1000 160 1000 -45');
const over = (path: Path): Path => flipped(path, BRACE_HEIGHT);

const whiteStem = (): Path => together(bar(80, -90, 125, 930), bar(200, -90, 245, 930));
const whiteEnd = (y: number): Path => together(whiteStem(), bar(80, y, 380, y + 45));
const white = (text: string, path: Path, isRight = false): SymbolShape =>
  symbolShape(text, Width.Bracket, isRight ? mirrored(path, Width.Bracket) : path);

const hat = (width: number): SymbolShape =>
  symbolShape('\u0302', width, drawn(`M0 585 ${width / 2} 750 ${width} 585 ${width - 10} 560 ${width / 2} 690 10 560`));
const tilde = (fonts: BundledFonts, width: number): SymbolShape =>
  fit(fonts, '\u0303', width, [0, 580, width, 720], '∼');
const arch = (width: number): Path =>
  fitted(drawn('M0 15 C250 220 750 220 1000 15 L985 0 C740 160 260 160 15 0'), [0, 0, width, 165]);
const arc = (width: number): SymbolShape => symbolShape('⌒', width, moved(arch(width), 0, 570));
const loop = (text: string, width: number): SymbolShape =>
  symbolShape(text, width, oval(width / 2, 300, width / 2 - 20, 210, 36));
const turningLoop = (text: string, head: string): SymbolShape => {
  const { outline, ...rest } = loop(text, 460);
  return { ...rest, outline: together(outline, drawn(head)) };
};

const DRAWN: Readonly<Record<number, ((fonts: BundledFonts) => SymbolShape) | undefined>> = {
  32: () => symbolShape(' ', 250),
  35: (fonts) => fit(fonts, '\u0300', Width.Accent, [40, 520, 250, 690], '`'),
  36: (fonts) => fit(fonts, '\u0302', Width.Accent, [10, 520, 325, 690], 'ˆ'),
  37: (fonts) => fit(fonts, '\u0303', Width.Accent, [0, 540, 333, 650], '˜'),
  38: () => symbolShape('\u0307', Width.Accent, oval(170, 570, 52)),
  40: () => symbolShape('⌣', Width.Arrow, flipped(arch(Width.Arrow), SHAFT_HEIGHT)),
  41: () => symbolShape('⌢', Width.Arrow, moved(arch(Width.Arrow), 0, 35)),
  49: () => piece('⏟', Width.Tip, braceTip()),
  50: () => piece('⏟', 2 * Width.Tip, bracePoint()),
  51: () => symbolShape('⏟', Width.Tip, braceRightTip()),
  52: () => piece('⎯', Width.Tip, bar(-10, -52, 460, 12)),
  53: () => piece('⎯', Width.Tip, bar(-10, -45, 460, 5)),
  54: () => piece('⏞', Width.Tip, over(braceTip())),
  55: () => piece('⏞', 2 * Width.Tip, over(bracePoint())),
  56: () => symbolShape('⏞', Width.Tip, over(braceRightTip())),
  67: (fonts) => fit(fonts, '∐', 823, [25, -101, 803, 751]),
  69: () => piece('⎵', Width.Tip, bracketTip()),
  70: () => symbolShape('⎵', Width.Tip, mirrored(bracketTip(), Width.Tip)),
  71: () => piece('⎴', Width.Tip, over(bracketTip())),
  72: () => symbolShape('⎴', Width.Tip, over(mirrored(bracketTip(), Width.Tip))),
  73: (fonts) => fit(fonts, '∩', 720, [50, -90, 660, 720]),
  75: () => symbolShape('…', Width.Dots, dots([167, 45], [500, 45], [833, 45])),
  76: () => symbolShape('⋯', Width.Dots, dots([167, 265], [500, 265], [833, 265])),
  77: () => symbolShape('⋮', Width.Accent, dots([150, 0], [150, 300], [150, 600])),
  78: () => symbolShape('⋰', Width.Dots, dots([167, 0], [500, 300], [833, 600])),
  79: () => symbolShape('⋱', Width.Dots, dots([167, 600], [500, 300], [833, 0])),
  85: (fonts) => fit(fonts, '∪', 720, [50, -90, 660, 720]),
  103: () => symbolShape('∙', 360, oval(180, 265, 95)),
  105: () => turningLoop('↺', 'M335 260 425 400 510 260'),
  106: () => turningLoop('↻', 'M335 340 510 340 425 200'),
  111: () => symbolShape('∘', 400, oval(200, 265, 140, 140, 42)),
  113: () => piece('↽', Width.Arrow, leftwards(barbDown())),
  114: () => symbolShape('\u20d7', Width.Arrow, arrow()),
  115: () => piece('\u20d6', Width.Arrow, leftwards(arrow())),
  116: () => symbolShape('\u20e1', Width.Arrow, doubleArrow()),
  117: () => piece('⎯', Width.Shaft, bar(0, 82, Width.Shaft + 10, 118)),
  118: () => symbolShape('\u20d1', Width.Arrow, harpoon()),
  119: () => piece('\u20d0', Width.Arrow, leftwards(harpoon())),
  120: () => symbolShape('⇁', Width.Arrow, barbDown()),
  123: () => symbolShape('⏟', Width.Dots, wholeBrace()),
  124: () => symbolShape('⎵', Width.Dots, wholeBracket()),
  125: () => symbolShape('⏞', Width.Dots, over(wholeBrace())),
  126: () => symbolShape('⎴', Width.Dots, over(wholeBracket())),
  134: () => symbolShape('⇀', Width.Arrow, onAxis(harpoon())),
  135: () => piece('↽', Width.Arrow, onAxis(leftwards(barbDown()))),
  136: () => piece('⎯', Width.Shaft, onAxis(bar(0, 82, Width.Shaft + 10, 118))),
  169: () => white('⟦', whiteEnd(885)),
  170: () => white('‖', whiteStem()),
  171: () => white('⟦', whiteEnd(-90)),
  172: () => white('⟧', whiteEnd(885), true),
  173: () => white('‖', whiteStem(), true),
  174: () => white('⟧', whiteEnd(-90), true),
  176: (fonts) => tilde(fonts, 556),
  177: (fonts) => tilde(fonts, 1000),
  178: (fonts) => tilde(fonts, 1444),
  181: () => hat(556),
  182: () => hat(1000),
  183: () => hat(1444),
  186: () => arc(556),
  187: () => arc(1000),
  188: () => arc(1444),
  192: () => symbolShape('⎴', Width.Dots, over(wholeBracket())),
  193: () => piece('⎴', Width.Tip, over(bracketTip())),
  194: () => symbolShape('⎴', Width.Tip, over(mirrored(bracketTip(), Width.Tip))),
  195: () => piece('⎯', Width.Tip, bar(-10, -45, 460, 5)),
  209: () => loop('○', 460),
  210: () => loop('○', 740),
  211: () => loop('○', 1020),
  213: () => loop('○', 740),
  214: () => loop('○', 1020),
};

function makeSymbol(byte: number, fonts: BundledFonts): SymbolShape | undefined {
  const own = DRAWN[byte]?.(fonts);
  if (own) return own;
  const text = characterIn(PLAIN, byte);
  const shape = text && borrowed(fonts, text, [STIX_MATH, TINOS]);
  return shape ? { ...shape, text } : undefined;
}

/** The equation editors' companion to Symbol: dots, accents, wide braces and more operators. */
export const MT_EXTRA: SymbolSet = {
  name: 'MT Extra',
  family: STIX_MATH,
  metrics: lineMetrics([1638, 410, 1475]),
  hasTrueWidths: true,
  symbol: remembered(makeSymbol),
};
