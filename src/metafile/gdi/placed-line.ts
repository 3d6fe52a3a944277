import { onPixelCenters, snapStraightLines, THIN_LIMIT, upToOnePixel } from '../../scene/hinting.js';
import { invert, type Matrix, xScaleOf, yScaleOf } from '../../scene/matrix.js';
import type { LineStyle } from '../../scene/paint.js';
import { isRectilinear, type Path, transformPath, Verb } from '../../scene/path.js';
import { strokeOutline } from '../../scene/stroker.js';
import type { DeviceContext } from './device-context.js';
import { penLineStyle } from './pens.js';

/** A path and the selected pen, fitted to the pixel grid. */
export interface PlacedLine extends LineStyle {
  readonly path: Path;
  readonly crisp: boolean;
}

/** Up to this width a level or upright line is set on whole pixels even if its ends are round. */
const MAX_CRISP_ROUND_WIDTH = 3.5;
/** Beyond this ratio between the axes' scales a pen's nib is visibly oval. */
const MAX_ROUND_NIB_RATIO = 1.25;
/** Enough for a right angle. */
const CORNER_MITER_LIMIT = 4;

/** How large a logical unit is in the output, up to one pixel. */
export function unitSize(dc: DeviceContext): number {
  return upToOnePixel(xScaleOf(dc.toOutput));
}

export function placeLine(dc: DeviceContext, given: Path, isFilled: boolean, sharpCorners: boolean): PlacedLine {
  let { width, cap, join, miterLimit, dashes } = penLineStyle(dc);
  const isThin = width < THIN_LIMIT;
  const isStraight = isRectilinear(given, isFilled);
  const isOpen = given.verbs[given.verbs.length - 1] !== Verb.Close;
  if ((sharpCorners && dc.state.pen.type === 'simple') || (isThin && isStraight)) {
    join = 'miter';
    miterLimit = CORNER_MITER_LIMIT;
  }
  const isRound = join === 'round' || (cap === 'round' && (isOpen || dashes !== undefined));
  const crisp = isStraight && (width < MAX_CRISP_ROUND_WIDTH || !isRound);
  if (crisp) width = Math.round(width);

  const unit = unitSize(dc);
  let path = onPixelCenters(given, width, unit);
  if (isThin && !crisp) path = snapStraightLines(path);
  else if (isThin && isOpen && unit === 1) {
    path = withoutLastPixel(path);
    cap = 'butt';
  } else if (isThin && cap === 'round') cap = 'square';
  return { path, crisp, width, cap, join, miterLimit, dashes };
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

export function hasOvalNib(dc: DeviceContext, { width }: LineStyle): boolean {
  if (dc.format === 'wmf' || width < THIN_LIMIT) return false;
  const ratio = yScaleOf(dc.toOutput) / xScaleOf(dc.toOutput);
  return Math.max(ratio, 1 / ratio) > MAX_ROUND_NIB_RATIO && width * ratio >= THIN_LIMIT;
}

/** The area that a line covers. An EMF pen is round in logical units, which need not be round in the output. */
export function widen(dc: DeviceContext, path: Path, style: LineStyle): Path {
  const { a, b, c, d } = dc.toOutput;
  const scale = xScaleOf(dc.toOutput);
  const stretch: Matrix = { a: a / scale, b: b / scale, c: c / scale, d: d / scale, e: 0, f: 0 };
  const unstretch = hasOvalNib(dc, style) && invert(stretch);
  if (!unstretch) return strokeOutline(path, style);
  return transformPath(strokeOutline(transformPath(path, unstretch), style), stretch);
}
