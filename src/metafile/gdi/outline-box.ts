import { heightOf, inflateRect, normalizeRect, type Rect, widthOf } from '../../scene/geometry.js';
import { THIN_LIMIT } from '../../scene/hinting.js';
import { xScaleOf, yScaleOf } from '../../scene/matrix.js';
import type { DeviceContext } from './device-context.js';
import { PenStyle } from './objects.js';
import { drawsLines, penLine } from './pens.js';
import { unitSize } from './placed-line.js';

// A figure that is given by a box, all in logical units.

/** Whether a wide inside-frame pen leaves no room inside the box. */
export function isFilledByPen(dc: DeviceContext, box: Rect): boolean {
  const { style, width } = dc.state.pen;
  if (style !== PenStyle.InsideFrame) return false;
  return width > Math.min(Math.abs(widthOf(box)), Math.abs(heightOf(box))) && penLine(dc).width >= THIN_LIMIT;
}

/** A WMF draws no curve in a box that has no area, where an EMF draws a line. */
export function hasNoRoomForCurve(dc: DeviceContext, box: Rect): boolean {
  return dc.format === 'wmf' && widthOf(box) * heightOf(box) === 0;
}

/** The box that the middle of the pen follows; the whole box if the pen fills it. */
export function outlineBox(dc: DeviceContext, given: Rect): Rect {
  if (isFilledByPen(dc, given)) return normalizeRect(given);
  const { pen } = dc.state;
  const box = dc.format === 'wmf' ? withoutFarEdges(dc, normalizeRect(given)) : normalizeRect(given);
  if (pen.style !== PenStyle.InsideFrame || penLine(dc).width === 1) return box;
  const inset = (scale: number, side: number): number => Math.min(Math.max(0, pen.width - 1 / scale), side) / 2;
  return inflateRect(box, -inset(xScaleOf(dc.toOutput), widthOf(box)), -inset(yScaleOf(dc.toOutput), heightOf(box)));
}

/** A WMF box leaves out its last column and row of pixels; an EMF box lost them when it was recorded. */
function withoutFarEdges(dc: DeviceContext, box: Rect): Rect {
  // Where units are finer than pixels, shrinking a bare fill would only open seams between its neighbours.
  if (unitSize(dc) < 1 && !drawsLines(dc.state.pen)) return box;
  const matrix = dc.toOutput;
  const x = Math.min(1, 1 / xScaleOf(matrix), widthOf(box));
  const y = Math.min(1, 1 / yScaleOf(matrix), heightOf(box));
  const runsBackwards = matrix.a < 0 !== dc.state.mapping.isMirrored;
  return {
    left: box.left + (runsBackwards ? x : 0),
    top: box.top + (matrix.d < 0 ? y : 0),
    right: box.right - (runsBackwards ? 0 : x),
    bottom: box.bottom - (matrix.d < 0 ? 0 : y),
  };
}
