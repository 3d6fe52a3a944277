import { forEachEdge, type Path } from './path.js';

/** A level or upright edge, at `place` on one axis and from `start` to `end` on the other. */
interface Edge {
  readonly place: number;
  readonly start: number;
  readonly end: number;
}

/** Edges closer than this are one edge, and so are the sides of a part too faint to see. */
const LEAST_THICKNESS = 0.02;
const ONE_PIXEL = 0.98;
/** Keeps the search linear where thousands of edges lie in one row. */
const MAX_NEIGHBOURS = 64;

/** Whether two sides of a rectilinear path face each other within a pixel, so that no pixel's centre need lie between. */
export function hasThinParts(path: Path): boolean {
  return hasCloseEdges(edgesAcross(path, 0)) || hasCloseEdges(edgesAcross(path, 1));
}

function edgesAcross(path: Path, axis: number): Edge[] {
  const { coords } = path;
  const edges: Edge[] = [];
  forEachEdge(path, (from, to) => {
    const a = coords[from + 1 - axis];
    const b = coords[to + 1 - axis];
    if (Math.abs(a - b) > LEAST_THICKNESS)
      edges.push({ place: coords[from + axis], start: Math.min(a, b), end: Math.max(a, b) });
  });
  return edges.sort((a, b) => a.place - b.place);
}

function hasCloseEdges(edges: readonly Edge[]): boolean {
  let next = 0;
  for (const { place, start, end } of edges) {
    while (next < edges.length && edges[next].place - place < LEAST_THICKNESS) next++;
    const last = Math.min(edges.length, next + MAX_NEIGHBOURS);
    for (let i = next; i < last && edges[i].place - place < ONE_PIXEL; i++) {
      if (Math.min(end, edges[i].end) - Math.max(start, edges[i].start) > LEAST_THICKNESS) return true;
    }
  }
  return false;
}
