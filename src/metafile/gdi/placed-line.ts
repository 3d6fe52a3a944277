import { snapStraightLines, THIN_LIMIT, upToOnePixel } from '../../scene/hinting.js';
import { isAxisAligned, type Matrix, scaling, translation, xScaleOf, yScaleOf } from '../../scene/matrix.js';
import { isRectilinear, type Path, transformPath, Verb } from '../../scene/path.js';
import type { DeviceContext } from './device-context.js';
import type { PenLine } from './nib.js';
import { penLine } from './pens.js';

/** A path and the selected pen, fitted to the pixel grid. */
export interface PlacedLine extends PenLine {
  readonly path: Path;
  readonly crisp: boolean;
}

/** Up to this width a level or upright line is set on whole pixels even if its ends are round. */
const MAX_CRISP_ROUND_WIDTH = 3.5;
/** Enough for a right angle. */
const CORNER_MITER_LIMIT = 4;

/** How large a logical unit is in the output, up to one pixel. */
export function unitSize(dc: DeviceContext): number {
  return upToOnePixel(xScaleOf(dc.toOutput));
}

export function placeLine(dc: DeviceContext, given: Path, isFilled: boolean, sharpCorners: boolean): PlacedLine {
  let { width, cap, join, miterLimit, dashes, nib, dashSpace } = penLine(dc);
  const isThin = width < THIN_LIMIT;
  const isStraight = isRectilinear(given, isFilled) && (!nib || isAxisAligned(nib));
  const isOpen = given.verbs[given.verbs.length - 1] !== Verb.Close;
  if ((sharpCorners && dc.state.pen.type === 'simple') || (isThin && isStraight)) {
    join = 'miter';
    miterLimit = CORNER_MITER_LIMIT;
  }
  const across = nib ? width * xScaleOf(nib) : width;
  const down = nib ? width * yScaleOf(nib) : width;
  const isRound = join === 'round' || (cap === 'round' && (isOpen || dashes !== undefined));
  const crisp = isStraight && (Math.min(across, down) < MAX_CRISP_ROUND_WIDTH || !isRound);
  if (crisp) width = Math.round(width);
  if (crisp && nib) nib = scaling(Math.round(across) / width, Math.round(down) / width);

  const unit = unitSize(dc);
  const shift = toPixelCenters(dc, across, down, unit);
  let path = shift ? transformPath(given, shift) : given;
  if (isThin && !crisp) path = snapStraightLines(path);
  else if (isThin && isOpen && unit === 1) {
    path = withoutLastPixel(path);
    cap = 'butt';
  } else if (isThin && cap === 'round') cap = 'square';
  return { path, crisp, width, cap, join, miterLimit, dashes, nib, dashSpace };
}

/** Whole coordinates name pixel centres, so along an axis where the nib is odd a line moves half a `unit`. */
function toPixelCenters(dc: DeviceContext, across: number, down: number, unit: number): Matrix | undefined {
  const x = ((Math.round(across) % 2) * unit) / 2;
  const y = ((Math.round(down) % 2) * unit) / 2;
  return x + y === 0 ? undefined : translation(dc.state.mapping.isMirrored ? -x : x, y);
}

/** A thin line covers its first pixel but not its last: both ends of each open figure step half a pixel back. */
function withoutLastPixel({ verbs, coords }: Path): Path {
  const moved = coords.slice();
  const stepBack = (point: number, from: number): void => {
    for (const axis of [0, 1]) {
      const along = coords[from + 2 + axis] - coords[from + axis];
      if (Math.abs(along) > 0.5) moved[point + axis] -= Math.sign(along) / 2;
    }
  };
  let at = 0;
  let start = 0;
  verbs.forEach((verb, i) => {
    if (verb === Verb.Move) start = at;
    if (verb === Verb.Line && (verbs[i + 1] ?? Verb.Move) === Verb.Move) {
      stepBack(start, start);
      stepBack(at, at - 2);
    }
    if (verb !== Verb.Close) at += 2;
  });
  return { verbs, coords: moved };
}
