import { flatten } from './flatten.js';
import { clamp, enclosingPixels, intersectRects, isEmptyRect, type Rect } from './geometry.js';
import { type Area, pathAsRect, pathBounds } from './path.js';
import { appendBand, type Band, type Region, regionOfRect } from './region.js';

/** The pixels of `window` whose centres lie in the area: its coverage without anti-aliasing. */
export function scanArea({ path, rule }: Area, window: Rect): Region {
  const rect = pathAsRect(path);
  if (rect) return regionOfRect(intersectRects(rect, window));
  const box = enclosingPixels(intersectRects(pathBounds(path), window));
  if (isEmptyRect(box)) return [];
  const rows: number[][] = Array.from({ length: box.bottom - box.top }, () => []);
  for (const { coords } of flatten(path)) {
    for (let to = 0, from = coords.length - 2; to < coords.length; from = to, to += 2) {
      addCrossings(rows, box, coords[from], coords[from + 1], coords[to], coords[to + 1]);
    }
  }
  const bands: Band[] = [];
  const insideMask = rule === 'evenodd' ? 1 : -1;
  for (let row = 0; row < rows.length; row++) {
    appendBand(bands, {
      top: box.top + row,
      bottom: box.top + row + 1,
      spans: spansOf(rows[row], box.left, insideMask),
    });
  }
  return bands;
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
  crossings.sort((a, b) => a - b);
  const spans: number[] = [];
  let winding = 0;
  for (const crossing of crossings) {
    winding += crossing & 1 ? 1 : -1;
    const inside = (winding & insideMask) !== 0;
    if (inside === (spans.length % 2 === 1)) continue;
    const x = left + Math.floor(crossing / 2);
    if (spans.at(-1) === x) spans.pop();
    else spans.push(x);
  }
  return spans;
}
