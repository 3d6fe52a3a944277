import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Bench, newFolder, sum } from '../bench.js';
import type { Timing } from '../children/library.js';
import { SCALING } from '../drawings.js';
import { measure, median } from '../measure.js';
import { duration, printTable, type Row, ratio, size } from '../table.js';
import { PNG_SIDE } from '../tools.js';

const SLOWEST_SHOWN = 5;
const TIMED_FORMULAS = 3000;

async function timings({ libraryCommand, flags }: Bench, format: string, files: readonly string[]): Promise<Timing[]> {
  const { stdout } = await measure(libraryCommand(format, files), { cap: flags.cap, watchMemory: false });
  return stdout.match(/.+/g)?.map((line) => JSON.parse(line)) ?? [];
}

export async function slowestFiles(bench: Bench): Promise<void> {
  const files = await timings(bench, 'png', bench.all);
  const slowest = files.toSorted((a, b) => b.seconds - a.seconds).slice(0, SLOWEST_SHOWN);
  const rows = slowest.map(({ file, seconds, error }) => ({ File: basename(file), Time: error ?? duration(seconds) }));
  if (files.length < bench.all.length) rows.unshift({ File: basename(bench.all[files.length]), Time: 'unfinished' });
  rows.push({ File: 'the median', Time: duration(median(files.map(({ seconds }) => seconds))) });
  printTable(`The slowest of ${files.length} files, to PNG at ${PNG_SIDE} px in one process`, rows);
}

/** A first pass, which does not count, warms the process. */
export async function formulas(bench: Bench): Promise<void> {
  const passes = 1 + Math.ceil(TIMED_FORMULAS / bench.formulas.length);
  const rows: Row[] = [];
  for (const format of ['latex', 'mathml']) {
    const all = await timings(bench, format, Array.from({ length: passes }, () => bench.formulas).flat());
    const timed = all.slice(bench.formulas.length);
    const perSecond = Math.round(timed.length / sum(timed.map(({ seconds }) => seconds)));
    rows.push({
      To: format,
      Timed: timed.length,
      Failed: timed.filter(({ error }) => error).length,
      'A second': perSecond,
    });
  }
  printTable(`${bench.formulas.length} formulas, over and over in a warm process`, rows);
}

/** A tiny file of the same kind goes first, and takes the loading of modules and fonts out of the figures. */
export async function growth(bench: Bench): Promise<void> {
  const rows: Row[] = [];
  for (const [name, { unit, draw }] of Object.entries(SCALING)) {
    const folder = newFolder(bench);
    const [tiny, ...files] = [8, unit, unit * 10].map((count) => {
      writeFileSync(join(folder, String(count)), draw(count));
      return join(folder, String(count));
    });
    for (const format of ['svg', 'png']) {
      const [once, tenfold] = [await cost(bench, format, tiny, files[0]), await cost(bench, format, tiny, files[1])];
      rows.push({
        '1x': `${unit} ${name}`,
        To: format.toUpperCase(),
        'Time 1x': once.time,
        'Time 10x': tenfold.time,
        'Time grows': ratio(tenfold.seconds / once.seconds),
        'Memory 1x': size(once.bytes),
        'Memory 10x': size(tenfold.bytes),
        'Memory grows': ratio(tenfold.bytes / once.bytes),
      });
    }
  }
  printTable('Growth in the library, without start-up; up to 10x is linear', rows);
}

async function cost(bench: Bench, format: string, tiny: string, file: string) {
  const [before, after] = await timings(bench, format, [tiny, file]);
  if (!after) return { time: 'unfinished', seconds: Number.NaN, bytes: Number.NaN };
  return {
    time: after.error ?? duration(after.seconds),
    seconds: after.seconds,
    bytes: after.peakBytes - before.peakBytes,
  };
}
