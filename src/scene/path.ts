import { normalizeRect, type Point, type Rect } from './geometry.js';
import type { Matrix } from './matrix.js';

/** Move and Line take one point, Cubic takes three, Close takes none. */
export const Verb = { Move: 0, Line: 1, Cubic: 2, Close: 3 } as const;

/** Every figure starts with a Move, also after a Close. */
export interface Path {
  readonly verbs: readonly number[];
  /** x and y in turn. */
  readonly coords: readonly number[];
}

export type FillRule = 'evenodd' | 'nonzero';

/** The inside of a path. */
export interface Area {
  readonly path: Path;
  readonly rule: FillRule;
}

export class PathBuilder implements Path {
  readonly verbs: number[] = [];
  readonly coords: number[] = [];
  private figureStart = 0;

  /** Whether a line or curve would continue a figure. */
  get isOpen(): boolean {
    return this.verbs.length > 0 && this.verbs[this.verbs.length - 1] !== Verb.Close;
  }

  moveTo(x: number, y: number): this {
    this.figureStart = this.coords.length;
    this.verbs.push(Verb.Move);
    this.coords.push(x, y);
    return this;
  }

  /** Starts a figure if none is open. */
  lineTo(x: number, y: number): this {
    if (!this.isOpen) return this.moveTo(x, y);
    this.verbs.push(Verb.Line);
    this.coords.push(x, y);
    return this;
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    if (!this.isOpen) this.moveTo(this.coords[this.figureStart] ?? x1, this.coords[this.figureStart + 1] ?? y1);
    this.verbs.push(Verb.Cubic);
    this.coords.push(x1, y1, x2, y2, x, y);
    return this;
  }

  close(): this {
    if (this.isOpen) this.verbs.push(Verb.Close);
    return this;
  }

  /** A new open figure through x, y pairs. */
  polyline(coords: readonly number[]): this {
    if (coords.length >= 2) this.moveTo(coords[0], coords[1]);
    for (let i = 2; i + 1 < coords.length; i += 2) this.lineTo(coords[i], coords[i + 1]);
    return this;
  }

  rect({ left, top, right, bottom }: Rect): this {
    return this.moveTo(left, top).lineTo(right, top).lineTo(right, bottom).lineTo(left, bottom).close();
  }

  /**
   * Part of an ellipse, joined by a line to the open figure if there is one.
   * The angles are the ellipse's parameter in radians, and grow from +x towards +y.
   */
  arc(center: Point, radiusX: number, radiusY: number, start: number, sweep: number): this {
    const pieces = Math.min(8, Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9)));
    const step = sweep / pieces;
    const handle = (4 / 3) * Math.tan(step / 4);
    let cos = Math.cos(start);
    let sin = Math.sin(start);
    this.lineTo(center.x + radiusX * cos, center.y + radiusY * sin);
    for (let piece = 1; piece <= pieces; piece++) {
      const nextCos = Math.cos(start + step * piece);
      const nextSin = Math.sin(start + step * piece);
      this.cubicTo(
        center.x + radiusX * (cos - handle * sin),
        center.y + radiusY * (sin + handle * cos),
        center.x + radiusX * (nextCos + handle * nextSin),
        center.y + radiusY * (nextSin - handle * nextCos),
        center.x + radiusX * nextCos,
        center.y + radiusY * nextSin,
      );
      [cos, sin] = [nextCos, nextSin];
    }
    return this;
  }

  /** Adds another path's figures; with `connect`, its first one continues the open figure. */
  append({ verbs, coords }: Path, connect = false): this {
    let at = 0;
    for (const verb of verbs) {
      if (verb === Verb.Close) this.close();
      else if (verb === Verb.Cubic) {
        this.cubicTo(coords[at++], coords[at++], coords[at++], coords[at++], coords[at++], coords[at++]);
      } else if (verb === Verb.Line || (connect && at === 0)) this.lineTo(coords[at++], coords[at++]);
      else this.moveTo(coords[at++], coords[at++]);
    }
    return this;
  }
}

export function rectPath(rect: Rect): Path {
  return new PathBuilder().rect(rect);
}

export function transformPath(path: Path, { a, b, c, d, e, f }: Matrix): Path {
  const coords = path.coords.slice();
  for (let i = 0; i < coords.length; i += 2) {
    const x = coords[i];
    const y = coords[i + 1];
    coords[i] = a * x + c * y + e;
    coords[i + 1] = b * x + d * y + f;
  }
  return { verbs: path.verbs, coords };
}

/** The box around all points, control points included. NaN in a point gives NaN edges. */
export function pathBounds({ coords }: Path): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = 0; i < coords.length; i += 2) {
    const x = coords[i];
    const y = coords[i + 1];
    if (!(x >= left)) left = Math.min(left, x);
    if (!(x <= right)) right = Math.max(right, x);
    if (!(y >= top)) top = Math.min(top, y);
    if (!(y <= bottom)) bottom = Math.max(bottom, y);
  }
  return { left, top, right, bottom };
}

const isSame = (a: number, b: number): boolean => Math.abs(a - b) < 1e-3;

/** Whether it has only level and upright lines. Filling closes open figures, so `filled` checks that line too. */
export function isRectilinear({ verbs, coords }: Path, filled: boolean): boolean {
  const isStraight = (from: number, to: number): boolean =>
    isSame(coords[from], coords[to]) || isSame(coords[from + 1], coords[to + 1]);
  let at = 0;
  let start = 0;
  for (let i = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === Verb.Cubic || (verb === Verb.Line && !isStraight(at - 2, at))) return false;
    if (verb === Verb.Move) start = at;
    if (verb !== Verb.Close) at += 2;
    const closes = verb === Verb.Close || (filled && (i + 1 === verbs.length || verbs[i + 1] === Verb.Move));
    if (closes && !isStraight(at - 2, start)) return false;
  }
  return true;
}

/** The upright rectangle that the path's inside is, if it is one. */
export function pathAsRect(path: Path): Rect | undefined {
  const { coords, verbs } = path;
  const returnsToStart = coords.length === 10 && isSame(coords[0], coords[8]) && isSame(coords[1], coords[9]);
  if (!(coords.length === 8 || returnsToStart) || verbs.lastIndexOf(Verb.Move) !== 0) return undefined;
  if (!isRectilinear(path, true) || (isSame(coords[2], coords[6]) && isSame(coords[3], coords[7]))) return undefined;
  return normalizeRect({ left: coords[0], top: coords[1], right: coords[4], bottom: coords[5] });
}

/** Visits the ends of each line and curve as indexes into `coords`, with the line that closes each figure. */
export function forEachEdge({ verbs }: Path, visit: (from: number, to: number) => void): void {
  let start = 0;
  let last = -2;
  for (let i = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === Verb.Close) continue;
    const next = last + (verb === Verb.Cubic ? 6 : 2);
    if (verb !== Verb.Move) visit(last, next);
    else {
      if (last > start) visit(last, start);
      start = next;
    }
    last = next;
  }
  if (last > start) visit(last, start);
}
