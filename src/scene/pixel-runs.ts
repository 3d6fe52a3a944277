import { createBitmap } from '../base/bitmap.js';
import { alphaOf } from '../base/color.js';
import { LIMITS } from '../base/limits.js';
import { heightOf, isEmptyRect, type Rect, roundRect, uniteRects, widthOf } from './geometry.js';
import type { ItemList } from './item-list.js';
import { translation } from './matrix.js';
import { pathAsRect } from './path.js';
import type { Item } from './scene.js';
import { colorOf, fillOf } from './styles.js';

/** A larger square is a cell of a chart, which stays a vector. */
const MAX_PIXEL_SIDE = 4.5;
/** Fewer take no more room as vectors. */
const LEAST_PIXELS = 256;
/** An image of scattered pixels is mostly empty, and may be at most this many times their number. */
const MAX_SPARSENESS = 256;

/** Turns each long run of single pixels into one image. */
export function joinPixelRuns(items: ItemList): ItemList {
  let joined: ItemList | undefined;
  let copied = 0;
  for (let start = 0, end = 0; start < items.length; start = Math.max(end, start + 1)) {
    let bounds: Rect | undefined;
    for (end = start; end < items.length && isTiny(items.boundsAt(end)) && isPixel(items.at(end)); end++)
      bounds = uniteRects(bounds, items.boundsAt(end));
    const image = bounds && end - start >= LEAST_PIXELS && imageOf(items, start, end, roundRect(bounds));
    if (!image) continue;
    joined ??= items.successor();
    joined.takeOver(items, copied, start);
    joined.push(image);
    copied = end;
  }
  if (!joined) return items;
  joined.takeOver(items, copied, items.length);
  return joined;
}

function isTiny(bounds: Rect): boolean {
  return widthOf(bounds) < MAX_PIXEL_SIDE && heightOf(bounds) < MAX_PIXEL_SIDE;
}

function isPixel({ figure, clip }: Item): boolean {
  if (clip || figure.kind !== 'shape' || !figure.crisp || figure.stroke) return false;
  return alphaOf(colorOf(figure.fill)) === 255 && pathAsRect(figure.path) !== undefined;
}

function imageOf(items: ItemList, start: number, end: number, bounds: Rect): Item | undefined {
  const width = widthOf(bounds);
  if (isEmptyRect(bounds) || width * heightOf(bounds) > (end - start) * MAX_SPARSENESS) return undefined;
  if (width * heightOf(bounds) > LIMITS.bitmapPixels.most) return undefined;
  const bitmap = createBitmap(width, heightOf(bounds));
  const { pixels } = bitmap;
  for (let index = start; index < end; index++) {
    const item = items.at(index);
    const color = colorOf(fillOf(item.figure));
    const { left, top, right, bottom } = roundRect(item.bounds);
    for (let y = top; y < bottom; y++)
      for (let x = left; x < right; x++) pixels[(y - bounds.top) * width + x - bounds.left] = color;
  }
  const transform = translation(bounds.left, bounds.top);
  return { figure: { kind: 'image', bitmap, transform, smooth: false, opacity: 1 }, clip: undefined, bounds };
}
