import type { Clip } from './clip.js';
import type { Paint } from './paint.js';
import type { Path } from './path.js';
import type { Figure } from './scene.js';

// About how many bytes the objects of a scene take, with the slack that the garbage collector needs.

const FIGURE_BYTES = 700;
export const GLYPH_BYTES = 130;
const STOP_BYTES = 80;
const CLIP_BYTES = 150;
const BAND_BYTES = 150;
const NUMBER_BYTES = 12;

export function pathFootprint({ verbs, coords }: Path): number {
  return (verbs.length + coords.length) * NUMBER_BYTES;
}

/** Without its path and its bitmaps. */
export function figureFootprint(figure: Figure): number {
  if (figure.kind === 'text') return FIGURE_BYTES + figure.glyphs.length * GLYPH_BYTES + paintFootprint(figure.paint);
  if (figure.kind !== 'shape') return FIGURE_BYTES;
  const { fill, stroke } = figure;
  const dashes = (stroke?.dashes?.length ?? 0) * NUMBER_BYTES;
  return FIGURE_BYTES + paintFootprint(fill) + paintFootprint(stroke?.paint) + dashes;
}

function paintFootprint(paint: Paint | undefined): number {
  return paint && 'stops' in paint ? paint.stops.length * STOP_BYTES : 0;
}

/** Without its areas, which many clips share. */
export function clipFootprint({ region }: Clip): number {
  return region.reduce((sum, { spans }) => sum + BAND_BYTES + spans.length * NUMBER_BYTES, CLIP_BYTES);
}
