import { WHITE } from '../../../base/color.js';
import { flatten } from '../../../scene/flatten.js';
import {
  clamp,
  heightOf,
  isEmptyRect,
  type Point,
  type Rect,
  rectAt,
  rectContains,
  rectOfSize,
  widthOf,
} from '../../../scene/geometry.js';
import { chain, invert, type Matrix, rectToRect, transformPoint, xScaleOf, yScaleOf } from '../../../scene/matrix.js';
import type { GradientStop, Paint } from '../../../scene/paint.js';
import { isRectilinear, PathBuilder, pathBounds, transformPath } from '../../../scene/path.js';
import type { ShapeFigure } from '../../../scene/scene.js';
import { blendStops } from '../objects/blends.js';
import type { PathGradientBrush } from '../objects/brushes.js';
import { shadedBitmap } from './shading.js';
import { tileFor, WrapMode } from './tiling.js';

const AROUND_UNIT_CIRCLE = rectAt(-1, -1, 2, 2);
const ROUNDNESS_TOLERANCE = 0.02;
/** A boundary with more sides is smaller as a bitmap than as one gradient for each. */
const MAX_FACETS = 16;

/**
 * An ellipse is a radial gradient and a polygon is a linear one for each side; SVG has no words for the rest, which
 * becomes a smooth bitmap. `toOutput` starts from the brush's space, and `extent` is what is painted of that space.
 */
export function pathGradientPaint(brush: PathGradientBrush, toOutput: Matrix, extent: Rect): Paint | ShapeFigure[] {
  const box = tightBounds(brush);
  if (isEmptyRect(box) || !Number.isFinite(widthOf(box) + heightOf(box))) return [];
  const side = Math.max(widthOf(box) * xScaleOf(toOutput), heightOf(box) * yScaleOf(toOutput));
  if (brush.wrapMode !== WrapMode.Clamp && !rectContains(box, extent)) {
    const bitmap = shadedBitmap(brush, box, side, false);
    const transform = chain(rectToRect(rectOfSize(bitmap), box), toOutput);
    return { kind: 'pattern', tile: tileFor(bitmap, brush.wrapMode), transform, smooth: true };
  }
  const path = transformPath(brush.boundary, toOutput);
  const inBoundary = (fill: Paint): ShapeFigure[] => [
    { kind: 'shape', path, rule: 'nonzero', fill, crisp: isRectilinear(path, true) },
  ];
  const stops = evenStops(brush);
  const focus = stops && ellipseFocus(brush, box);
  if (stops && focus) {
    const outwards = stops.map(({ offset, color }) => ({ offset: 1 - offset, color })).reverse();
    const transform = chain(rectToRect(AROUND_UNIT_CIRCLE, box), toOutput);
    return inBoundary({ kind: 'radial', stops: outwards, spread: 'pad', transform, focus });
  }
  if (
    stops &&
    path.coords.length <= MAX_FACETS * 2 &&
    flatten(path).every(({ coords }) => coords.length <= MAX_FACETS * 2)
  ) {
    return flatten(path).flatMap(({ coords }) => facets(coords, transformPoint(brush.center, toOutput), stops));
  }
  const tile = shadedBitmap(brush, box, side, true);
  // The tile has a rim of one pixel, which keeps its opposite edge from bleeding in.
  const transform = chain(rectToRect(rectAt(1, 1, tile.width - 2, tile.height - 2), box), toOutput);
  return inBoundary({ kind: 'pattern', tile, transform, smooth: true });
}

function tightBounds({ boundary }: PathGradientBrush): Rect {
  const loose = pathBounds(boundary);
  const coords = flatten(boundary, (widthOf(loose) + heightOf(loose)) / 4000).flatMap((figure) => figure.coords);
  return pathBounds({ verbs: [], coords });
}

/** From the boundary to the centre, if the colours are the same in every direction. */
function evenStops({
  surroundingColors,
  centerColor,
  blend,
  focusScales,
}: PathGradientBrush): GradientStop[] | undefined {
  const [outer = WHITE] = surroundingColors;
  const hasOneOuterColor = blend.presetColors || surroundingColors.every((color) => color === outer);
  if (!hasOneOuterColor || !(Math.abs(focusScales.x - focusScales.y) < 0.01)) return undefined;
  const depth = 1 - clamp(focusScales.x, 0, 1);
  return blendStops(blend, outer, centerColor).map(({ offset, color }) => ({ offset: offset * depth, color }));
}

/** Where the centre lies in the unit circle, if the boundary is an upright ellipse around it. */
function ellipseFocus({ boundary, center }: PathGradientBrush, box: Rect): Point | undefined {
  const toCircle = rectToRect(box, AROUND_UNIT_CIRCLE);
  const figures = flatten(transformPath(boundary, toCircle), ROUNDNESS_TOLERANCE / 4);
  if (figures.length !== 1) return undefined;
  const [{ coords }] = figures;
  const isOnCircle = (x: number, y: number): boolean => Math.abs(Math.hypot(x, y) - 1) < ROUNDNESS_TOLERANCE;
  for (let to = 0, from = coords.length - 2; to < coords.length; from = to, to += 2) {
    if (!isOnCircle(coords[to], coords[to + 1])) return undefined;
    if (!isOnCircle((coords[from] + coords[to]) / 2, (coords[from + 1] + coords[to + 1]) / 2)) return undefined;
  }
  const focus = transformPoint(center, toCircle);
  return Math.hypot(focus.x, focus.y) < 1 ? focus : undefined;
}

function facets(coords: readonly number[], center: Point, stops: readonly GradientStop[]): ShapeFigure[] {
  const triangles: ShapeFigure[] = [];
  for (let to = 0, from = coords.length - 2; to < coords.length; from = to, to += 2) {
    const [x, y] = [coords[from], coords[from + 1]];
    const transform = { a: center.x - x, b: center.y - y, c: coords[to] - x, d: coords[to + 1] - y, e: x, f: y };
    if (!invert(transform)) continue;
    const path = new PathBuilder().polyline([x, y, coords[to], coords[to + 1], center.x, center.y]).close();
    triangles.push({
      kind: 'shape',
      path,
      rule: 'nonzero',
      fill: { kind: 'linear', stops, spread: 'pad', transform },
      crisp: true,
    });
  }
  return triangles;
}
