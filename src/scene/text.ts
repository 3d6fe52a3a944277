import { EMPTY_RECT, type Rect, uniteRects } from './geometry.js';
import { chain, type Matrix, transformRect } from './matrix.js';
import type { Paint } from './paint.js';
import { type Path, PathBuilder, pathBounds, transformPath } from './path.js';

export interface PlacedGlyph {
  /** Filled by the nonzero rule. One object for each glyph of a face, so that a writer can define it once. */
  readonly outline: Path;
  /** The outline's units to the run's. */
  readonly placement: Matrix;
  readonly text: string;
}

/** A run of glyphs in one paint. */
export interface TextFigure {
  readonly kind: 'text';
  readonly glyphs: readonly PlacedGlyph[];
  /** The run's units to output pixels. */
  readonly transform: Matrix;
  readonly paint: Paint;
}

/** The ink of the run, in output pixels. */
export function textBounds({ glyphs, transform }: TextFigure): Rect {
  let bounds: Rect | undefined;
  for (const { outline, placement } of glyphs) {
    if (outline.coords.length > 0) bounds = uniteRects(bounds, transformRect(pathBounds(outline), placement));
  }
  return bounds ? transformRect(bounds, transform) : EMPTY_RECT;
}

/** All glyphs as one path in output pixels, to be filled by the nonzero rule. */
export function textOutline({ glyphs, transform }: TextFigure): Path {
  const path = new PathBuilder();
  for (const { outline, placement } of glyphs) path.append(transformPath(outline, chain(placement, transform)));
  return path;
}
