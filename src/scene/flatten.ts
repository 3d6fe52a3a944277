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
  const [x0, y0, x1, y1, x2, y2, x3, y3] = coords.slice(at, at + 8);
  const bend = Math.max(Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2), Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3));
  const lines = clamp(Math.ceil(Math.sqrt((0.75 * bend) / tolerance)), 1, MAX_LINES_PER_CURVE);
  for (let line = 1; line < lines; line++) {
    const t = line / lines;
    const s = 1 - t;
    const w0 = s * s * s;
    const w1 = 3 * s * s * t;
    const w2 = 3 * s * t * t;
    const w3 = t * t * t;
    into.push(w0 * x0 + w1 * x1 + w2 * x2 + w3 * x3, w0 * y0 + w1 * y1 + w2 * y2 + w3 * y3);
  }
  into.push(x3, y3);
}
