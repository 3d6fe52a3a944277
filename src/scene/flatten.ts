import { clamp } from './geometry.js';
import { type Path, PathBuilder, Verb } from './path.js';

/** One figure with its curves turned into lines. */
export interface Polyline {
  /** x and y in turn. */
  readonly coords: number[];
  closed: boolean;
}

const MAX_LINES_PER_CURVE = 256;

/** `tolerance` is how far a line may stray from its curve, in the path's own units. */
export function flatten({ verbs, coords }: Path, tolerance = 0.1): Polyline[] {
  const figures: Polyline[] = [];
  let figure: Polyline = { coords: [], closed: false };
  let at = 0;
  for (const verb of verbs) {
    if (verb === Verb.Move) {
      figure = { coords: [], closed: false };
      figures.push(figure);
    }
    if (verb === Verb.Close) figure.closed = true;
    else if (verb === Verb.Cubic) {
      flattenCubic(coords, at - 2, tolerance, figure.coords);
      at += 6;
    } else figure.coords.push(coords[at++], coords[at++]);
  }
  return figures;
}

export function polylinesToPath(figures: readonly Polyline[]): Path {
  const path = new PathBuilder();
  for (const { coords, closed } of figures) {
    path.polyline(coords);
    if (closed && coords.length > 0) path.close();
  }
  return path;
}

function flattenCubic(coords: readonly number[], at: number, tolerance: number, into: number[]): void {
  const lines = linesPerCurve(coords, at, tolerance);
  for (let line = 1; line <= lines; line++)
    into.push(onCurve(coords, at, line / lines), onCurve(coords, at + 1, line / lines));
}

/** For the curve whose first point is at `at`. */
export function linesPerCurve(coords: readonly number[], at: number, tolerance: number): number {
  const bend = Math.sqrt(Math.max(squaredBend(coords, at), squaredBend(coords, at + 2)));
  return clamp(Math.ceil(Math.sqrt((0.75 * bend) / tolerance)), 1, MAX_LINES_PER_CURVE);
}

function squaredBend(coords: readonly number[], at: number): number {
  const x = coords[at] - 2 * coords[at + 2] + coords[at + 4];
  const y = coords[at + 1] - 2 * coords[at + 3] + coords[at + 5];
  return x * x + y * y;
}

/** One coordinate of a curve at `t` from 0 to 1; `at` is that coordinate of its first point. */
export function onCurve(coords: readonly number[], at: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * coords[at] + 3 * t * coords[at + 2]) + t * t * (3 * s * coords[at + 4] + t * coords[at + 6]);
}
