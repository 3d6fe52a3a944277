import type { Rect } from '../../scene/geometry.js';
import { chain } from '../../scene/matrix.js';
import { glyphPlacement, type TextFigure, textOutline } from '../../scene/text.js';
import type { Canvas } from './canvas.js';
import { UNITS_PER_EM } from './charstring.js';
import type { Fonts } from './fonts.js';
import type { Inks } from './inks.js';
import { lettersOf, type PlacedLetter } from './letters.js';
import type { ShapeWriter } from './shapes.js';
import { formatNumbers } from './syntax.js';

/** A squeeze is written in hundredths of a percent. */
const SQUEEZE_STEPS = 10_000;
/** In font units. Some viewers hold a step between two glyphs in 16 bits. */
const MAX_STEP = 30_000;

/** Writes runs as real text, each glyph where the scene has it. */
export class TextWriter {
  constructor(
    private readonly canvas: Canvas,
    private readonly fonts: Fonts,
    private readonly inks: Inks,
    private readonly shapes: ShapeWriter,
  ) {}

  draw(figure: TextFigure, bounds: Rect): void {
    const { canvas } = this;
    const { paint, transform } = figure;
    const { letters, shapes } = lettersOf(figure.glyphs);
    const [ink, ...moreInks] = this.inks.of(paint, bounds);
    if (ink && letters.length > 0) {
      canvas.setInk(ink, 'fill');
      canvas.operators.write('BT');
      for (let next = 0; next < letters.length; ) next = this.showRow(figure, letters, next);
      canvas.operators.write('ET');
    }
    // Text that is shown twice would be copied twice.
    const glyphs = moreInks.length > 0 ? figure.glyphs : shapes;
    if (glyphs.length > 0)
      this.shapes.fill({ path: textOutline({ glyphs, transform }), rule: 'nonzero' }, paint, bounds);
  }

  /** Shows the letters from `first` on that one text matrix can place, and gives the index after them. */
  private showRow({ font, transform }: TextFigure, letters: readonly PlacedLetter[], first: number): number {
    const { canvas, fonts } = this;
    const start = letters[first].placed;
    const { a, b, c, d, e, f } = chain(glyphPlacement({ ...start, squeeze: 1 }), transform);
    canvas.operators
      .write(formatNumbers([a, b, -c, -d]))
      .operand(e)
      .operand(f)
      .write('Tm');
    let [shown, pen, lastFont, lastSqueeze] = ['', 0, 0, 0];
    let next = first;
    for (; next < letters.length; next++) {
      const letter = letters[next];
      const { placed, offset, width } = letter;
      const squeeze = Math.ceil(placed.squeeze * SQUEEZE_STEPS) / SQUEEZE_STEPS;
      const step = Math.round(((placed.x - start.x) * UNITS_PER_EM - pen) / squeeze) + offset;
      const isInRow = placed.y === start.y && placed.turn === 0 && start.turn === 0 && Math.abs(step) <= MAX_STEP;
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

const showing = (codesAndSteps: string): string => `[<${codesAndSteps}>]TJ`;
