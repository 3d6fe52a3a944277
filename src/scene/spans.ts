import { linesPerCurve, onCurve } from './flatten.js';
import { clamp, type Rect } from './geometry.js';
import { type Area, type Path, Verb } from './path.js';

/** The ends of a span count in this many bits of a pixel. */
export const SPAN_BITS = 8;
export const SPAN_UNITS = 1 << SPAN_BITS;

export const nearestPixel = (end: number): number => (end + SPAN_UNITS / 2) >> SPAN_BITS;

/** Takes the inside of an area row by row, from left to right. Rows and ends count from the corner of the box. */
export interface SpanSink {
  span(row: number, from: number, to: number): void;
}

const CURVE_TOLERANCE = 0.05;
const MAX_CROSSINGS_AT_ONCE = 2 ** 21;
/** Beyond this many, a typed array's own sort is quicker. */
const MANY_CROSSINGS = 32;
/** The numbers of an edge. */
const [FIRST_ROW, END_ROW, FIRST_X, X_PER_ROW, DOWNWARDS, EDGE_LENGTH] = [0, 1, 2, 3, 4, 5];

// A plot has a million small figures, so the working memory is kept from one to the next.
let edges = new Float64Array(0);
let edgesEnd = 0;
let rowStarts = new Int32Array(0);
let rowCount = 0;
let crossings = new Int32Array(0);

/** Cuts the area along the middles of `rowsPerPixel` rows in each pixel of `box`, which is whole pixels. */
export function scanSpans({ path, rule }: Area, box: Rect, rowsPerPixel: number, sink: SpanSink): void {
  rowCount = (box.bottom - box.top) * rowsPerPixel;
  if (rowStarts.length <= rowCount) rowStarts = new Int32Array(2 * rowCount + 1);
  else rowStarts.fill(0, 0, rowCount + 1);
  edgesEnd = 0;
  addEdges(path, box, rowsPerPixel);
  // Each row's change in the number of edges becomes that number.
  for (let row = 1; row < rowCount; row++) rowStarts[row] += rowStarts[row - 1];
  for (let first = 0, end = 0; first < rowCount; first = end) {
    let total = 0;
    for (; end < rowCount && total < MAX_CROSSINGS_AT_ONCE; end++) {
      total += rowStarts[end];
      rowStarts[end] = total;
    }
    if (crossings.length < total) crossings = new Int32Array(2 * total);
    placeCrossings(first, end, (box.right - box.left) * SPAN_UNITS);
    for (let row = first; row < end; row++)
      giveRow(row, row + 1 < end ? rowStarts[row + 1] : total, rule === 'evenodd' ? 1 : -1, sink);
  }
}

/** In span units across and in rows down. */
function addEdges({ verbs, coords }: Path, { left, top }: Rect, rowsPerPixel: number): void {
  let startX = 0;
  let startY = 0;
  let x = 0;
  let y = 0;
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === Verb.Close) continue;
    const lines = verb === Verb.Cubic ? linesPerCurve(coords, at - 2, CURVE_TOLERANCE) : 1;
    for (let line = 1; line <= lines; line++) {
      const nextX = ((verb === Verb.Cubic ? onCurve(coords, at - 2, line / lines) : coords[at]) - left) * SPAN_UNITS;
      const nextY =
        ((verb === Verb.Cubic ? onCurve(coords, at - 1, line / lines) : coords[at + 1]) - top) * rowsPerPixel;
      if (verb === Verb.Move) {
        addEdge(x, y, startX, startY);
        startX = nextX;
        startY = nextY;
      } else addEdge(x, y, nextX, nextY);
      x = nextX;
      y = nextY;
    }
    at += verb === Verb.Cubic ? 6 : 2;
  }
  addEdge(x, y, startX, startY);
}

function addEdge(x0: number, y0: number, x1: number, y1: number): void {
  const first = Math.max(0, Math.floor(Math.min(y0, y1) + 0.5));
  const end = Math.min(rowCount, Math.floor(Math.max(y0, y1) + 0.5));
  if (!(first < end)) return;
  if (edgesEnd === edges.length) {
    const larger = new Float64Array(2 * edgesEnd + 64 * EDGE_LENGTH);
    larger.set(edges);
    edges = larger;
  }
  const slope = (x1 - x0) / (y1 - y0);
  edges[edgesEnd + FIRST_ROW] = first;
  edges[edgesEnd + END_ROW] = end;
  edges[edgesEnd + FIRST_X] = x0 + (first + 0.5 - y0) * slope;
  edges[edgesEnd + X_PER_ROW] = slope;
  edges[edgesEnd + DOWNWARDS] = y1 > y0 ? 1 : 0;
  edgesEnd += EDGE_LENGTH;
  rowStarts[first]++;
  rowStarts[end]--;
}

/** A crossing is twice its place, plus one if the edge runs downwards. Each row fills from its end back to its start. */
function placeCrossings(firstRow: number, endRow: number, width: number): void {
  const all = edges;
  const starts = rowStarts;
  const placed = crossings;
  for (let at = 0; at < edgesEnd; at += EDGE_LENGTH) {
    const first = all[at + FIRST_ROW] | 0;
    const end = Math.min(endRow, all[at + END_ROW] | 0);
    const firstX = all[at + FIRST_X];
    const slope = all[at + X_PER_ROW];
    const downwards = all[at + DOWNWARDS] | 0;
    for (let row = Math.max(firstRow, first); row < end; row++) {
      const x = firstX + (row - first) * slope;
      placed[--starts[row]] = (clamp(x, 0, width) << 1) | downwards;
    }
  }
}

function giveRow(row: number, end: number, insideMask: number, sink: SpanSink): void {
  const start = rowStarts[row];
  const placed = crossings;
  if (end - start > MANY_CROSSINGS) placed.subarray(start, end).sort();
  else {
    for (let i = start + 1; i < end; i++) {
      const crossing = placed[i];
      let to = i;
      for (; to > start && placed[to - 1] > crossing; to--) placed[to] = placed[to - 1];
      placed[to] = crossing;
    }
  }
  for (let i = start, winding = 0, from = 0; i < end; i++) {
    const x = placed[i] >> 1;
    if ((winding & insideMask) === 0) from = x;
    winding += (placed[i] & 1) * 2 - 1;
    if ((winding & insideMask) === 0 && x > from) sink.span(row, from, x);
  }
}
