import { flatten, polylinesToPath } from '../../scene/flatten.js';
import { chain, IDENTITY, invert, type Matrix, rotation, scaling } from '../../scene/matrix.js';
import type { LineStyle } from '../../scene/paint.js';
import { type Path, transformPath } from '../../scene/path.js';
import { applyDashes, strokeOutline } from '../../scene/stroker.js';

/** A line style whose lengths hold along the long axis of its nib. */
export interface PenLine extends LineStyle {
  /** Flattens a circle into the nib; undefined for a round one. */
  readonly nib: Matrix | undefined;
  /** Likewise for the dashes, where they are logical lengths: unlike the nib, those may shrink below a pixel. */
  readonly dashSpace: Matrix | undefined;
}

/** Keeps lengths along `angle`, and multiplies those across it by `ratio`. */
export function flattening(angle: number, ratio: number): Matrix {
  return chain(chain(rotation(-angle), scaling(1, ratio)), rotation(angle));
}

/** The area that a line covers. */
export function widen(path: Path, line: PenLine): Path {
  const { nib, dashSpace } = line;
  if (!nib) return strokeOutline(path, line);
  if (!dashSpace) return seenThrough(nib, path, (round) => strokeOutline(round, line));
  const dashes = seenThrough(dashSpace, path, (even) => polylinesToPath(applyDashes(flatten(even), line)));
  return seenThrough(nib, dashes, (round) => strokeOutline(round, { ...line, dashes: undefined }));
}

function seenThrough(space: Matrix, path: Path, change: (path: Path) => Path): Path {
  return transformPath(change(transformPath(path, invert(space) ?? IDENTITY)), space);
}
