import { concatBytes, viewOf } from '../../base/bytes.js';
import { DeflateWriter, distanceExtraBits, MAX_MATCH, MIN_MATCH, WINDOW_SIZE } from './deflate-writer.js';
import { Filter } from './format.js';
import { HASH_FACTOR, type PixelFormat } from './pixel-format.js';
import { RowRuns } from './row-runs.js';

const ZLIB_HEADER = [0x78, 0x5e];
/** Some rows are read first, which nearly always settles the format before any work is done in it. */
const TRIAL_ROW_STEP = 16;
const HASH_BITS = 12;
/** About what a literal byte costs, and a match without the extra bits of its distance. */
const BITS_PER_BYTE = 7;
const BITS_PER_MATCH = 10;
/** Palette indexes are cheap, so only this many alike are worth a look further back than the row above. */
const LEAST_INDEX_SEQUENCE = 12;

/**
 * The zlib stream of a drawing's unfiltered rows. To pack this well zlib indexes every byte of a flat area, which
 * working in runs of pixels spares. Undefined if `format` had to widen on the way.
 */
export function deflateDrawing(colors: Int32Array, width: number, format: PixelFormat): Uint8Array | undefined {
  const trial = new RowRuns(colors, width, format);
  for (let y = 0; y * width < colors.length; y += TRIAL_ROW_STEP) trial.read(y);
  const { pixelSize } = format;
  const runs = new RowRuns(colors, width, format);
  const matcher = new Matcher(colors, width, pixelSize);
  for (let y = 0; y * width < colors.length; y++) {
    runs.read(y);
    if (format.pixelSize !== pixelSize) return undefined;
    matcher.writeRow(y, runs);
  }
  const checksum = new Uint8Array(4);
  viewOf(checksum).setInt32(0, runs.adler32);
  return concatBytes([Uint8Array.from(ZLIB_HEADER), ...matcher.writer.finish(), checksum]);
}

/** Copies each stretch of a row from the pixel on its left, the row above, or the last place that began alike. */
class Matcher {
  readonly writer = new DeflateWriter();
  /** By hash, the last pixel of a colour, and the last that began the same few colours. */
  private readonly lastColor = new Int32Array(1 << HASH_BITS);
  private readonly lastSequence = new Int32Array(1 << HASH_BITS);
  private endedInZero = false;
  private y = 0;
  // The best match so far: its pixels, how many bytes back it is, and the bits that it saves.
  private length = 0;
  private distance = 0;
  private saving = 0;

  constructor(
    private readonly colors: Int32Array,
    private readonly width: number,
    private readonly pixelSize: number,
  ) {}

  writeRow(y: number, { ends, values }: RowRuns): void {
    const { colors, width, pixelSize, writer } = this;
    const start = y * width;
    const end = start + width;
    this.y = y;
    // The filter byte is a zero, so it breaks neither a run of zeros nor a copy of the row above.
    const joinsRun = this.endedInZero && writer.openDistance === pixelSize;
    if (joinsRun || writer.openDistance === width * pixelSize + 1) writer.match(1, writer.openDistance);
    else writer.literal(Filter.None);
    let run = 0;
    for (let at = start; at < end; ) {
      while (ends[run] <= at) run++;
      const runLength = ends[run] - at;
      const repeats = at > start ? colors[at - 1] === colors[at] : joinsRun && values[0] === 0;
      const repeatedBytes = (repeats ? runLength : runLength - 1) * pixelSize;
      const runBytes = repeatedBytes < MIN_MATCH ? 0 : repeatedBytes;
      if (runBytes < MAX_MATCH && this.findMatch(at, end, runBytes)) {
        writer.match(this.length * pixelSize, this.distance);
        at += this.length;
        continue;
      }
      for (let left = runLength * pixelSize - runBytes, byte = 0; left > 0; left--) {
        writer.literal((values[run] >> (8 * byte)) & 0xff);
        if (++byte === pixelSize) byte = 0;
      }
      if (runBytes > 0) writer.match(runBytes, pixelSize);
      at += runLength;
    }
    while (ends[run] < end) run++;
    this.endedInZero = values[run] === 0;
  }

  /** Whether there is a better one than the run of `runBytes`. */
  private findMatch(at: number, end: number, runBytes: number): boolean {
    const { colors, width, pixelSize } = this;
    const color = colors[at];
    this.length = 0;
    this.saving = runBytes === 0 ? 0 : runBytes * BITS_PER_BYTE - BITS_PER_MATCH;
    const isIndexed = pixelSize === 1;
    const last = isIndexed ? LEAST_INDEX_SEQUENCE - 1 : 1;
    const above = at - width;
    if (above >= 0 && colors[above] === color && (!isIndexed || (at + 2 < end && colors[above + 2] === colors[at + 2])))
      this.consider(at, end, above);
    if (at + last < end && (!isIndexed || (runBytes < LEAST_INDEX_SEQUENCE && this.length === 0))) {
      const middle = colors[at + (last >> 1)];
      const from = remember(this.lastSequence, color + Math.imul(middle, 30) + Math.imul(colors[at + last], 961), at);
      if (this.isNear(at, from) && colors[from + last] === colors[at + last] && colors[from] === color)
        this.consider(at, end, from, last + 1);
    }
    if (pixelSize >= MIN_MATCH) {
      const from = remember(this.lastColor, color, at);
      if (this.length === 0 && this.isNear(at, from) && colors[from] === color) this.consider(at, end, from);
    }
    return this.length > 0;
  }

  private isNear(at: number, from: number): boolean {
    return from < at && (at - from) * this.pixelSize <= WINDOW_SIZE;
  }

  /** A match stays within one row at both ends, since filter bytes lie between the rows. */
  private consider(at: number, end: number, from: number, leastLength = 1): void {
    const { colors, width, pixelSize } = this;
    let length = 1;
    const most = end - at;
    while (length < most && length * pixelSize < MAX_MATCH && colors[at + length] === colors[from + length]) length++;
    if (length < leastLength || length * pixelSize < MIN_MATCH) return;
    const fromRow = (from / width) | 0;
    const distance = (at - from) * pixelSize + this.y - fromRow;
    length = Math.min(length, (fromRow + 1) * width - from);
    const saving = length * pixelSize * BITS_PER_BYTE - BITS_PER_MATCH - distanceExtraBits(distance - 1);
    if (saving <= this.saving || length * pixelSize < MIN_MATCH || distance > WINDOW_SIZE) return;
    this.length = length;
    this.distance = distance;
    this.saving = saving;
  }
}

/** Gives the pixel that was there before. */
function remember(table: Int32Array, key: number, at: number): number {
  const slot = Math.imul(key, HASH_FACTOR) >>> (32 - HASH_BITS);
  const before = table[slot];
  table[slot] = at;
  return before;
}
