import { enclosingPixels, intersectRects, isEmptyRect, type Rect } from './geometry.js';
import { type Area, pathAsRect, pathBounds } from './path.js';
import { appendBand, type Band, type Region, regionOfRect } from './region.js';
import { nearestPixel, type SpanSink, scanSpans } from './spans.js';

/** The pixels of `window` whose centres lie in the area: its coverage without anti-aliasing. */
export function scanArea(area: Area, window: Rect): Region {
  const rect = pathAsRect(area.path);
  if (rect) return regionOfRect(intersectRects(rect, window));
  const box = enclosingPixels(intersectRects(pathBounds(area.path), window));
  if (isEmptyRect(box)) return [];
  const bands = new BandCollector(box);
  scanSpans(area, box, 1, bands);
  return bands.finish();
}

class BandCollector implements SpanSink {
  private readonly bands: Band[] = [];
  private spans: number[] = [];
  private row = 0;

  constructor(private readonly box: Rect) {}

  span(row: number, from: number, to: number): void {
    if (row !== this.row) this.finish();
    this.row = row;
    const left = this.box.left + nearestPixel(from);
    const right = this.box.left + nearestPixel(to);
    if (left === right) return;
    if (this.spans.at(-1) === left) this.spans[this.spans.length - 1] = right;
    else this.spans.push(left, right);
  }

  /** Ends the row, and gives all so far. */
  finish(): Region {
    const top = this.box.top + this.row;
    appendBand(this.bands, { top, bottom: top + 1, spans: this.spans });
    this.spans = [];
    return this.bands;
  }
}
