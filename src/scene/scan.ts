import { flatten, type Polyline } from './flatten.js';
import { clamp, enclosingPixels, intersectRects, isEmptyRect, type Rect } from './geometry.js';
import { type Area, type FillRule, pathAsRect, pathBounds } from './path.js';
import { appendBand, type Band, type Region, regionOfRect } from './region.js';

const MAX_CROSSINGS_AT_ONCE = 4_000_000;
const MIN_ROWS_AT_ONCE = 8;
/** A typed array sorts much faster, but takes time to make. */
const MANY_CROSSINGS = 64;

/** The pixels of `window` whose centres lie in the area: its coverage without anti-aliasing. */
export function scanArea({ path, rule }: Area, window: Rect): Region {
  const rect = pathAsRect(path);
  if (rect) return regionOfRect(intersectRects(rect, window));
  const box = enclosingPixels(intersectRects(pathBounds(path), window));
  if (isEmptyRect(box)) return [];
  const figures = flatten(path);
  const bands: Band[] = [];
  // At worst every edge crosses every row, so a figure of many points is scanned a few rows at a time.
  const edgeCount = figures.reduce((sum, { coords }) => sum + coords.length / 2, 0);
  const rowsAtOnce = Math.max(MIN_ROWS_AT_ONCE, Math.floor(MAX_CROSSINGS_AT_ONCE / edgeCount));
  for (let top = box.top; top < box.bottom; top += rowsAtOnce) {
    const strip = { left: box.left, top, right: box.right, bottom: Math.min(box.bottom, top + rowsAtOnce) };
    scanStrip(figures, rule, strip, bands);
  }
  return bands;
}

function scanStrip(figures: readonly Polyline[], rule: FillRule, strip: Rect, bands: Band[]): void {
  const rows: number[][] = [];
  for (let y = strip.top; y < strip.bottom; y++) rows.push([]);
  for (const { coords } of figures) {
    for (let to = 0, from = coords.length - 2; to < coords.length; from = to, to += 2) {
      addCrossings(rows, strip, coords[from], coords[from + 1], coords[to], coords[to + 1]);
    }
  }
  const insideMask = rule === 'evenodd' ? 1 : -1;
  rows.forEach((crossings, row) => {
    appendBand(bands, {
      top: strip.top + row,
      bottom: strip.top + row + 1,
      spans: spansOf(crossings, strip.left, insideMask),
    });
  });
}

/** A crossing is stored as twice its column, plus one if the edge runs downwards. */
function addCrossings(rows: number[][], box: Rect, x0: number, y0: number, x1: number, y1: number): void {
  const first = Math.max(box.top, Math.round(Math.min(y0, y1)));
  const end = Math.min(box.bottom, Math.round(Math.max(y0, y1)));
  const slope = (x1 - x0) / (y1 - y0);
  const downwards = y1 > y0 ? 1 : 0;
  for (let y = first; y < end; y++) {
    const x = clamp(Math.round(x0 + (y + 0.5 - y0) * slope), box.left, box.right);
    rows[y - box.top].push((x - box.left) * 2 + downwards);
  }
}

function spansOf(crossings: number[], left: number, insideMask: number): number[] {
  const sorted =
    crossings.length > MANY_CROSSINGS ? Int32Array.from(crossings).sort() : crossings.sort((a, b) => a - b);
  const spans: number[] = [];
  let winding = 0;
  for (const crossing of sorted) {
    winding += crossing & 1 ? 1 : -1;
    const inside = (winding & insideMask) !== 0;
    if (inside === (spans.length % 2 === 1)) continue;
    const x = left + Math.floor(crossing / 2);
    if (spans.at(-1) === x) spans.pop();
    else spans.push(x);
  }
  return spans;
}
