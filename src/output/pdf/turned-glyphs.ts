import { type Path, pathBounds, transformPath } from '../../scene/path.js';
import { glyphPlacement, IDEOGRAPH_MIDDLE, type PlacedGlyph } from '../../scene/text.js';

/** Each outline in each way that it is turned, so that a font holds it once. */
export type TurnedOutlines = Map<Path, Map<string, Path>>;

/**
 * The same ink from a glyph that is not turned, but whose outline is. A viewer reads along a glyph's own baseline, and
 * would take each character of a vertical column for a line by itself.
 */
export function withTurnInOutline(placed: PlacedGlyph, turnedOutlines: TurnedOutlines): PlacedGlyph {
  const { glyph, x, y, squeeze, turn, reading } = placed;
  if (turn === 0) return placed;
  // Where it would start if it were turned back about its middle.
  const half = (glyph.advance * squeeze) / 2;
  const shiftX = half * (Math.cos(turn) - 1) + IDEOGRAPH_MIDDLE * Math.sin(turn);
  const shiftY = half * Math.sin(turn) - IDEOGRAPH_MIDDLE * (Math.cos(turn) - 1);
  const key = `${turn} ${squeeze} ${half}`;
  const variants = turnedOutlines.get(glyph.outline) ?? new Map<string, Path>();
  const placement = glyphPlacement({ ...placed, x: -shiftX, y: -shiftY });
  const outline = variants.get(key) ?? transformPath(glyph.outline, placement);
  turnedOutlines.set(glyph.outline, variants.set(key, outline));
  const turned = { ...glyph, outline, bounds: glyph.bounds && pathBounds(outline), advance: 2 * half };
  return { glyph: turned, x: x + shiftX, y: y + shiftY, squeeze: 1, turn: 0, reading };
}
