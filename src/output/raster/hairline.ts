import { flatten } from '../../scene/flatten.js';
import type { Rect } from '../../scene/geometry.js';
import type { LineStyle } from '../../scene/paint.js';
import type { Path } from '../../scene/path.js';
import { applyDashes } from '../../scene/stroker.js';
import { FULL, type RunSink } from './coverage.js';

/** Covers a smooth line one pixel wide as resvg does: each step along it is shared between the two nearest pixels. */
export function coverHairline(path: Path, style: LineStyle, box: Rect, sink: RunSink): void {
  for (const { coords, closed } of applyDashes(flatten(path), style)) {
    if (closed) coords.push(coords[0], coords[1]);
    const cap = style.cap === 'butt' || (closed && coords.length > 6) ? 0 : 0.5;
    for (let at = 2; at < coords.length; at += 2)
      coverLine(coords, at, at === 2 ? cap : 0, at + 2 === coords.length ? cap : 0, box, sink);
  }
}

/** The line that ends at `at`, made longer at both ends. `u` is the axis that it mostly follows, and `v` the other. */
function coverLine(
  coords: readonly number[],
  at: number,
  before: number,
  after: number,
  box: Rect,
  sink: RunSink,
): void {
  const isSteep = Math.abs(coords[at + 1] - coords[at - 1]) > Math.abs(coords[at] - coords[at - 2]);
  const u = isSteep ? 1 : 0;
  const u0 = coords[at - 2 + u];
  const v0 = coords[at - 1 - u];
  const u1 = coords[at + u];
  const slope = u1 === u0 ? 0 : (coords[at + 1 - u] - v0) / (u1 - u0);
  const from = Math.max(isSteep ? box.top : box.left, u0 <= u1 ? u0 - before : u1 - after);
  const to = Math.min(isSteep ? box.bottom : box.right, u0 <= u1 ? u1 + after : u0 + before);
  const leastV = isSteep ? box.left : box.top;
  const endV = isSteep ? box.right : box.bottom;
  for (let step = Math.floor(from); step < to; step++) {
    const start = Math.max(from, step);
    const length = Math.min(to, step + 1) - start;
    const v = v0 + (start + length / 2 - u0) * slope - 0.5;
    const first = Math.floor(v);
    const second = (length * FULL * (v - first) + 0.5) | 0;
    for (let side = first; side <= first + 1; side++) {
      const coverage = side > first ? second : ((length * FULL + 0.5) | 0) - second;
      if (coverage > 0 && side >= leastV && side < endV)
        sink.run(isSteep ? side : step, isSteep ? step : side, 1, coverage);
    }
  }
}
