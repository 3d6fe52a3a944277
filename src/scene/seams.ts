import { alphaOf } from '../base/color.js';
import type { Paint, Stroke } from './paint.js';
import { type Path, PathBuilder } from './path.js';
import type { Item, ShapeFigure } from './scene.js';
import { findSharedEdges, outlineLength, type SharedEdge } from './shared-edges.js';

/** Shapes that share less outline than this, in pixels, show no seam worth mending. */
const LEAST_SHARED_LENGTH = 3;
/** A shape that shares this much of its outline is a strip or a facet, with little smooth edge of its own to lose. */
const STRIP_SHARE = 0.45;
const UNDERLAY_WIDTH = 2;

type FillItem = Item<ShapeFigure & { readonly fill: Paint }>;

/**
 * Two anti-aliased fills that share an edge each cover its pixels only in part, and the backdrop shows through as a
 * pale seam. Strips and facets are drawn without anti-aliasing, as GDI draws them; other shapes keep their smooth
 * edges and get a line underneath the seam.
 */
export function closeSeams(items: readonly Item[]): readonly Item[] {
  if (items.every((item) => !isFill(item) || item.figure.crisp)) return items;
  const edges = findSharedEdges(items);
  if (edges.length === 0) return items;
  const sharedLength = new Float32Array(items.length);
  for (const { earlier, later, length } of edges) {
    sharedLength[earlier] += length;
    sharedLength[later] += length;
  }
  const marked = items.map((item, index) => (isStrip(item, sharedLength[index]) ? asCrisp(item) : item));
  const underlays = new Map<Item, PathBuilder>();
  for (const edge of edges) {
    const earlier = marked[edge.earlier];
    if (sharedLength[edge.earlier] < LEAST_SHARED_LENGTH || !needsUnderlay(earlier, marked[edge.later])) continue;
    underlays.set(earlier, addEdge(underlays.get(earlier) ?? new PathBuilder(), edge));
  }
  return marked.flatMap((item) => {
    const path = underlays.get(item);
    return path && isFill(item) ? [underlayOf(item, path), item] : item;
  });
}

function isFill(item: Item): item is FillItem {
  return item.figure.kind === 'shape' && !item.figure.stroke && item.figure.fill !== undefined;
}

function isOpaque({ figure: { fill } }: FillItem): boolean {
  return fill.kind === 'solid' && alphaOf(fill.color) === 255;
}

function isStrip(item: Item, sharedLength: number): item is FillItem {
  if (sharedLength < LEAST_SHARED_LENGTH || !isFill(item) || item.figure.crisp) return false;
  // An underlay would show through any other paint.
  return !isOpaque(item) || sharedLength >= outlineLength(item.figure.path) * STRIP_SHARE;
}

function asCrisp({ figure: { path, rule, fill }, clip, bounds }: FillItem): Item {
  return { figure: { kind: 'shape', path, rule, fill, stroke: undefined, crisp: true }, clip, bounds };
}

/** The underlay takes the earlier shape's colour, and counts on the later one to cover its other half. */
function needsUnderlay(earlier: Item, later: Item): boolean {
  if (!isFill(earlier) || !isFill(later) || (earlier.figure.crisp && later.figure.crisp)) return false;
  return isOpaque(earlier) && isOpaque(later) && (!later.clip || later.clip === earlier.clip);
}

function addEdge(underlay: PathBuilder, { path: { coords }, from, to }: SharedEdge): PathBuilder {
  const end = underlay.coords.length - 2;
  const continues = end >= 0 && underlay.coords[end] === coords[from] && underlay.coords[end + 1] === coords[from + 1];
  if (!continues) underlay.moveTo(coords[from], coords[from + 1]);
  if (to - from !== 6) return underlay.lineTo(coords[to], coords[to + 1]);
  return underlay.cubicTo(
    coords[from + 2],
    coords[from + 3],
    coords[from + 4],
    coords[from + 5],
    coords[to],
    coords[to + 1],
  );
}

function underlayOf({ figure, clip, bounds }: FillItem, path: Path): Item {
  const stroke: Stroke = { paint: figure.fill, width: UNDERLAY_WIDTH, cap: 'butt', join: 'bevel', miterLimit: 1 };
  return { figure: { kind: 'shape', path, rule: 'nonzero', fill: undefined, stroke, crisp: false }, clip, bounds };
}
