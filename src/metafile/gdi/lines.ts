import { RecordError } from '../../base/errors.js';
import type { Point } from '../../scene/geometry.js';
import { transformPoint } from '../../scene/matrix.js';
import { type Path, PathBuilder, transformPath, Verb } from '../../scene/path.js';
import type { DeviceContext } from './device-context.js';
import type { LineRun } from './line-run.js';
import { FILL_AND_STROKE, paintPath, STROKE } from './painting.js';

/** Logical x and y in turn. */
export type Coords = readonly number[];

const PointType = { CloseFigure: 1, LineTo: 2, BezierTo: 4, MoveTo: 6 } as const;

export function moveTo(dc: DeviceContext, point: Point): void {
  dc.state.position = point;
  if (dc.path.open) dc.path.moveTo(transformPoint(point, dc.toOutput));
}

export function lineTo(dc: DeviceContext, point: Point, lines: LineRun): void {
  const { path, state } = dc;
  if (path.open) {
    const { x, y } = transformPoint(point, dc.toOutput);
    path.continueAt(transformPoint(state.position, dc.toOutput));
    path.open.lineTo(x, y);
  } else lines.add(state.position, point);
  state.position = point;
}

export function polylineTo(dc: DeviceContext, coords: Coords): void {
  drawFromPosition(dc, (path) => {
    for (let i = 0; i < coords.length; i += 2) path.lineTo(coords[i], coords[i + 1]);
  });
}

export function polyBezierTo(dc: DeviceContext, coords: Coords): void {
  drawFromPosition(dc, (path) => addBeziers(path, coords, 0, coords.length));
}

export function polyBezier(dc: DeviceContext, coords: Coords): void {
  if (coords.length < 8) return;
  const path = new PathBuilder().moveTo(coords[0], coords[1]);
  addBeziers(path, coords, 2, coords.length);
  paintPath(dc, transformPath(path, dc.toOutput), STROKE);
}

export function polyDraw(dc: DeviceContext, coords: Coords, types: Uint8Array): void {
  drawFromPosition(dc, (path) => {
    for (let i = 0; i < types.length; i++) {
      const type = types[i] & ~PointType.CloseFigure;
      const x = coords[2 * i];
      const y = coords[2 * i + 1];
      if (type === PointType.MoveTo) path.moveTo(x, y);
      else if (type === PointType.LineTo) {
        if (!path.isOpen) path.moveTo(coords[2 * i - 2], coords[2 * i - 1]);
        path.lineTo(x, y);
      } else if (type === PointType.BezierTo && i + 2 < types.length) {
        addBeziers(path, coords, 2 * i, 2 * i + 6);
        i += 2;
      } else throw new RecordError('it has a point of an unknown type');
      if (types[i] & PointType.CloseFigure) path.close();
    }
  });
}

export function polyPolyline(dc: DeviceContext, figures: readonly Coords[]): void {
  paintPath(dc, outputPath(dc, figures, false), STROKE);
}

export function polyPolygon(dc: DeviceContext, figures: readonly Coords[]): void {
  paintPath(dc, outputPath(dc, figures, true), FILL_AND_STROKE);
}

/** Draws on from the current position, in logical units, and leaves the position at the last point. */
export function drawFromPosition(dc: DeviceContext, extend: (path: PathBuilder) => void): void {
  const path = new PathBuilder().moveTo(dc.state.position.x, dc.state.position.y);
  extend(path);
  const { coords } = path;
  dc.state.position = { x: coords[coords.length - 2], y: coords[coords.length - 1] };
  const placed = transformPath(path, dc.toOutput);
  if (!dc.path.open) {
    paintPath(dc, placed, STROKE);
    return;
  }
  dc.path.continueAt({ x: placed.coords[0], y: placed.coords[1] });
  dc.path.open.append({ verbs: placed.verbs.slice(1), coords: placed.coords.slice(2) });
}

function addBeziers(path: PathBuilder, coords: Coords, from: number, to: number): void {
  for (let i = from; i + 6 <= to; i += 6) {
    path.cubicTo(coords[i], coords[i + 1], coords[i + 2], coords[i + 3], coords[i + 4], coords[i + 5]);
  }
}

function outputPath(dc: DeviceContext, figures: readonly Coords[], closed: boolean): Path {
  const { a, b, c, d, e, f } = dc.toOutput;
  const verbs: number[] = [];
  const coords: number[] = [];
  for (const points of figures) {
    if (points.length < 4) continue;
    for (let i = 0; i < points.length; i += 2) {
      verbs.push(i === 0 ? Verb.Move : Verb.Line);
      coords.push(a * points[i] + c * points[i + 1] + e, b * points[i] + d * points[i + 1] + f);
    }
    if (closed) verbs.push(Verb.Close);
  }
  return { verbs, coords };
}
