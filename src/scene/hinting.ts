import { type Rect, roundRect } from './geometry.js';
import { chain, type Matrix, rectToRect, transformRect, translation } from './matrix.js';
import { type Path, transformPath, Verb } from './path.js';

/** Widths are rounded to whole pixels, so a line below this is a hairline, one pixel wide. */
export const THIN_LIMIT = 1.5;
/** Shorter lines are parts of a curve, which snapping would only make bumpy. */
const LEAST_SNAPPED_LENGTH = 6;

/** How much of a pixel a unit of this size counts for: all of it, unless the unit is finer. */
export function upToOnePixel(size: number): number {
  return size > 0.99 ? 1 : size;
}

/** Whole coordinates name pixel centres, so a line of odd width moves half a `unit` to lie on whole pixels. */
export function onPixelCenters(path: Path, width: number, unit: number): Path {
  return Math.round(width) % 2 === 0 ? path : transformPath(path, translation(unit / 2, unit / 2));
}

/**
 * Moves the level and upright lines of a path onto pixel centres. Anti-aliasing would spread a one-pixel line that
 * lies between two rows over both, at half strength.
 */
export function snapStraightLines(path: Path): Path {
  const { verbs, coords } = path;
  let snapped: number[] | undefined;
  const snap = (point: number, axis: number, before: number | undefined, after: number | undefined): void => {
    snapped ??= coords.slice();
    const at = point + axis;
    const shift = Math.floor(coords[at]) + 0.5 - coords[at];
    // A curve's handle moves with its end, so that the join stays smooth.
    if (before === Verb.Cubic) snapped[at - 2] = coords[at - 2] + shift;
    if (after === Verb.Cubic) snapped[at + 2] = coords[at + 2] + shift;
    snapped[at] = coords[at] + shift;
  };
  let start = 0;
  let startIndex = 0;
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === Verb.Move) {
      start = at;
      startIndex = i;
    } else if (verb !== Verb.Cubic) {
      const to = verb === Verb.Close ? start : at;
      const axis = fixedAxis(coords[to] - coords[at - 2], coords[to + 1] - coords[at - 1]);
      if (axis !== undefined) {
        snap(at - 2, axis, verbs[i - 1], undefined);
        snap(to, axis, undefined, verbs[(verb === Verb.Close ? startIndex : i) + 1]);
      }
    }
    at += verb === Verb.Cubic ? 6 : verb === Verb.Close ? 0 : 2;
  }
  return snapped ? { verbs, coords: snapped } : path;
}

/** 0 for an upright line, 1 for a level one. */
function fixedAxis(dx: number, dy: number): number | undefined {
  if (Math.abs(dx) < 1e-3 && Math.abs(dy) >= LEAST_SNAPPED_LENGTH) return 0;
  return Math.abs(dy) < 1e-3 && Math.abs(dx) >= LEAST_SNAPPED_LENGTH ? 1 : undefined;
}

/** Nudges an upright transform so that `part` lands on whole pixels, at least one each way, and bands of an image meet. */
export function onWholePixels(part: Rect, toOutput: Matrix): Matrix {
  const exact = transformRect(part, toOutput);
  const { left, top, right, bottom } = roundRect(exact);
  return chain(
    toOutput,
    rectToRect(exact, { left, top, right: Math.max(right, left + 1), bottom: Math.max(bottom, top + 1) }),
  );
}
