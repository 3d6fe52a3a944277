import { enclosingPixels, heightOf, type Rect, widthOf } from './geometry.js';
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
const MAX_RULE_THICKNESS = 1.02;
/** With less inside the clip, the rule may have got there only by being widened to a pixel. */
const LEAST_RULE_INSIDE = 1 / 3;

/** The `part` of a rectangle that a clip of whole pixels leaves. A rule along the clip's edge gets its pixel back. */
export function keepingRule(whole: Rect, part: Rect): Rect {
  const isCutRule = (sideOf: (rect: Rect) => number): boolean =>
    sideOf(whole) <= MAX_RULE_THICKNESS && sideOf(part) < sideOf(whole) && sideOf(part) >= LEAST_RULE_INSIDE;
  const pixels = enclosingPixels(part);
  const { left, right } = isCutRule(widthOf) ? pixels : part;
  const { top, bottom } = isCutRule(heightOf) ? pixels : part;
  return { left, top, right, bottom };
}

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
