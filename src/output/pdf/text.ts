import type { Rect } from '../../scene/geometry.js';
import { chain, type Matrix, translation } from '../../scene/matrix.js';
import { type TextFigure, textOutline } from '../../scene/text.js';
import type { Canvas } from './canvas.js';
import { UNITS_PER_EM } from './charstring.js';
import type { Fonts } from './fonts.js';
import type { Inks } from './inks.js';
import { lettersOf, type PlacedLetter } from './letters.js';
import type { ShapeWriter } from './shapes.js';
import { formatNumbers, utf16Digits } from './syntax.js';
import { type TurnedOutlines, withTurnInOutline } from './turned-glyphs.js';

/** A squeeze is written in hundredths of a percent. */
const SQUEEZE_STEPS = 10_000;
/** In font units. Some viewers hold a step between two glyphs in 16 bits. */
const MAX_STEP = 30_000;
const BYTE_ORDER_MARK = '\ufeff';
/** The tangent of the angle up to which a baseline counts as level or upright. */
const LEAST_SLANT = 0.01;
/** In pixels. Poppler rounds a baseline upwards, by a whole pixel if the page's scale leaves it a hair above a boundary. */
const BASELINE_NUDGE = 0.01;

/** Writes runs as real text, each glyph where the scene has it. */
export class TextWriter {
  private readonly turnedOutlines: TurnedOutlines = new Map();

  constructor(
    private readonly canvas: Canvas,
    private readonly fonts: Fonts,
    private readonly inks: Inks,
    private readonly shapes: ShapeWriter,
  ) {}

  draw(figure: TextFigure, bounds: Rect): void {
    const { canvas } = this;
    const { paint, transform } = figure;
    const { letters, shapes } = lettersOf(
      figure.glyphs.map((placed) => withTurnInOutline(placed, this.turnedOutlines)),
    );
    const [ink, ...moreInks] = this.inks.of(paint, bounds);
    if (ink && letters.length > 0) {
      canvas.setInk(ink, 'fill');
      // Poppler scatters the letters of a slanting line, unless it is told what they spell.
      const spelling = isSlanting(transform) && letters.map(({ text }) => text).join('');
      canvas.operators.write(
        spelling ? `BT /Span<</ActualText<${utf16Digits(BYTE_ORDER_MARK + spelling)}>>>BDC` : 'BT',
      );
      for (let next = 0; next < letters.length; ) next = this.showRow(figure, letters, next);
      canvas.operators.write(spelling ? 'EMC ET' : 'ET');
    }
    const areaOf = (glyphs: TextFigure['glyphs']) =>
      ({ path: textOutline({ glyphs, transform }), rule: 'nonzero' }) as const;
    if (ink && shapes.length > 0) this.shapes.fill(areaOf(shapes), [ink]);
    // Text that was shown in each ink would be copied twice.
    if (moreInks.length > 0) this.shapes.fill(areaOf(figure.glyphs), moreInks);
  }

  /** Shows the letters from `first` on that one text matrix can place, and gives the index after them. */
  private showRow({ font, transform }: TextFigure, letters: readonly PlacedLetter[], first: number): number {
    const { canvas, fonts } = this;
    const start = letters[first].placed;
    const { a, b, c, d, e, f } = chain(translation(start.x, start.y), transform);
    canvas.operators
      .write(formatNumbers([a, b, -c, -d]))
      .operand(e)
      .operand(f + BASELINE_NUDGE)
      .write('Tm');
    let [shown, pen, lastFont, lastSqueeze] = ['', 0, 0, 0];
    let next = first;
    for (; next < letters.length; next++) {
      const letter = letters[next];
      const { placed, offset, width } = letter;
      const squeeze = Math.ceil(placed.squeeze * SQUEEZE_STEPS) / SQUEEZE_STEPS;
      const step = Math.round(((placed.x - start.x) * UNITS_PER_EM - pen) / squeeze) + offset;
      const isInRow = Math.abs(placed.y - start.y) * UNITS_PER_EM < 1 && Math.abs(step) <= MAX_STEP;
      if (placed !== start && !isInRow) break;
      const subset = fonts.subsetFor(font);
      if (subset.object !== lastFont || squeeze !== lastSqueeze) {
        if (shown) canvas.operators.write(showing(shown));
        canvas.setFont(subset.object, squeeze);
        [shown, lastFont, lastSqueeze] = ['', subset.object, squeeze];
      }
      shown += step === 0 ? subset.codeOf(letter) : `>${-step}<${subset.codeOf(letter)}`;
      pen += (step + width) * squeeze;
    }
    canvas.operators.write(showing(shown));
    return next;
  }
}

function isSlanting({ a, b }: Matrix): boolean {
  return Math.min(Math.abs(a / b), Math.abs(b / a)) > LEAST_SLANT;
}

const showing = (codesAndSteps: string): string => `[<${codesAndSteps}>]TJ`;
