import { IDEOGRAPH_MIDDLE, type PlacedGlyph } from '../../scene/text.js';
import type { FaceGlyph } from '../face-glyph.js';

// How East Asian characters sit in their squares. Lengths are in ems.

/** Brackets, quotes, dashes, dots, arrows, box lines and the long vowel mark turn with a vertical line. */
const TURNS_WITH_LINE =
  /[\u2010-\u2026\u2190-\u2193\u2500-\u257f\u3008-\u3011\u3014-\u301f\u30fc\uff08\uff09\uff0d\uff1c-\uff1e\uff3b\uff3d\uff3f\uff5b-\uff60\uffe3]/;
const PUNCTUATION = /[、。，．：；！？]/;
const SMALL_KANA = /[ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ]/;
const SMALL_KANA_SHIFT = 0.1;
const LEAST_MARGINS = 0.08;
const HALF = 0.5;

export function standsUpright({ text, advance, isEastAsian }: FaceGlyph): boolean {
  return isEastAsian && advance > HALF && !TURNS_WITH_LINE.test(text);
}

/** Lays it on its side, so that it stands upright in a line that runs down. */
export function standingUpright(glyph: FaceGlyph, x: number, y: number): PlacedGlyph {
  const [right, up] = verticalShift(glyph);
  const place = { x: x + HALF + IDEOGRAPH_MIDDLE - up, y: y + glyph.advance / 2 - IDEOGRAPH_MIDDLE - right };
  return { glyph, ...place, squeeze: 1, turn: -Math.PI / 2 };
}

/** A mark at the lower left of its square moves to the upper right. One in the middle, as in Taiwan, stays. */
function verticalShift({ text, bounds, advance }: FaceGlyph): [right: number, up: number] {
  if (SMALL_KANA.test(text)) return [SMALL_KANA_SHIFT, SMALL_KANA_SHIFT];
  if (!bounds || !PUNCTUATION.test(text) || bounds.right > HALF) return [0, 0];
  const isLow = bounds.top > -IDEOGRAPH_MIDDLE;
  return [advance - bounds.left - bounds.right, isLow ? bounds.top + bounds.bottom + 2 * IDEOGRAPH_MIDDLE : 0];
}

/** A proportional face gives kana and marks less than their square. They lose their margins before their shape. */
export function inNarrowRoom(glyph: FaceGlyph, x: number, y: number, room: number): PlacedGlyph {
  const { left = 0, right = 0 } = glyph.bounds ?? {};
  const margins = glyph.advance - (right - left);
  const squeeze = Math.min(1, room / (right - left + Math.min(margins, LEAST_MARGINS)));
  const leftMargin = margins > 0 ? ((room - (right - left) * squeeze) * left) / margins : 0;
  return { glyph, x: x + leftMargin - left * squeeze, y, squeeze, turn: 0 };
}
