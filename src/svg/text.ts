import type { PlacedGlyph, TextFigure } from '../scene/text.js';
import type { Definitions } from './definitions.js';
import { textElements } from './text-elements.js';
import { labelledOutlines, mergedOutline } from './text-outlines.js';

/** `raster` is for resvg alone: outlines in whatever form it draws fastest, with no labels. */
export type TextMode = 'auto' | 'text' | 'outlines' | 'raster';

export function textMarkup(figure: TextFigure, mode: TextMode, definitions: Definitions): string {
  if (mode === 'raster') return mergedOutline(figure, definitions);
  // A glyph that spells nothing cannot be text in any mode.
  const isOutlined = ({ glyph }: PlacedGlyph): boolean =>
    mode === 'outlines' || (glyph.isSymbol && (mode === 'auto' || !glyph.text));
  const outlined = figure.glyphs.filter(isOutlined);
  const written = figure.glyphs.filter((placed) => !isOutlined(placed));
  return (
    textElements({ ...figure, glyphs: written }, definitions) +
    labelledOutlines({ ...figure, glyphs: outlined }, definitions)
  );
}
