import type { Paint } from './paint.js';
import type { Glyph, PlacedGlyph, TextFigure } from './text.js';

const MATRIX_LENGTH = 6;
const NUMBERS_PER_GLYPH = 5;

/** Turns runs of text into numbers and back: the transform, and then each glyph's number and placement. */
export class TextPacker {
  private readonly glyphs: Glyph[] = [];
  private readonly numbers = new Map<Glyph, number>();

  get glyphCount(): number {
    return this.glyphs.length;
  }

  pack({ glyphs, transform: { a, b, c, d, e, f } }: TextFigure): number[] {
    const packed = [a, b, c, d, e, f];
    for (const { glyph, x, y, squeeze, turn } of glyphs) packed.push(this.numberOf(glyph), x, y, squeeze, turn);
    return packed;
  }

  unpack(packed: readonly number[], { font }: TextFigure, paint: Paint): TextFigure {
    const [a, b, c, d, e, f] = packed;
    const glyphs: PlacedGlyph[] = [];
    for (let at = MATRIX_LENGTH; at < packed.length; at += NUMBERS_PER_GLYPH) {
      const glyph = this.glyphs[packed[at]];
      glyphs.push({ glyph, x: packed[at + 1], y: packed[at + 2], squeeze: packed[at + 3], turn: packed[at + 4] });
    }
    return { kind: 'text', glyphs, font, transform: { a, b, c, d, e, f }, paint };
  }

  private numberOf(glyph: Glyph): number {
    let number = this.numbers.get(glyph);
    if (number === undefined) {
      number = this.glyphs.push(glyph) - 1;
      this.numbers.set(glyph, number);
    }
    return number;
  }
}
