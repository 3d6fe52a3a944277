import type { Rect } from '../../scene/geometry.js';
import type { Area } from '../../scene/path.js';
import { firstBandBelow, type Region } from '../../scene/region.js';
import { nearestPixel, SPAN_BITS, SPAN_UNITS, type SpanSink, scanSpans } from '../../scene/spans.js';

/** The coverage of a pixel that lies wholly inside. */
export const FULL = 255;

/** Takes `count` pixels of row `y` that a figure covers alike. */
export interface RunSink {
  run(x: number, y: number, count: number, coverage: number): void;
}

/** Four rows are sampled in each pixel, as resvg does. */
const ROW_BITS = 2;

/** Finds how much of each pixel an area covers. */
export class Coverage implements SpanSink {
  /** For each pixel of the row in hand, how much more it is covered than the one before. */
  private readonly changes: Int32Array;
  /** A bit for each change that is set, so that a wide outline costs no more than its edges. */
  private readonly marks: Int32Array;
  private firstMark = 0;
  private lastMark = -1;
  private y = 0;
  private left = 0;
  private top = 0;
  private smooth = false;
  private sink: RunSink | undefined;

  constructor(width: number) {
    this.changes = new Int32Array(width + 2);
    this.marks = new Int32Array((width >> 5) + 2);
  }

  /** Unless `smooth`, a pixel is covered wholly if its centre is, and otherwise not at all. */
  cover(area: Area, box: Rect, smooth: boolean, sink: RunSink): void {
    this.left = box.left;
    this.top = box.top;
    this.smooth = smooth;
    this.sink = sink;
    scanSpans(area, box, smooth ? 1 << ROW_BITS : 1, this);
    this.endRow();
  }

  span(row: number, from: number, to: number): void {
    if (!this.smooth) {
      const count = nearestPixel(to) - nearestPixel(from);
      if (count > 0) this.sink?.run(this.left + nearestPixel(from), this.top + row, count, FULL);
      return;
    }
    if (row >> ROW_BITS !== this.y) this.endRow();
    this.y = row >> ROW_BITS;
    if (this.lastMark < 0 || from >> (SPAN_BITS + 5) < this.firstMark) this.firstMark = from >> (SPAN_BITS + 5);
    this.lastMark = Math.max(this.lastMark, ((to >> SPAN_BITS) + 1) >> 5);
    this.addEnd(from, 1);
    this.addEnd(to, -1);
  }

  private addEnd(place: number, sign: number): void {
    const { changes, marks } = this;
    const x = place >> SPAN_BITS;
    const fraction = place & (SPAN_UNITS - 1);
    changes[x] += sign * (SPAN_UNITS - fraction);
    changes[x + 1] += sign * fraction;
    marks[x >> 5] |= 1 << (x & 31);
    marks[(x + 1) >> 5] |= 1 << ((x + 1) & 31);
  }

  private endRow(): void {
    const { changes, marks, sink, left } = this;
    const y = this.top + this.y;
    let sum = 0;
    let from = 0;
    for (let word = this.firstMark; word <= this.lastMark; word++) {
      for (let bits = marks[word]; bits !== 0; bits &= bits - 1) {
        const x = (word << 5) + 31 - Math.clz32(bits & -bits);
        if (changes[x] === 0) continue;
        const coverage = Math.min(FULL, sum >> ROW_BITS);
        if (coverage > 0) sink?.run(left + from, y, x - from, coverage);
        sum += changes[x];
        changes[x] = 0;
        from = x;
      }
      marks[word] = 0;
    }
    this.lastMark = -1;
  }
}

export function coverRegion(region: Region, sink: RunSink): void {
  for (const { top, bottom, spans } of region) {
    for (let y = top; y < bottom; y++) {
      for (let i = 0; i < spans.length; i += 2) sink.run(spans[i], y, spans[i + 1] - spans[i], FULL);
    }
  }
}

/** Passes on what lies in a region. */
export class RegionFilter implements RunSink {
  constructor(
    private readonly region: Region,
    private readonly sink: RunSink,
  ) {}

  run(x: number, y: number, count: number, coverage: number): void {
    const index = firstBandBelow(this.region, y);
    if (index === this.region.length || this.region[index].top > y) return;
    const { spans } = this.region[index];
    for (let i = 0; i < spans.length && spans[i] < x + count; i += 2) {
      const from = Math.max(x, spans[i]);
      const to = Math.min(x + count, spans[i + 1]);
      if (from < to) this.sink.run(from, y, to - from, coverage);
    }
  }
}
