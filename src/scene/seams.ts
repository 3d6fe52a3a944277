import { type Path, Verb } from './path.js';
import type { Item } from './scene.js';

/** Shapes that share less outline than this, in pixels, show no seam worth the loss of smooth edges. */
const LEAST_SHARED_LENGTH = 3;

/**
 * Turns anti-aliasing off for fills that share an edge, as the strips of a gradient or the facets of a mesh do.
 * Each would cover the pixels on that edge only in part, and the backdrop would show through as a pale seam.
 */
export function closeSeams(items: readonly Item[]): Item[] {
  const ownerOfEdge = new Map<number, number>();
  const sharedLength = new Float32Array(items.length);
  items.forEach(({ figure }, index) => {
    if (figure.kind !== 'shape' || figure.stroke) return;
    const { coords } = figure.path;
    const isClockwise = signedArea(figure.path) > 0;
    forEachEdge(figure.path, (from, to) => {
      const start = pointKey(coords, isClockwise ? from : to);
      const end = pointKey(coords, isClockwise ? to : from);
      if (start === end) return;
      // Both wound the same way, a neighbour runs along the edge backwards; a shape on top would run forwards.
      const neighbour = ownerOfEdge.get(edgeKey(end, start));
      if (neighbour === undefined) ownerOfEdge.set(edgeKey(start, end), index);
      else if (neighbour !== index) {
        const length = Math.hypot(coords[to] - coords[from], coords[to + 1] - coords[from + 1]);
        sharedLength[index] += length;
        sharedLength[neighbour] += length;
      }
    });
  });
  return items.map((item, index) =>
    item.figure.kind === 'shape' && sharedLength[index] >= LEAST_SHARED_LENGTH
      ? { ...item, figure: { ...item.figure, crisp: true } }
      : item,
  );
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

/** A hash: a rare collision only costs a shape its smooth edges. */
function edgeKey(start: number, end: number): number {
  return (Math.imul(start ^ (start >>> 15), 0xc2b2ae35) + end) | 0;
}
