import { alphaOf } from '../../base/color.js';
import { heightOf, type Rect, widthOf } from '../../scene/geometry.js';
import type { ItemList } from '../../scene/item-list.js';
import type { Paint } from '../../scene/paint.js';
import { type Path, PathBuilder, pathAsRect } from '../../scene/path.js';
import { sameClip } from '../../scene/same.js';
import type { Item } from '../../scene/scene.js';
import { addEdge } from '../../scene/seams.js';
import { forEachSharedEdge } from '../../scene/shared-edges.js';

/** In pixels. Where a seam meets the outline at a slant, the corners of its line stick out, so that one is narrower. */
const Width = { BetweenRects: 2, Other: 1 } as const;
/** A larger tile is not read to see whether it is opaque. */
const MAX_TILE_PIXELS = 1 << 16;
/** What the list of edges holds of each. */
const Field = { Later: 0, From: 1, To: 2, Next: 3 } as const;
const Role = { Opaque: 1, Crisp: 2, Known: 4 } as const;

/**
 * The scene keeps the strips of a gradient and the facets of a mesh free of seams by making them crisp, but PDF cannot
 * turn anti-aliasing off. So each edge that they share gets a line underneath, in the paint of the earlier one.
 */
export function* withUnderlays(items: ItemList): Iterable<Item> {
  const roles = new Uint8Array(items.length);
  const roleAt = (index: number): number => (roles[index] ||= roleOf(items.at(index)));
  /** A chain through `edges` for each item, as a mesh has too many for a path each. 0 ends it. */
  const lastEdges = new Int32Array(items.length);
  const edges = [0];
  forEachSharedEdge(items, (earlier, later, from, to) => {
    const [first, second] = [roleAt(earlier), roleAt(later)];
    if (!(first & second & Role.Opaque && (first | second) & Role.Crisp)) return;
    const at = edges.length;
    edges.push(later, from, to, lastEdges[earlier]);
    lastEdges[earlier] = at;
  });
  for (let index = 0; index < items.length; index++) {
    const item = items.at(index);
    const underlay = lastEdges[index] > 0 && underlayOf(item, items, edges, lastEdges[index]);
    if (underlay) yield underlay;
    yield item;
  }
}

function roleOf({ figure }: Item): number {
  if (figure.kind !== 'shape' || !figure.fill) return Role.Known;
  return Role.Known | (isOpaque(figure.fill) ? Role.Opaque : 0) | (figure.crisp ? Role.Crisp : 0);
}

function isOpaque(paint: Paint): boolean {
  if (paint.kind === 'solid') return alphaOf(paint.color) === 255;
  if (paint.kind !== 'pattern') return paint.stops.every(({ color }) => alphaOf(color) === 255);
  const { tile } = paint;
  return tile.width * tile.height <= MAX_TILE_PIXELS && tile.pixels.every((color) => alphaOf(color) === 255);
}

/** The later shapes cover the half of the line that lies on their side. */
function underlayOf({ figure, clip, bounds }: Item, items: ItemList, edges: number[], last: number): Item | undefined {
  if (figure.kind !== 'shape' || !figure.fill) return undefined;
  const path = new PathBuilder();
  let width = widthUnder(figure.path, bounds);
  for (let at = last; at > 0; at = edges[at + Field.Next]) {
    const later = items.at(edges[at + Field.Later]);
    if (later.figure.kind !== 'shape' || (later.clip && !sameClip(later.clip, clip))) continue;
    width = Math.min(width, widthUnder(later.figure.path, later.bounds));
    addEdge(path, later.figure.path, edges[at + Field.From], edges[at + Field.To]);
  }
  const stroke = { paint: figure.fill, width, cap: 'butt', join: 'bevel', miterLimit: 1 } as const;
  return { figure: { kind: 'shape', path, rule: 'nonzero', fill: undefined, stroke, crisp: false }, clip, bounds };
}

function widthUnder(path: Path, bounds: Rect): number {
  return Math.min(pathAsRect(path) ? Width.BetweenRects : Width.Other, 2 * widthOf(bounds), 2 * heightOf(bounds));
}
