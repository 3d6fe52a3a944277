import { MAX_DASHES } from '../base/limits.js';
import { flatten, type Polyline } from './flatten.js';
import type { Point } from './geometry.js';
import type { LineStyle } from './paint.js';
import { type Path, PathBuilder } from './path.js';

/** The area that a line of this style covers, to be filled by the nonzero rule. `tolerance` is as for `flatten`. */
export function strokeOutline(path: Path, style: LineStyle, tolerance?: number): Path {
  const outline = new PathBuilder();
  for (const figure of applyDashes(flatten(path, tolerance), style)) {
    if (figure.coords.length < 4 && !figure.closed) continue;
    const points = distinctPoints(figure);
    const closed = figure.closed && points.length > 2;
    if (points.length === 1) addDot(outline, points[0], style);
    else {
      addSide(outline, points, closed, style);
      addSide(outline, points.reverse(), closed, style);
    }
    outline.close();
  }
  return outline;
}

/** Many times quicker than Math.hypot. */
const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

function polylinesLength(figures: readonly Polyline[]): number {
  let length = 0;
  for (const { coords, closed } of figures) {
    const last = coords.length - 2;
    for (let i = 0; i < last; i += 2) length += lengthOf(coords[i + 2] - coords[i], coords[i + 3] - coords[i + 1]);
    if (closed) length += lengthOf(coords[last] - coords[0], coords[last + 1] - coords[1]);
  }
  return length;
}

/** Whether the dashes are real lengths, and few enough along these figures to be drawn one by one. */
export function canDash(figures: readonly Polyline[], dashes: readonly number[]): boolean {
  const period = dashes.reduce((sum, dash) => sum + dash, 0);
  if (!(period > 0 && period < Infinity) || dashes.some((dash) => dash < 0)) return false;
  return (polylinesLength(figures) / period) * dashes.length <= 2 * MAX_DASHES;
}

/** The dashes of the figures, each an open figure. Figures that cannot be dashed come back whole. */
export function applyDashes(figures: Polyline[], { dashes, dashOffset }: LineStyle): Polyline[] {
  if (!dashes || !canDash(figures, dashes)) return figures;
  const pattern = dashes.length % 2 ? [...dashes, ...dashes] : dashes;
  const period = pattern.reduce((sum, dash) => sum + dash, 0);
  const phase = (((dashOffset ?? 0) % period) + period) % period || 0;
  return figures.flatMap((figure) => dashFigure(figure, pattern, phase));
}

function dashFigure(figure: Polyline, pattern: readonly number[], phase: number): Polyline[] {
  const coords = figure.closed ? [...figure.coords, figure.coords[0], figure.coords[1]] : figure.coords;
  let index = 0;
  let left = pattern[0] - phase;
  while (left < 0) left += pattern[++index % pattern.length];
  const pieces: Polyline[] = [];
  let piece = [coords[0], coords[1]];
  for (let i = 2; i < coords.length; i += 2) {
    const dx = coords[i] - coords[i - 2];
    const dy = coords[i + 1] - coords[i - 1];
    const length = lengthOf(dx, dy);
    let done = 0;
    while (length - done > left) {
      done += left;
      const cut = [coords[i - 2] + (dx * done) / length, coords[i - 1] + (dy * done) / length];
      if (index % 2 === 0) {
        piece.push(cut[0], cut[1]);
        pieces.push({ coords: piece, closed: false });
      }
      piece = cut;
      left = pattern[++index % pattern.length];
    }
    left -= length - done;
    piece.push(coords[i], coords[i + 1]);
  }
  if (index % 2 === 0) pieces.push({ coords: piece, closed: false });
  return pieces;
}

function distinctPoints({ coords, closed }: Polyline): Point[] {
  const points = [{ x: coords[0], y: coords[1] }];
  const differs = (point: Point, x: number, y: number): boolean => Math.abs(point.x - x) + Math.abs(point.y - y) > 1e-9;
  for (let i = 2; i < coords.length; i += 2) {
    if (differs(points[points.length - 1], coords[i], coords[i + 1])) points.push({ x: coords[i], y: coords[i + 1] });
  }
  if (closed && points.length > 1 && !differs(points[points.length - 1], coords[0], coords[1])) points.pop();
  return points;
}

function directionOf(from: Point, to: Point): Point {
  const length = lengthOf(to.x - from.x, to.y - from.y);
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** The left side of the line: a loop of its own if the figure is closed, else up to and round the cap at its end. */
function addSide(outline: PathBuilder, points: readonly Point[], closed: boolean, style: LineStyle): void {
  const count = points.length;
  for (let i = closed ? 0 : 1; i < (closed ? count : count - 1); i++) {
    addJoin(outline, points[(i + count - 1) % count], points[i], points[(i + 1) % count], style);
  }
  if (closed) outline.close();
  else addCap(outline, points[count - 1], directionOf(points[count - 2], points[count - 1]), style);
}

function addJoin(outline: PathBuilder, before: Point, corner: Point, after: Point, style: LineStyle): void {
  const radius = style.width / 2;
  const into = directionOf(before, corner);
  const out = directionOf(corner, after);
  const turn = into.x * out.y - into.y * out.x;
  const cosine = into.x * out.x + into.y * out.y;
  const isOuter = turn >= 0;
  const reach = radius / (1 + cosine);
  const shorterLine = Math.min(
    lengthOf(corner.x - before.x, corner.y - before.y),
    lengthOf(after.x - corner.x, after.y - corner.y),
  );
  const sidesMeet = isOuter
    ? cosine > 0.99 || (style.join === 'miter' && 2 / (1 + cosine) <= style.miterLimit ** 2)
    : reach * -turn <= shorterLine / 2;
  if (sidesMeet) outline.lineTo(corner.x + (into.y + out.y) * reach, corner.y - (into.x + out.x) * reach);
  else if (isOuter && style.join === 'round') {
    outline.arc(corner, radius, radius, Math.atan2(-into.x, into.y), Math.abs(Math.atan2(turn, cosine)));
  } else {
    outline.lineTo(corner.x + into.y * radius, corner.y - into.x * radius);
    // Going through the corner keeps the inner side from cutting a hole where the lines are short.
    if (!isOuter) outline.lineTo(corner.x, corner.y);
    outline.lineTo(corner.x + out.y * radius, corner.y - out.x * radius);
  }
}

function addCap(outline: PathBuilder, end: Point, along: Point, style: LineStyle): void {
  const radius = style.width / 2;
  if (style.cap === 'round') {
    outline.arc(end, radius, radius, Math.atan2(-along.x, along.y), Math.PI);
    return;
  }
  const beyond = style.cap === 'square' ? radius : 0;
  const x = end.x + along.x * beyond;
  const y = end.y + along.y * beyond;
  outline.lineTo(x + along.y * radius, y - along.x * radius).lineTo(x - along.y * radius, y + along.x * radius);
}

function addDot(outline: PathBuilder, center: Point, style: LineStyle): void {
  addCap(outline, center, { x: 1, y: 0 }, style);
  addCap(outline, center, { x: -1, y: 0 }, style);
}
