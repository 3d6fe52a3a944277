import {
  centerOf,
  heightOf,
  inflateRect,
  normalizeRect,
  type Point,
  type Rect,
  rectAt,
  type Size,
  widthOf,
} from '../../scene/geometry.js';
import { determinant, transformPoint, xScaleOf, yScaleOf } from '../../scene/matrix.js';
import { solid } from '../../scene/paint.js';
import { PathBuilder, rectPath, transformPath } from '../../scene/path.js';
import type { DeviceContext } from './device-context.js';
import { drawFromPosition } from './lines.js';
import { PenStyle } from './objects.js';
import { FILL_AND_STROKE, fillArea, type Painting, paintPath, STROKE } from './painting.js';
import type { ColorRef } from './palette.js';
import { drawsLines } from './pens.js';
import { unitSize } from './placed-line.js';

/** Part of the ellipse in `box`, between the rays from its centre through two points. */
export interface ArcSpan {
  readonly box: Rect;
  readonly start: Point;
  readonly end: Point;
}

const RECTANGLE: Painting = { fill: true, stroke: true, sharpCorners: true };
const FULL_TURN = 2 * Math.PI;
const QUARTER_TURN = Math.PI / 2;

export function rectangle(dc: DeviceContext, box: Rect): void {
  const { left, top, right, bottom } = outlineBox(dc, box);
  const corners = [right, top, left, top, left, bottom, right, bottom];
  const path = new PathBuilder().polyline(
    arcDirection(dc) < 0 ? corners : [right, bottom, left, bottom, left, top, right, top],
  );
  paintLogical(dc, path.close(), RECTANGLE);
}

export function roundRect(dc: DeviceContext, box: Rect, corner: Size): void {
  const outline = outlineBox(dc, box);
  const radiusX = Math.min(Math.abs(corner.width), widthOf(outline)) / 2;
  const radiusY = Math.min(Math.abs(corner.height), heightOf(outline)) / 2;
  if (radiusX === 0 || radiusY === 0) {
    rectangle(dc, box);
    return;
  }
  const centers = inflateRect(outline, -radiusX, -radiusY);
  const sweep = arcDirection(dc) * QUARTER_TURN;
  const path = new PathBuilder();
  for (let quarter = 0; quarter < 4; quarter++) {
    const middle = (quarter + 0.5) * sweep;
    const x = Math.cos(middle) > 0 ? centers.right : centers.left;
    const y = Math.sin(middle) > 0 ? centers.bottom : centers.top;
    path.arc({ x, y }, radiusX, radiusY, quarter * sweep, sweep);
  }
  paintLogical(dc, path.close(), FILL_AND_STROKE);
}

export function ellipse(dc: DeviceContext, box: Rect): void {
  const outline = outlineBox(dc, box);
  const sweep = arcDirection(dc) * FULL_TURN;
  const path = new PathBuilder().arc(centerOf(outline), widthOf(outline) / 2, heightOf(outline) / 2, 0, sweep);
  paintLogical(dc, path.close(), FILL_AND_STROKE);
}

export function arc(dc: DeviceContext, span: ArcSpan): void {
  paintLogical(dc, addArc(dc, new PathBuilder(), span), STROKE);
}

export function arcTo(dc: DeviceContext, span: ArcSpan): void {
  drawFromPosition(dc, (path) => addArc(dc, path, span));
}

export function chord(dc: DeviceContext, span: ArcSpan): void {
  paintLogical(dc, addArc(dc, new PathBuilder(), span).close(), FILL_AND_STROKE);
}

export function pie(dc: DeviceContext, span: ArcSpan): void {
  const { x, y } = centerOf(outlineBox(dc, span.box));
  paintLogical(dc, addArc(dc, new PathBuilder(), span).lineTo(x, y).close(), FILL_AND_STROKE);
}

/** The angles are in degrees, anticlockwise whatever the arc direction. */
export function angleArc(dc: DeviceContext, center: Point, radius: number, start: number, sweep: number): void {
  const radians = -Math.PI / 180;
  const turn = Math.abs(sweep) > 360 ? (sweep % 360) + Math.sign(sweep) * 360 : sweep;
  drawFromPosition(dc, (path) => path.arc(center, radius, radius, start * radians, turn * radians));
}

/** An enlarged pixel grows with the picture, so that a drawing made of them stays whole. */
export function setPixel(dc: DeviceContext, point: Point, color: ColorRef): void {
  const { x, y } = transformPoint(point, dc.toOutput);
  const side = Math.max(1, Math.min(xScaleOf(dc.toOutput), xScaleOf(dc.placement.transform)));
  const area = { path: rectPath(rectAt(x, y, side, side)), rule: 'nonzero' } as const;
  fillArea(dc, area, solid(dc.color(color)), dc.state.mixTable);
}

function paintLogical(dc: DeviceContext, path: PathBuilder, painting: Painting): void {
  paintPath(dc, transformPath(path, dc.toOutput), painting);
}

/** The sign of a sweep in logical units. A WMF's arcs keep their sense on the page when an axis is flipped. */
function arcDirection(dc: DeviceContext): number {
  const isMirrored = dc.format === 'wmf' && determinant(dc.state.mapping.toDevice) < 0;
  return dc.state.clockwiseArcs !== isMirrored ? 1 : -1;
}

function addArc(dc: DeviceContext, path: PathBuilder, { box, start, end }: ArcSpan): PathBuilder {
  const center = centerOf(box);
  const angleOf = ({ x, y }: Point): number =>
    Math.atan2((y - center.y) * Math.abs(widthOf(box)), (x - center.x) * Math.abs(heightOf(box)));
  const direction = arcDirection(dc);
  const turn = ((angleOf(end) - angleOf(start)) * direction + FULL_TURN) % FULL_TURN || FULL_TURN;
  const outline = outlineBox(dc, box);
  return path.arc(centerOf(outline), widthOf(outline) / 2, heightOf(outline) / 2, angleOf(start), turn * direction);
}

/** The box that the middle of the pen follows, in logical units. */
function outlineBox(dc: DeviceContext, given: Rect): Rect {
  const { pen } = dc.state;
  const box = dc.format === 'wmf' ? withoutFarEdges(dc, normalizeRect(given)) : normalizeRect(given);
  if (pen.style !== PenStyle.InsideFrame) return box;
  const inset = Math.max(0, pen.width - 1 / xScaleOf(dc.toOutput)) / 2;
  return inflateRect(box, -Math.min(inset, widthOf(box) / 2), -Math.min(inset, heightOf(box) / 2));
}

/** A WMF box leaves out its last column and row of pixels; an EMF box lost them when it was recorded. */
function withoutFarEdges(dc: DeviceContext, box: Rect): Rect {
  // Where units are finer than pixels, shrinking a bare fill would only open seams between its neighbours.
  if (unitSize(dc) < 1 && !drawsLines(dc.state.pen)) return box;
  const matrix = dc.toOutput;
  const x = Math.min(1, 1 / xScaleOf(matrix), widthOf(box));
  const y = Math.min(1, 1 / yScaleOf(matrix), heightOf(box));
  return {
    left: box.left + (matrix.a < 0 ? x : 0),
    top: box.top + (matrix.d < 0 ? y : 0),
    right: box.right - (matrix.a < 0 ? 0 : x),
    bottom: box.bottom - (matrix.d < 0 ? 0 : y),
  };
}
