import type { Rect } from '../scene/geometry.js';
import { type Path, PathBuilder, pathBounds } from '../scene/path.js';
import type { Glyph } from '../scene/text.js';
import { isWide } from './scripts.js';
import { NO_OUTLINE, type Shape } from './shape.js';

export interface FaceGlyph extends Glyph {
  /** Whether it comes from another design than the file was laid out with, and so may not fit its room. */
  readonly isStandIn: boolean;
  /** Whether it is set in a square, as Chinese characters and the signs among them are. */
  readonly isEastAsian: boolean;
  /** Whether it is a piece of a wide brace or arrow, which must reach the next one. */
  readonly joinsNext: boolean;
}

const boundsByOutline = new WeakMap<Path, Rect>();
const boxes = new Map<number, Shape>();

type Traits = Partial<Pick<FaceGlyph, 'stretch' | 'isStandIn' | 'isEastAsian' | 'joinsNext'>>;

export function glyphOf({ outline, advance }: Shape, text: string, traits: Traits = {}): FaceGlyph {
  const { stretch = 1, isStandIn = false, isEastAsian = false, joinsNext = false } = traits;
  let bounds = boundsByOutline.get(outline);
  if (!bounds && outline.coords.length > 0) {
    bounds = pathBounds(outline);
    boundsByOutline.set(outline, bounds);
  }
  return { outline, bounds, advance, text, stretch, isStandIn, isEastAsian, joinsNext };
}

export function blankGlyph(text: string, advance: number): FaceGlyph {
  return glyphOf({ outline: NO_OUTLINE, advance }, text);
}

/** An empty box shows where something is missing. */
export function missingGlyph(text: string): FaceGlyph {
  const advance = isWide(text) ? 1 : 0.6;
  const box = boxes.get(advance) ?? {
    outline: new PathBuilder()
      .rect({ left: 0.1, top: -0.72, right: advance - 0.1, bottom: 0 })
      .rect({ left: advance - 0.14, top: -0.68, right: 0.14, bottom: -0.04 }),
    advance,
  };
  boxes.set(advance, box);
  return glyphOf(box, text, { isStandIn: true, isEastAsian: isWide(text) });
}
