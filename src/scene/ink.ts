import { flatten, polylinesToPath } from './flatten.js';
import { intersectRects, isEmptyRect, type Rect, uniteRects } from './geometry.js';
import { type Path, pathBounds } from './path.js';
import type { Item } from './scene.js';
import { strokeOutline } from './stroker.js';

/** The tight box around all that the items draw; undefined if they draw nothing. */
export function inkBounds(items: Iterable<Item>): Rect | undefined {
  let bounds: Rect | undefined;
  for (const item of items) {
    const ink = itemInk(item);
    if (!isEmptyRect(ink)) bounds = uniteRects(bounds, ink);
  }
  return bounds;
}

function itemInk({ figure, bounds }: Item): Rect {
  if (figure.kind !== 'shape') return bounds;
  const { path, fill, stroke } = figure;
  if (!stroke) return intersectRects(tightBounds(path), bounds);
  const line = tightBounds(strokeOutline(path, { ...stroke, dashes: undefined }));
  return intersectRects(fill ? uniteRects(line, tightBounds(path)) : line, bounds);
}

function tightBounds(path: Path): Rect {
  return pathBounds(polylinesToPath(flatten(path, 0.02)));
}
