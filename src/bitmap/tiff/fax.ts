import { sampleAt } from '../samples.js';
import { type CodeTable, faxTables, HORIZONTAL_MODE, MAKE_UP_STEP, MAX_CODE_BITS, PASS_MODE } from './fax-codes.js';

type Scheme = 'byte-aligned' | 'group3' | 'group3-2d' | 'group4';

const END_OF_LINE_ZEROS = 11;

/** CCITT rows, one bit to a pixel with 1 for black; fewer than `height` if the codes end or go wrong first. */
export function decodeFax(
  bytes: Uint8Array,
  { width, height, rowSize }: { width: number; height: number; rowSize: number },
  scheme: Scheme,
): Uint8Array {
  const output = new Uint8Array(rowSize * height);
  const reader = new FaxReader(bytes, width);
  let above: number[] = [];
  for (let y = 0; y < height; y++) {
    const changes = reader.readRow(scheme, above);
    if (!changes) return output.subarray(0, y * rowSize);
    for (let i = 0; i < changes.length; i += 2) {
      const end = Math.min(changes[i + 1] ?? width, width);
      for (let x = changes[i]; x < end; x++) output[y * rowSize + (x >> 3)] |= 0x80 >> (x & 7);
    }
    above = changes;
  }
  return output;
}

/** A row is the columns at which its colour changes, starting from white. */
class FaxReader {
  private bit = 0;
  private readonly tables = faxTables();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly width: number,
  ) {}

  readRow(scheme: Scheme, above: readonly number[]): number[] | undefined {
    if (scheme === 'byte-aligned') this.bit = Math.ceil(this.bit / 8) * 8;
    else if (scheme !== 'group4') this.skipEndOfLine();
    const refersUp = scheme === 'group4' || (scheme === 'group3-2d' && this.readBit() === 0);
    return refersUp ? this.readDifferences(above) : this.readRuns();
  }

  private readRuns(): number[] | undefined {
    const changes: number[] = [];
    while ((changes.at(-1) ?? 0) < this.width) if (!this.addRun(changes, changes.at(-1) ?? 0)) return undefined;
    return changes;
  }

  private readDifferences(above: readonly number[]): number[] | undefined {
    const changes: number[] = [];
    for (let x = -1, passed = 0; x < this.width; ) {
      while (passed < above.length && above[passed] <= x) passed++;
      // The first change above that lies to the right and leads to the other colour.
      const next = passed + ((passed + changes.length) % 2);
      const mode = this.readCode(this.tables.modes);
      if (mode === undefined) return undefined;
      if (mode === PASS_MODE) x = above[next + 1] ?? this.width;
      else if (mode === HORIZONTAL_MODE) {
        if (!this.addRun(changes, Math.max(x, 0)) || !this.addRun(changes, changes[changes.length - 1]))
          return undefined;
        x = changes[changes.length - 1];
      } else {
        x = Math.max(x, 0, Math.min(above[next] ?? this.width, this.width) + mode);
        changes.push(x);
      }
    }
    return changes;
  }

  private addRun(changes: number[], from: number): boolean {
    let [end, run]: [number, number | undefined] = [from, MAKE_UP_STEP];
    while (run >= MAKE_UP_STEP) {
      run = this.readCode(this.tables.runs[changes.length % 2]);
      if (run === undefined) return false;
      end += run;
    }
    changes.push(end);
    return true;
  }

  private skipEndOfLine(): void {
    const start = this.bit;
    while (this.readBit() === 0);
    if (this.bit - start <= END_OF_LINE_ZEROS) this.bit = start;
  }

  private readCode(table: CodeTable): number | undefined {
    for (let key = 1; key < 1 << MAX_CODE_BITS; ) {
      const bit = this.readBit();
      if (bit === undefined) break;
      key = key * 2 + bit;
      if (table.has(key)) return table.get(key);
    }
    return undefined;
  }

  private readBit(): number | undefined {
    return this.bit < this.bytes.length * 8 ? sampleAt(this.bytes, this.bit++, 1) : undefined;
  }
}
