import type { Path } from '../../scene/path.js';
import { ARIMO, type BundledFonts, NOTO_SYMBOLS } from '../files/bundled.js';
import { lineMetrics } from '../known-faces.js';
import { bar, borrowed, drawn, fitted, mirrored, oval, symbolShape, together, UNITS } from './drawing.js';
import { remembered, type SymbolSet } from './symbol-set.js';

// The face that Windows draws its own controls with. A check box or radio button is several glyphs on one spot.

const up = (): Path => drawn('M190 375 500 690 810 375');
const down = (): Path => drawn('M190 625 810 625 500 310');
const left = (): Path => drawn('M310 500 625 810 625 190');
const right = (): Path => mirrored(left(), UNITS);
const tick = (): Path => drawn('M230 385 230 615 400 445 770 815 770 585 400 215');
const grip = (): Path =>
  drawn('M230 0 1000 770 1000 660 340 0M510 0 1000 490 1000 380 620 0M790 0 1000 210 1000 100 900 0');
const question = (fonts: BundledFonts): Path =>
  fitted(borrowed(fonts, '?', [ARIMO])?.outline ?? tick(), [290, 150, 710, 850]);

/** The upper left half of a circle's rim, or with `turn` -1 the lower right half. */
function halfRim(outer: number, turn: 1 | -1): Path {
  const corner = (radius: number, step: number): string => {
    const angle = Math.PI / 4 + (Math.PI * step) / 16;
    return `${500 + turn * radius * Math.cos(angle)} ${500 + turn * radius * Math.sin(angle)}`;
  };
  const steps = Array.from({ length: 17 }, (_, step) => step);
  const inner = steps.toReversed().map((step) => corner(outer - 77, step));
  return drawn(`M${[...steps.map((step) => corner(outer, step)), ...inner].join(' ')}`);
}

const GLYPHS: Readonly<Record<string, readonly [string, (fonts: BundledFonts) => Path] | undefined>> = {
  0: ['🗕', () => bar(190, 125, 690, 250)],
  1: ['🗖', () => drawn('M125 125 125 850 875 850 875 125M190 190 810 190 810 720 190 720')],
  2: [
    '🗗',
    () =>
      together(
        drawn('M125 125 125 625 690 625 690 125M190 190 625 190 625 500 190 500'),
        drawn('M310 625 310 875 875 875 875 375 690 375 690 440 810 440 810 750 375 750 375 625'),
      ),
  ],
  3: ['⏴', left],
  4: ['⏵', right],
  5: ['⏶', up],
  6: ['⏷', down],
  7: ['⏷', () => together(down(), bar(190, 190, 810, 260))],
  8: ['⏵', right],
  9: ['⏷', down],
  a: ['✓', tick],
  b: ['✓', tick],
  c: ['⌜', () => drawn('M0 77 0 1000 923 1000 923 923 77 923 77 77')],
  d: ['⌟', () => drawn('M0 0 0 77 923 77 923 1000 1000 1000 1000 0')],
  e: ['⌜', () => drawn('M77 154 77 923 846 923 846 846 154 846 154 154')],
  f: ['⌟', () => drawn('M77 77 77 154 846 154 846 923 923 923 923 77')],
  g: ['■', () => bar(154, 154, 846, 846)],
  h: ['•', () => oval(500, 500, 170)],
  i: ['•', () => oval(500, 500, 185)],
  j: ['◜', () => halfRim(462, 1)],
  k: ['◞', () => halfRim(462, -1)],
  l: ['◜', () => halfRim(385, 1)],
  m: ['◞', () => halfRim(385, -1)],
  n: ['●', () => oval(500, 500, 315)],
  o: ['◢', grip],
  p: ['◢', grip],
  r: [
    '🗙',
    () => drawn('M170 250 420 500 170 750 250 830 500 580 750 830 830 750 580 500 830 250 750 170 500 420 250 170'),
  ],
  s: ['?', question],
  t: ['⏶', up],
  u: ['⏷', down],
  v: ['⏶', up],
  w: ['⏴', left],
  x: ['◣', () => mirrored(grip(), UNITS)],
  y: ['◣', () => mirrored(grip(), UNITS)],
};

export const MARLETT: SymbolSet = {
  name: 'Marlett',
  family: NOTO_SYMBOLS,
  metrics: lineMetrics([2048, 0, 2048]),
  hasTrueWidths: true,
  symbol: remembered((byte, fonts) => {
    const [text, draw] = GLYPHS[String.fromCharCode(byte)] ?? [' '];
    return symbolShape(text, UNITS, draw?.(fonts));
  }),
};
