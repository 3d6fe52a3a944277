import { RecordError } from '../../../base/errors.js';
import { centerOf, clamp, heightOf, type Rect, widthOf } from '../../../scene/geometry.js';
import { type Path, PathBuilder } from '../../../scene/path.js';

const FULL_TURN = 2 * Math.PI;

/** Part of the ellipse in `box`, between two rays from its centre. The angles are in degrees, clockwise. */
export interface ArcSpan {
  readonly startAngle: number;
  readonly sweepAngle: number;
  readonly box: Rect;
}

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

export function ellipsePath(box: Rect): Path {
  return new PathBuilder().arc(centerOf(box), widthOf(box) / 2, heightOf(box) / 2, 0, FULL_TURN).close();
}

export function arcPath(span: ArcSpan): Path {
  return addArc(new PathBuilder(), span);
}

export function piePath(span: ArcSpan): Path {
  const { x, y } = centerOf(span.box);
  return addArc(new PathBuilder().moveTo(x, y), span).close();
}

function addArc(path: PathBuilder, { startAngle, sweepAngle, box }: ArcSpan): PathBuilder {
  const [radiusX, radiusY] = [Math.abs(widthOf(box)) / 2, Math.abs(heightOf(box)) / 2];
  const parameterOf = (degrees: number): number => {
    const angle = toRadians(degrees);
    const parameter = Math.atan2(radiusX * Math.sin(angle), radiusY * Math.cos(angle));
    return parameter + Math.round((angle - parameter) / FULL_TURN) * FULL_TURN;
  };
  const start = parameterOf(startAngle);
  return path.arc(
    centerOf(box),
    radiusX,
    radiusY,
    start,
    parameterOf(startAngle + clamp(sweepAngle, -360, 360)) - start,
  );
}

export function linesPath(coords: readonly number[], closed: boolean): Path {
  const path = new PathBuilder().polyline(coords);
  return closed ? path.close() : path;
}

export function beziersPath(coords: readonly number[]): Path {
  const path = new PathBuilder().polyline(coords.slice(0, 2));
  for (let at = 2; at + 6 <= coords.length; at += 6) {
    path.cubicTo(coords[at], coords[at + 1], coords[at + 2], coords[at + 3], coords[at + 4], coords[at + 5]);
  }
  return path;
}

/** Some segments of the cardinal spline through the points; those left out still bend the rest. */
export function curvePath(coords: readonly number[], tension: number, offset: number, segments: number): Path {
  const last = coords.length / 2 - 1;
  if (offset + segments > last) throw new RecordError('its curve has more segments than points');
  return spline((index, axis) => coords[clamp(index + offset, 0, last) * 2 + axis], tension, segments);
}

export function closedCurvePath(coords: readonly number[], tension: number): Path {
  const count = coords.length / 2;
  if (count === 0) return new PathBuilder();
  return spline((index, axis) => coords[((index + count) % count) * 2 + axis], tension, count).close();
}

function spline(coordAt: (index: number, axis: number) => number, tension: number, segments: number): PathBuilder {
  const handle = (index: number, axis: number, direction: number): number =>
    coordAt(index, axis) + (direction * tension * (coordAt(index + 1, axis) - coordAt(index - 1, axis))) / 3;
  const path = new PathBuilder().moveTo(coordAt(0, 0), coordAt(0, 1));
  for (let from = 0, to = 1; to <= segments; from++, to++) {
    const [x, y] = [coordAt(to, 0), coordAt(to, 1)];
    path.cubicTo(handle(from, 0, 1), handle(from, 1, 1), handle(to, 0, -1), handle(to, 1, -1), x, y);
  }
  return path;
}
