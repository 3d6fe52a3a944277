import { alphaOf } from '../base/color.js';
import type { ItemList } from './item-list.js';
import type { Paint, Stroke } from './paint.js';
import { type Path, PathBuilder } from './path.js';
import type { Item, ShapeFigure } from './scene.js';
import { forEachSharedEdge, outlineLength } from './shared-edges.js';
import { colorOf } from './styles.js';

/** Shapes that share less outline than this, in pixels, show no seam worth mending. */
const LEAST_SHARED_LENGTH = 3;
/** A shape that shares this much of its outline is a strip or a facet, with little smooth edge of its own to lose. */
const STRIP_SHARE = 0.45;
const UNDERLAY_WIDTH = 2;

/** Flags of a fill that shares an edge. */
const Role = { Opaque: 1, Crisp: 2 } as const;

type FillItem = Item<ShapeFigure & { readonly fill: Paint }>;

/**
 * Two anti-aliased fills that share an edge each cover its pixels only in part, and the backdrop shows through as a
 * pale seam. Strips and facets are drawn without anti-aliasing, as GDI draws them; other shapes keep their smooth
 * edges and get a line underneath the seam.
 */
export function closeSeams(items: ItemList): ItemList {
  if (!hasSmoothFill(items)) return items;
  const sharedLength = new Float32Array(items.length);
  /** The earlier item, the later one, and the ends in the later one's path, in turn. */
  const edges: number[] = [];
  forEachSharedEdge(items, (earlier, later, from, to, length) => {
    sharedLength[earlier] += length;
    sharedLength[later] += length;
    edges.push(earlier, later, from, to);
  });
  if (edges.length === 0) return items;
  const roles = new Uint8Array(items.length);
  for (let index = 0; index < items.length; index++)
    if (sharedLength[index] > 0) roles[index] = roleOf(items.at(index), sharedLength[index]);
  const underlays = underlaysOf(items, edges, roles, sharedLength);
  const closed = items.successor();
  for (let index = 0; index < items.length; index++) {
    const item = roles[index] ? items.at(index) : undefined;
    const path = item && underlays.get(index);
    if (path && isFill(item)) closed.push(underlayOf(item, path));
    if (roles[index] & Role.Crisp && item && isFill(item) && !item.figure.crisp) closed.push(asCrisp(item));
    else closed.takeOver(items, index);
  }
  return closed;
}

function hasSmoothFill(items: ItemList): boolean {
  for (const item of items) if (isFill(item) && !item.figure.crisp) return true;
  return false;
}

function isFill(item: Item): item is FillItem {
  return item.figure.kind === 'shape' && !item.figure.stroke && item.figure.fill !== undefined;
}

function roleOf(item: Item, sharedLength: number): number {
  if (!isFill(item)) return 0;
  const { path, fill, crisp } = item.figure;
  const isOpaque = alphaOf(colorOf(fill)) === 255;
  // An underlay would show through any other paint.
  const isStrip =
    sharedLength >= LEAST_SHARED_LENGTH && (!isOpaque || sharedLength >= outlineLength(path) * STRIP_SHARE);
  return (isOpaque ? Role.Opaque : 0) | (crisp || isStrip ? Role.Crisp : 0);
}

function asCrisp({ figure: { path, rule, fill }, clip, bounds }: FillItem): Item {
  return { figure: { kind: 'shape', path, rule, fill, stroke: undefined, crisp: true }, clip, bounds };
}

/** An underlay takes the earlier shape's colour, and counts on the later one to cover its other half. */
function underlaysOf(
  items: ItemList,
  edges: readonly number[],
  roles: Uint8Array,
  sharedLength: Float32Array,
): Map<number, PathBuilder> {
  const underlays = new Map<number, PathBuilder>();
  let later: Item | undefined;
  for (let at = 0, laterIndex = -1; at < edges.length; at += 4) {
    const earlier = edges[at];
    const roleOfBoth = roles[earlier] & roles[edges[at + 1]];
    if (roleOfBoth !== Role.Opaque || sharedLength[earlier] < LEAST_SHARED_LENGTH) continue;
    if (laterIndex !== edges[at + 1]) later = items.at(edges[at + 1]);
    laterIndex = edges[at + 1];
    if (!later || !isFill(later) || (later.clip && later.clip !== items.at(earlier).clip)) continue;
    const underlay = underlays.get(earlier) ?? new PathBuilder();
    underlays.set(earlier, addEdge(underlay, later.figure.path, edges[at + 2], edges[at + 3]));
  }
  return underlays;
}

export function addEdge(underlay: PathBuilder, { coords }: Path, from: number, to: number): PathBuilder {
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
