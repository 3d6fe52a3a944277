import { clamp } from '../../scene/geometry.js';
import { NO_PATH } from '../../scene/styles.js';
import type { PlacedGlyph } from '../../scene/text.js';
import { outlineProgram, UNITS_PER_EM } from './charstring.js';
import type { Letter } from './subset.js';

/** In ems. Viewers start a new word at a gap of a tenth, though a narrower one than a space only spaces out letters. */
const Gap = { Unnoticed: 0.07, Space: 0.24, BesideSpaces: 0.6 } as const;
const MAX_WIDTH = 30_000;

export interface PlacedLetter extends Letter {
  readonly placed: PlacedGlyph;
  /** How far along the glyph it starts, in font units. */
  readonly offset: number;
}

/** A run as the codes of a font, and the glyphs that a font cannot hold: those that spell nothing or are too large. */
export function lettersOf(glyphs: readonly PlacedGlyph[]): { letters: PlacedLetter[]; shapes: PlacedGlyph[] } {
  const letters: PlacedLetter[] = [];
  const shapes: PlacedGlyph[] = [];
  // A run that has spaces of its own means none by its gaps, unless they are very wide.
  const wordGap = glyphs.some(({ glyph }) => glyph.text === ' ') ? Gap.BesideSpaces : Gap.Space;
  for (let i = 0; i < glyphs.length; i++) {
    const placed = glyphs[i];
    const { glyph, reading, squeeze } = placed;
    const spelling = reading?.text ?? glyph.text;
    const isSpelt = spelling !== '' && squeeze > 0;
    const isInFont = isSpelt && glyph.bounds !== undefined && outlineProgram(glyph.outline) !== undefined;
    if (glyph.bounds && !isInFont) shapes.push(placed);
    if (!isSpelt) continue;
    // A word whose letters join is one outline. Viewers expect its letters one by one, from left to right.
    const parts = spelling.length === 1 ? spelling : reading?.isRightToLeft ? [...spelling].reverse() : [...spelling];
    const width = clamp(
      Math.round((roomOf(placed, glyphs[i + 1], wordGap) * UNITS_PER_EM) / parts.length),
      0,
      MAX_WIDTH,
    );
    for (let part = 0; part < parts.length; part++) {
      const isDrawn = isInFont && part === 0;
      const [outline, bounds] = isDrawn ? [glyph.outline, glyph.bounds] : [NO_PATH, undefined];
      letters.push({ outline, bounds, text: parts[part], width, placed, offset: part * width });
    }
  }
  return { letters, shapes };
}

/** Its advance, widened in steps where a viewer would take the gap to the next glyph for the end of a word. */
function roomOf({ glyph, x, squeeze }: PlacedGlyph, next: PlacedGlyph | undefined, wordGap: number): number {
  const gap = next && glyph.bounds ? (next.x - x) / squeeze - glyph.advance : 0;
  return glyph.advance + (gap > 0 && gap < wordGap ? Math.floor(gap / Gap.Unnoticed) * Gap.Unnoticed : 0);
}
