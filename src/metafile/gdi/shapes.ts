import {
  centerOf,
  heightOf,
  inflateRect,
  type Point,
  type Rect,
  rectAt,
  type Size,
  widthOf,
} from '../../scene/geometry.js';
import { determinant, transformPoint, xScaleOf, yScaleOf } from '../../scene/matrix.js';
import { solid } from '../../scene/paint.js';
import { PathBuilder, rectPath, transformPath } from '../../scene/path.js';
import { brushPaint } from './brushes.js';
import type { DeviceContext } from './device-context.js';
import { drawFromPosition } from './lines.js';
import { hasNoRoomForCurve, isFilledByPen, outlineBox } from './outline-box.js';
import { FILL_AND_STROKE, fillArea, type Painting, paintPath, STROKE } from './painting.js';
import type { ColorRef } from './palette.js';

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
  paintInBox(dc, box, path.close(), RECTANGLE);
}

export function roundRect(dc: DeviceContext, box: Rect, corner: Size): void {
  if (hasNoRoomForCurve(dc, box)) return;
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
  paintInBox(dc, box, path.close(), FILL_AND_STROKE);
}

export function ellipse(dc: DeviceContext, box: Rect): void {
  if (hasNoRoomForCurve(dc, box)) return;
  const outline = outlineBox(dc, box);
  const sweep = arcDirection(dc) * FULL_TURN;
  const path = new PathBuilder().arc(centerOf(outline), widthOf(outline) / 2, heightOf(outline) / 2, 0, sweep);
  paintInBox(dc, box, path.close(), FILL_AND_STROKE);
}

export function arc(dc: DeviceContext, span: ArcSpan): void {
  if (fitsArc(dc, span)) paintLogical(dc, addArc(dc, new PathBuilder(), span), STROKE);
}

export function arcTo(dc: DeviceContext, span: ArcSpan): void {
  if (fitsArc(dc, span)) drawFromPosition(dc, (path) => addArc(dc, path, span));
}

export function chord(dc: DeviceContext, span: ArcSpan): void {
  if (fitsArc(dc, span)) paintLogical(dc, addArc(dc, new PathBuilder(), span).close(), FILL_AND_STROKE);
}

export function pie(dc: DeviceContext, span: ArcSpan): void {
  if (!fitsArc(dc, span)) return;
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
  const width = Math.max(1, Math.min(xScaleOf(dc.toOutput), xScaleOf(dc.placement.transform)));
  const height = Math.max(1, Math.min(yScaleOf(dc.toOutput), yScaleOf(dc.placement.transform)));
  const left = dc.state.mapping.isMirrored ? x - width : x;
  const area = { path: rectPath(rectAt(left, y, width, height)), rule: 'nonzero' } as const;
  fillArea(dc, area, solid(dc.color(color)), dc.state.mixTable);
}

function fitsArc(dc: DeviceContext, { box }: ArcSpan): boolean {
  return !hasNoRoomForCurve(dc, box) && !isFilledByPen(dc, box);
}

function paintInBox(dc: DeviceContext, box: Rect, path: PathBuilder, painting: Painting): void {
  if (dc.path.open || !isFilledByPen(dc, box)) {
    paintLogical(dc, path, painting);
    return;
  }
  const paint = brushPaint(dc, dc.state.pen.brush);
  if (paint) fillArea(dc, { path: transformPath(path, dc.toOutput), rule: 'nonzero' }, paint, dc.state.mixTable);
}

function paintLogical(dc: DeviceContext, path: PathBuilder, painting: Painting): void {
  paintPath(dc, transformPath(path, dc.toOutput), painting);
}

/** The sign of a sweep in logical units. A WMF's arcs keep their sense on the page when an axis is flipped. */
function arcDirection(dc: DeviceContext): number {
  const { mapping, clockwiseArcs } = dc.state;
  const isFlipped = dc.format === 'wmf' && determinant(mapping.toDevice) < 0 !== mapping.isMirrored;
  return clockwiseArcs !== isFlipped ? 1 : -1;
}

function addArc(dc: DeviceContext, path: PathBuilder, { box, start, end }: ArcSpan): PathBuilder {
  const center = centerOf(box);
  const angleOf = ({ x, y }: Point): number =>
    Math.atan2((y - center.y) * Math.abs(widthOf(box)), (x - center.x) * Math.abs(heightOf(box)));
  const direction = arcDirection(dc);
  const turn = ((angleOf(end) - angleOf(start)) * direction + FULL_TURN) % FULL_TURN || FULL_TURN;
  const outline = outlineBox(dc, box);
  // A box without area has no angles, and all of it is swept.
  const [from, sweep] = widthOf(box) * heightOf(box) === 0 ? [0, FULL_TURN] : [angleOf(start), turn];
  return path.arc(centerOf(outline), widthOf(outline) / 2, heightOf(outline) / 2, from, sweep * direction);
}
