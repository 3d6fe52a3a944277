import { alphaOf, blueOf, greenOf, redOf } from '../../base/color.js';
import { type Clip, clipBounds } from '../../scene/clip.js';
import {
  heightOf,
  inflateRect,
  intersectRects,
  isEmptyRect,
  type Rect,
  rectContains,
  widthOf,
} from '../../scene/geometry.js';
import type { Paint } from '../../scene/paint.js';
import { pathAsRect, pathBounds } from '../../scene/path.js';
import { type Figure, type Item, pathOf } from '../../scene/scene.js';

/** A backdrop may stop this many pixels short of an edge. */
const BACKDROP_SLACK = 2;
/** About how much of its box a line of text inks. */
const TEXT_COVERAGE = 0.2;

/** Whether it is a plain rectangle behind all of `frame`, which is no part of what the picture shows. */
export function isBackdrop(figure: Figure, reach: Rect, frame: Rect): boolean {
  if (figure.kind === 'flood') return true;
  if (!rectContains(reach, inflateRect(frame, -BACKDROP_SLACK))) return false;
  if (figure.kind === 'raster-op' && figure.source) return false;
  const path = pathOf(figure);
  return path !== undefined && pathAsRect(path) !== undefined;
}

/** Whether it leaves a mark on white paper. */
export function isInked(figure: Figure): boolean {
  return figure.kind !== 'shape' || strengthOf(figure.fill) > 0 || strengthOf(figure.stroke?.paint) > 0;
}

export function isBlank(items: Iterable<Item>): boolean {
  for (const { figure } of items) {
    if (
      figure.kind === 'shape'
        ? isSeen(figure.fill) || isSeen(figure.stroke?.paint)
        : figure.kind !== 'text' || isSeen(figure.paint)
    )
      return false;
  }
  return true;
}

/** Roughly how much ink a figure has beyond the canvas. What the file itself clips away is not lost. */
export function inkBeyond(canvas: Rect, figure: Figure, reach: Rect, clip: Clip): number {
  if (!isInked(figure) || isBackdrop(figure, reach, canvas)) return 0;
  const box = intersectRects(withoutMiters(figure, reach), clipBounds(clip));
  const inside = intersectRects(box, canvas);
  // A line or band that is meant to run right across is often just made very long.
  const runsAcross =
    (box.left < canvas.left && box.right > canvas.right) !== (box.top < canvas.top && box.bottom > canvas.bottom);
  if (runsAcross && !isEmptyRect(inside) && isLineOrBand(figure)) return 0;
  return inkIn(figure, box) - inkIn(figure, inside);
}

/** Whether the items, backdrops apart, hold at least this much ink by the measure of `inkBeyond`. */
export function holdsInk(items: Iterable<Item>, amount: number, canvas: Rect): boolean {
  let seen = 0;
  for (const { figure, bounds } of items) {
    if (seen >= amount) break;
    if (isInked(figure) && !isBackdrop(figure, bounds, canvas))
      seen += inkIn(figure, intersectRects(withoutMiters(figure, bounds), bounds));
  }
  return seen >= amount;
}

function isSeen(paint: Paint | undefined): boolean {
  return paint !== undefined && (paint.kind !== 'solid' || alphaOf(paint.color) > 0);
}

/** How far it stands out from white paper, from 0 to 1. */
function strengthOf(paint: Paint | undefined): number {
  if (paint?.kind !== 'solid') return paint ? 1 : 0;
  const { color } = paint;
  return (1 - Math.min(redOf(color), greenOf(color), blueOf(color)) / 255) * (alphaOf(color) / 255);
}

function isLineOrBand(figure: Figure): boolean {
  return figure.kind === 'shape' && (figure.path.verbs.length === 2 || pathAsRect(figure.path) !== undefined);
}

function withoutMiters(figure: Figure, reach: Rect): Rect {
  return figure.kind === 'shape' && figure.stroke
    ? inflateRect(pathBounds(figure.path), figure.stroke.width / 2)
    : reach;
}

/** In square pixels of black: a line counts by its length and width, anything else by its box. */
function inkIn(figure: Figure, box: Rect): number {
  if (isEmptyRect(box)) return 0;
  const area = widthOf(box) * heightOf(box);
  if (figure.kind !== 'shape') return figure.kind === 'text' ? area * TEXT_COVERAGE : area;
  const { fill, stroke } = figure;
  const lineArea = (widthOf(box) + heightOf(box)) * (stroke?.width ?? 0);
  return Math.max(area * strengthOf(fill), lineArea * strengthOf(stroke?.paint));
}
