import { type Bitmap, createBitmap } from '../../../base/bitmap.js';
import { type Color, WHITE } from '../../../base/color.js';
import { flatten } from '../../../scene/flatten.js';
import { clamp, type Point, type Rect, rectAt, rectOfSize } from '../../../scene/geometry.js';
import { type Matrix, rectToRect, transformPoint } from '../../../scene/matrix.js';
import { PathBuilder, transformPath } from '../../../scene/path.js';
import { scanArea } from '../../../scene/scan.js';
import { blendColor, mixPremultiplied } from '../objects/blends.js';
import type { PathGradientBrush } from '../objects/brushes.js';

/** A blend is smooth, so a bitmap of this side can be enlarged to any size. */
const MAX_SIDE = 256;
const MIN_SIDE = 8;
const MAX_CORNERS = 256;
/** How many pixels beyond the boundary are shaded, for smoothing to blend with. */
const BLEED = 3;

/** A point of the boundary and the matching one of the focus, in pixels of the bitmap. */
interface Spoke {
  readonly outer: Point;
  readonly inner: Point;
  readonly color: Color;
}

const shaded = new WeakMap<PathGradientBrush, Map<number, Bitmap>>();

/**
 * A path gradient's `box` as a square bitmap, fine enough for `outputSide` pixels. With `bleeds` it has a rim of one
 * pixel and its colours run on past the boundary; without, it is transparent there.
 */
export function shadedBitmap(brush: PathGradientBrush, box: Rect, outputSide: number, bleeds: boolean): Bitmap {
  const side = clamp(2 ** Math.ceil(Math.log2(outputSide)) || 0, MIN_SIDE, MAX_SIDE);
  const rim = bleeds ? 1 : 0;
  const known = shaded.get(brush) ?? new Map<number, Bitmap>();
  const bitmap = known.get(side + rim) ?? shade(brush, box, side, rim);
  shaded.set(brush, known.set(side + rim, bitmap));
  return bitmap;
}

function shade(brush: PathGradientBrush, box: Rect, side: number, rim: number): Bitmap {
  const bitmap = createBitmap(side + 2 * rim, side + 2 * rim);
  const rings = ringsOf(brush, rectToRect(box, rectAt(rim, rim, side, side)));
  const colorAt = (outer: Color, position: number): Color =>
    blendColor(brush.blend, outer, brush.centerColor, position);
  const sides = rings.flatMap((ring) => ring.map((to, i) => [ring[(i || ring.length) - 1], to]));
  if (rim) {
    bitmap.pixels.fill(colorAt(brush.surroundingColors[0] ?? WHITE, 0));
    for (const [from, to] of sides) {
      paintPolygon(bitmap, [from.outer, to.outer, beyond(to), beyond(from)], (pixel) =>
        colorAt(mixPremultiplied(from.color, to.color, shareAlong(from.outer, to.outer, pixel)), 0),
      );
    }
  }
  for (const [from, to] of sides) {
    paintPolygon(bitmap, [from.outer, to.outer, to.inner, from.inner], (pixel) => {
      const depth = depthBetween(from, to, pixel);
      const share = shareAlong(pointOn(from, depth), pointOn(to, depth), pixel);
      return colorAt(mixPremultiplied(from.color, to.color, share), depth);
    });
  }
  for (const ring of rings) {
    const color = colorAt(ring[0].color, 1);
    paintPolygon(
      bitmap,
      ring.map(({ inner }) => inner),
      () => color,
    );
  }
  return bitmap;
}

function ringsOf(brush: PathGradientBrush, toBitmap: Matrix): Spoke[][] {
  const { surroundingColors: colors, focusScales } = brush;
  const center = transformPoint(brush.center, toBitmap);
  const [scaleX, scaleY] = [focusScales.x, focusScales.y].map((scale) => clamp(scale || 0, 0, 1));
  const figures = flatten(transformPath(brush.boundary, toBitmap), 0.25);
  const count = figures.reduce((sum, { coords }) => sum + coords.length / 2, 0);
  // Flattening changes the number of points, so the colours are spread over them in proportion.
  const statedPerPoint = brush.boundary.coords.length / 2 / count;
  const stride = Math.ceil(count / MAX_CORNERS);
  let index = 0;
  const rings = figures.map(({ coords }) => {
    const ring: Spoke[] = [];
    for (let at = 0; at < coords.length; at += 2, index++) {
      if (index % stride !== 0) continue;
      const [x, y] = [coords[at], coords[at + 1]];
      ring.push({
        outer: { x, y },
        inner: { x: center.x + (x - center.x) * scaleX, y: center.y + (y - center.y) * scaleY },
        color: colors[Math.min(Math.round(index * statedPerPoint), colors.length - 1)] ?? WHITE,
      });
    }
    return ring;
  });
  return rings.filter((ring) => ring.length > 0);
}

function paintPolygon(bitmap: Bitmap, corners: readonly Point[], colorAt: (pixel: Point) => Color): void {
  const path = new PathBuilder().polyline(corners.flatMap(({ x, y }) => [x, y])).close();
  for (const { top, bottom, spans } of scanArea({ path, rule: 'nonzero' }, rectOfSize(bitmap))) {
    for (let y = top; y < bottom; y++) {
      for (let i = 0; i < spans.length; i += 2) {
        for (let x = spans[i]; x < spans[i + 1]; x++)
          bitmap.pixels[y * bitmap.width + x] = colorAt({ x: x + 0.5, y: y + 0.5 });
      }
    }
  }
}

function pointOn({ outer, inner }: Spoke, depth: number): Point {
  return { x: outer.x + (inner.x - outer.x) * depth, y: outer.y + (inner.y - outer.y) * depth };
}

function beyond(spoke: Spoke): Point {
  const length = Math.hypot(spoke.inner.x - spoke.outer.x, spoke.inner.y - spoke.outer.y);
  return pointOn(spoke, length > 0 ? (-BLEED * 2) / length : 0);
}

function shareAlong(from: Point, to: Point, { x, y }: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return clamp(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
}

/** How far down both spokes the line between them passes through the pixel: a root of a quadratic. */
function depthBetween(from: Spoke, to: Spoke, { x, y }: Point): number {
  const sideAt = (depth: number): number => {
    const [start, end] = [pointOn(from, depth), pointOn(to, depth)];
    return (end.x - start.x) * (y - start.y) - (end.y - start.y) * (x - start.x);
  };
  const [atBoundary, halfway, atFocus] = [sideAt(0), sideAt(0.5), sideAt(1)];
  const square = 2 * (atBoundary - 2 * halfway + atFocus);
  const linear = atFocus - atBoundary - square;
  const root = Math.sqrt(Math.max(0, linear * linear - 4 * square * atBoundary));
  return clamp((2 * atBoundary) / (Math.sign(atBoundary) * root - linear) || 0, 0, 1);
}
