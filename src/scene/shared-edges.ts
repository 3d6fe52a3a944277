import { inflateRect, normalizeRect, rectsOverlap } from './geometry.js';
import { type Path, Verb } from './path.js';
import type { Item } from './scene.js';

/** A line or curve that two fills meet along. `from` and `to` index its ends in the `coords` of the later one's path. */
export interface SharedEdge {
  readonly earlier: number;
  readonly later: number;
  readonly path: Path;
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

const MAX_EDGES = 4_000_000;

export function findSharedEdges(items: readonly Item[]): SharedEdge[] {
  const edges: SharedEdge[] = [];
  const ownerOfEdge = new Map<number, number>();
  items.forEach(({ figure }, later) => {
    if (figure.kind !== 'shape' || figure.stroke) return;
    // Far past any real picture, and a Map cannot hold many more.
    if (ownerOfEdge.size > MAX_EDGES) return;
    const { path } = figure;
    const isClockwise = signedArea(path) > 0;
    forEachEdge(path, (from, to) => {
      const start = pointKey(path.coords, isClockwise ? from : to);
      const end = pointKey(path.coords, isClockwise ? to : from);
      if (start === end) return;
      // Both wound the same way, a neighbour runs along the edge backwards; a shape on top would run forwards.
      const earlier = ownerOfEdge.get(edgeKey(end, start));
      if (earlier === undefined) ownerOfEdge.set(edgeKey(start, end), later);
      else if (earlier !== later && touches(items[earlier], path, from, to))
        edges.push({ earlier, later, path, from, to, length: distance(path, from, to) });
    });
  });
  return edges;
}

/** Guards against a collision of the edges' hashes. */
function touches({ bounds }: Item, { coords }: Path, from: number, to: number): boolean {
  const edge = normalizeRect({ left: coords[from], top: coords[from + 1], right: coords[to], bottom: coords[to + 1] });
  return rectsOverlap(bounds, inflateRect(edge, 1));
}

/** With each curve counted as its chord, as in a shared edge's length. */
export function outlineLength(path: Path): number {
  let length = 0;
  forEachEdge(path, (from, to) => {
    length += distance(path, from, to);
  });
  return length;
}

function distance({ coords }: Path, from: number, to: number): number {
  return Math.sqrt((coords[to] - coords[from]) ** 2 + (coords[to + 1] - coords[from + 1]) ** 2);
}

/** Visits the ends of each line and curve as indexes into `coords`, with the line that closes each figure. */
function forEachEdge({ verbs }: Path, visit: (from: number, to: number) => void): void {
  let start = 0;
  let last = -2;
  for (const verb of verbs) {
    if (verb === Verb.Close) continue;
    const next = last + (verb === Verb.Cubic ? 6 : 2);
    if (verb !== Verb.Move) visit(last, next);
    else {
      if (last > start) visit(last, start);
      start = next;
    }
    last = next;
  }
  if (last > start) visit(last, start);
}

function signedArea(path: Path): number {
  const { coords } = path;
  let area = 0;
  forEachEdge(path, (from, to) => {
    area += coords[from] * coords[to + 1] - coords[to] * coords[from + 1];
  });
  return area;
}

function pointKey(coords: readonly number[], at: number): number {
  return Math.imul(Math.round(coords[at] * 64), 0x9e3779b1) ^ Math.imul(Math.round(coords[at + 1] * 64), 0x85ebca6b);
}

function edgeKey(start: number, end: number): number {
  return (Math.imul(start ^ (start >>> 15), 0xc2b2ae35) + end) | 0;
}
