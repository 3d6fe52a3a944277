import { enforceLimit } from '../../../base/limits.js';
import { flatten, type Polyline, polylinesToPath } from '../../../scene/flatten.js';
import type { Point } from '../../../scene/geometry.js';
import type { Matrix } from '../../../scene/matrix.js';
import { type Path, PathBuilder, pathBounds, transformPath } from '../../../scene/path.js';
import { strokeOutline } from '../../../scene/stroker.js';
import type { Cap } from '../objects/caps.js';
import { reversed, signedArea } from './polylines.js';

/** Draws the caps that SVG does not have, as one outline to be filled by the nonzero rule. */
export class LineEnds {
  readonly outline = new PathBuilder();

  /** `leastScale` is the smallest pen width that an anchor or an arrowhead is sized for. */
  constructor(
    private readonly width: number,
    private readonly leastScale: number,
  ) {}

  /** Gives the figure as it is to be stroked: stopping short where a cap asks for that. */
  add(figure: Polyline, start: Cap, end: Cap): Polyline {
    if (figure.closed || figure.coords.length < 4) return figure;
    const [startInset, endInset] = [this.addAtEnd(reversed(figure.coords), start), this.addAtEnd(figure.coords, end)];
    return { coords: shortened(reversed(shortened(reversed(figure.coords), startInset)), endInset), closed: false };
  }

  private addAtEnd(coords: readonly number[], { fill, line, widthScale, inset = 0 }: Cap): number {
    const shape = fill ?? line?.path;
    if (!shape) return 0;
    const size = this.width * (widthScale ?? 1);
    const scale = widthScale !== undefined && fill ? Math.max(size, this.leastScale) : size;
    const tip = { x: coords[coords.length - 2], y: coords[coords.length - 1] };
    // An arrowhead lies along the stretch of a curve that it covers, not along its last tangent.
    const base = lastPointAt(coords, inset > 0 ? -pathBounds(shape).top * scale : 0) ?? lastPointAt(coords, 0);
    const length = base ? Math.hypot(tip.x - base.x, tip.y - base.y) : 0;
    const [x, y] = base ? [((tip.x - base.x) * scale) / length, ((tip.y - base.y) * scale) / length] : [scale, 0];
    const placement: Matrix = { a: y, b: -x, c: x, d: y, e: tip.x, f: tip.y };
    if (!Number.isFinite(x + y + inset)) return 0;
    if (fill) this.outline.append(clockwise(transformPath(fill, placement)));
    if (line)
      this.outline.append(
        strokeOutline(transformPath(line.path, placement), { ...line.style, width: Math.max(1, size) }),
      );
    enforceLimit('pathPoints', this.outline.coords.length / 2);
    return inset * scale;
  }
}

/** The last place where the line is `distance` from its end, and how many coordinates come before it. */
function lastPointAt(coords: readonly number[], distance: number): (Point & { before: number }) | undefined {
  const [endX, endY] = coords.slice(-2);
  let near = 0;
  for (let at = coords.length - 4; at >= 0; at -= 2) {
    const far = Math.hypot(coords[at] - endX, coords[at + 1] - endY);
    if (far > Math.max(distance, 1e-6)) {
      const share = distance > 0 ? (far - distance) / (far - near) : 0;
      const along = (axis: number): number => coords[at + axis] + (coords[at + 2 + axis] - coords[at + axis]) * share;
      return { x: along(0), y: along(1), before: at + 2 };
    }
    near = far;
  }
  return undefined;
}

function shortened(coords: number[], distance: number): number[] {
  if (!(distance > 0)) return coords;
  const cut = lastPointAt(coords, distance);
  return cut ? [...coords.slice(0, cut.before), cut.x, cut.y] : [];
}

/** Wound as a stroke's outline is, so that the two add up where they overlap. */
function clockwise(path: Path): Path {
  const figures = flatten(path);
  if (figures.reduce((sum, { coords }) => sum + signedArea(coords), 0) >= 0) return path;
  return polylinesToPath(figures.map(({ coords }) => ({ coords: reversed(coords), closed: true })));
}
