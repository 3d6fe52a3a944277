import { heightOf, type Rect, widthOf } from '../../scene/geometry.js';
import type { Path } from '../../scene/path.js';
import type { RunSink } from './coverage.js';

/** A run's x, y and count each take this many bits, and its coverage those above. */
const SIDE_BITS = 6;
const MAX_SIDE = (1 << SIDE_BITS) - 1;
const MAX_STAMPS = 16_384;
/** Figures whose points differ by less than one such step look the same. */
const STEPS_PER_PIXEL = 8;
/** A larger key would be an object. */
const KEY_MASK = 0x3fffffff;

interface Stamp {
  /** A second hash, which tells figures with one key apart. */
  readonly check: number;
  /** From the corner of the box. Noted when the figure is seen a second time, as most never are. */
  runs: number[] | undefined;
}

/** Remembers what small figures cover, since a plot draws the same markers and letters thousands of times. */
export class Stamps {
  private readonly stamps = new Map<number, Stamp>();

  /** `cover` finds the runs. `manner` stands for all but the path that they depend on, and `box` must not cut any off. */
  draw({ verbs, coords }: Path, manner: number, box: Rect, sink: RunSink, cover: (sink: RunSink) => void): void {
    if (widthOf(box) > MAX_SIDE || heightOf(box) > MAX_SIDE) {
      cover(sink);
      return;
    }
    const { left, top } = box;
    let key = manner;
    let check = manner;
    for (let i = 0; i < coords.length; i++) {
      const step = ((coords[i] - (i & 1 ? top : left)) * STEPS_PER_PIXEL + 0.5) | 0;
      key = Math.imul(key ^ (key >>> 15) ^ step, 0x9e3779b1);
      check = Math.imul(check + step, 0x01000193);
    }
    for (let i = 0; i < verbs.length; i++) check = Math.imul(check + verbs[i], 0x01000193);
    const stamp = this.stamps.get(key & KEY_MASK);
    if (stamp?.check !== check) {
      if (this.stamps.size === MAX_STAMPS) this.stamps.clear();
      this.stamps.set(key & KEY_MASK, { check, runs: undefined });
      cover(sink);
      return;
    }
    if (!stamp.runs) {
      stamp.runs = [];
      cover(new Recorder(stamp.runs, left, top));
    }
    for (const run of stamp.runs) {
      const y = top + ((run >> SIDE_BITS) & MAX_SIDE);
      sink.run(left + (run & MAX_SIDE), y, (run >> (2 * SIDE_BITS)) & MAX_SIDE, run >> (3 * SIDE_BITS));
    }
  }
}

class Recorder implements RunSink {
  constructor(
    private readonly runs: number[],
    private readonly left: number,
    private readonly top: number,
  ) {}

  run(x: number, y: number, count: number, coverage: number): void {
    this.runs.push(
      (x - this.left) | ((y - this.top) << SIDE_BITS) | (count << (2 * SIDE_BITS)) | (coverage << (3 * SIDE_BITS)),
    );
  }
}
