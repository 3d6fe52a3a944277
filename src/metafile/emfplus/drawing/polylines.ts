import type { Polyline } from '../../../scene/flatten.js';
import type { Point } from '../../../scene/geometry.js';
import type { LineStyle } from '../../../scene/paint.js';
import { type Path, PathBuilder } from '../../../scene/path.js';

/** The same x, y pairs from the other end. */
export function reversed(coords: readonly number[]): number[] {
  return coords.map((_, at) => coords[coords.length - 2 - at + 2 * (at % 2)]);
}

/** Positive for a figure that runs clockwise when y points down. */
export function signedArea(coords: readonly number[]): number {
  let area = 0;
  for (let to = 0, from = coords.length - 2; to < coords.length; from = to, to += 2) {
    area += coords[from] * coords[to + 1] - coords[to] * coords[from + 1];
  }
  return area / 2;
}

/** The line that runs `distance` to the right of the figure, turning corners as the style does. */
export function parallelLine({ coords, closed }: Polyline, distance: number, { join, miterLimit }: LineStyle): Path {
  const legs = legsOf(closed ? [...coords, coords[0], coords[1]] : coords);
  const path = new PathBuilder();
  const stepAside = ({ x, y }: Point, along: Point, reach = distance): PathBuilder =>
    path.lineTo(x - along.y * reach, y + along.x * reach);
  legs.forEach(({ start, along: out }, i) => {
    const into = i > 0 || closed ? legs[(i || legs.length) - 1].along : out;
    const [turn, cosine] = [into.x * out.y - into.y * out.x, into.x * out.x + into.y * out.y];
    const isOuter = turn * distance < 0 && cosine < 0.99;
    if (isOuter && join === 'round') {
      const radius = Math.abs(distance);
      path.arc(start, radius, radius, Math.atan2(into.x * distance, -into.y * distance), Math.atan2(turn, cosine));
    } else if ((isOuter && join === 'bevel') || 2 / (1 + cosine) > Math.max(miterLimit, 2) ** 2) {
      stepAside(start, into);
      stepAside(start, out);
    } else stepAside(start, { x: into.x + out.x, y: into.y + out.y }, distance / (1 + cosine));
  });
  const last = legs.at(-1);
  if (last && !closed) stepAside(last.end, last.along);
  return closed ? path.close() : path;
}

function legsOf(coords: readonly number[]): { start: Point; end: Point; along: Point }[] {
  const legs = [];
  for (let at = 0; at + 2 < coords.length; at += 2) {
    const [start, end] = [
      { x: coords[at], y: coords[at + 1] },
      { x: coords[at + 2], y: coords[at + 3] },
    ];
    const length = Math.hypot(end.x - start.x, end.y - start.y);
    if (length > 1e-6)
      legs.push({ start, end, along: { x: (end.x - start.x) / length, y: (end.y - start.y) / length } });
  }
  return legs;
}
