import { mixColors } from '../../base/color.js';
import { clamp } from '../../scene/geometry.js';
import { IDENTITY, invert, type Matrix } from '../../scene/matrix.js';
import type { GradientPaint, GradientStop } from '../../scene/paint.js';
import { premultiply } from './pixel-math.js';
import type { Sampler } from './sampler.js';

const LAST_SHADE = 255;

export class GradientSampler implements Sampler {
  readonly isOpaque = false;
  private readonly toGradient: Matrix;
  /** Each is worked out at its first use, as a small figure needs few. */
  private readonly shades = new Array<number | undefined>(LAST_SHADE + 1);

  constructor(
    private readonly paint: GradientPaint,
    private readonly row: Int32Array,
  ) {
    this.toGradient = invert(paint.transform) ?? IDENTITY;
  }

  rowAt(x: number, y: number, count: number): Int32Array {
    const { row, shades, paint } = this;
    const { a, b, c, d, e, f } = this.toGradient;
    let u = a * (x + 0.5) + c * (y + 0.5) + e;
    let v = b * (x + 0.5) + d * (y + 0.5) + f;
    for (let i = 0; i < count; i++, u += a, v += b) {
      const offset = spreadOffset(paint.kind === 'linear' ? u : radialOffset(u, v, paint), paint);
      const shade = (offset * LAST_SHADE + 0.5) | 0;
      shades[shade] ??= premultiply(colorAt(paint.stops, shade / LAST_SHADE));
      row[i] = shades[shade];
    }
    return row;
  }
}

/** How far the point lies along the ray from the focus to the unit circle. */
function radialOffset(u: number, v: number, { focus }: GradientPaint): number {
  const x = focus?.x ?? 0;
  const y = focus?.y ?? 0;
  const outwards = (u - x) * x + (v - y) * y;
  const room = Math.max(1e-6, 1 - x * x - y * y);
  return (outwards + Math.sqrt(outwards * outwards + room * ((u - x) ** 2 + (v - y) ** 2))) / room;
}

function spreadOffset(offset: number, { spread }: GradientPaint): number {
  if (spread === 'pad') return clamp(offset, 0, 1);
  return spread === 'repeat' ? offset - Math.floor(offset) : Math.abs(offset - 2 * Math.round(offset / 2));
}

function colorAt(stops: readonly GradientStop[], offset: number): number {
  const next = stops.findIndex((stop) => stop.offset > offset);
  if (next <= 0) return stops.at(next)?.color ?? 0;
  const from = stops[next - 1];
  return mixColors(from.color, stops[next].color, (offset - from.offset) / (stops[next].offset - from.offset));
}
