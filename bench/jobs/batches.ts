import { cpSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Bench, MAX_LONG_RUNS, newFolder, outputsIn, printResults, type Result, sum } from '../bench.js';
import { measure, measureInTurns, median } from '../measure.js';
import { duration, printTable, ratio, size } from '../table.js';
import { metaconv, PNG_SIDE, type Tool } from '../tools.js';

/** A few files on which the C tools take seconds would otherwise decide the ratio. */
const SLOWEST_LEFT_OUT = 5;
/** For PDF it is enough to know who is ahead. */
const PDF_PEER_PATIENCE = 5;

type Entry = Pick<Tool, 'name' | 'command'> & { readonly format: string };

const describe = (files: readonly string[]): string =>
  `${files.length} files, ${size(sum(files.map((file) => statSync(file).size)))}`;

/** Quick tools take turns, and the median counts. */
async function inTurns(bench: Bench, entries: readonly Entry[], files: readonly string[]): Promise<Result[]> {
  const runs = Math.min(bench.flags.runs, MAX_LONG_RUNS);
  const folders = entries.map(() => newFolder(bench));
  const commands = entries.map(({ command, format }, i) => command(format, files, folders[i]));
  const results = await measureInTurns(commands, { runs, cap: bench.flags.cap, emptied: folders });
  return entries.map(({ name, format }, i) => ({ ...results[i], name, outputs: outputsIn(folders[i], `.${format}`) }));
}

async function slowPeers(bench: Bench, format: 'png' | 'pdf', cap: number): Promise<Result[]> {
  const results: Result[] = [];
  for (const { name, command } of bench.peersIn(format)) {
    const folder = newFolder(bench);
    const result = await measure(command(format, bench.batch, folder), { cap, cwd: folder });
    results.push({ name, ...result, outputs: outputsIn(folder, `.${format}`) });
  }
  return results;
}

export async function svgBatches(bench: Bench): Promise<void> {
  const entries = [metaconv, ...bench.peersIn('svg')].map((tool) => ({ ...tool, format: 'svg' }));
  for (const files of [bench.batch, bench.second].filter(({ length }) => length > 0)) {
    const [ours, ...peers] = await inTurns(bench, entries, files);
    printResults(`Batch to SVG: ${describe(files)}`, [ours, ...peers]);
    for (const peer of peers) printTypicalFile(ours, peer);
  }
}

/** The peer has printed the microseconds that it took for each file. */
function printTypicalFile(ours: Result, { name, seconds, stdout, outputs }: Result): void {
  const times = (stdout.match(/\d+/g) ?? []).map((micros) => Number(micros) / 1e6).sort((a, b) => b - a);
  const trimmed = seconds - sum(times.slice(0, SLOWEST_LEFT_OUT));
  const shared = [...outputs.keys()].filter((file) => ours.outputs.has(file));
  const [own, theirs] = [ours.outputs, outputs].map((sizes) => sum(shared.map((file) => sizes.get(file) ?? 0)));
  printTable(`${name} on typical files; metaconv's time is still that of all files`, [
    {
      [`Without its ${SLOWEST_LEFT_OUT} slowest`]: duration(trimmed),
      'Against metaconv': ratio(trimmed / ours.seconds),
      'Its median file': `${(median(times) * 1000).toFixed(1)} ms`,
      "metaconv's mean": `${((ours.seconds / times.length) * 1000).toFixed(1)} ms`,
      'SVG of the files that both convert': `${size(theirs)}, metaconv ${size(own)}`,
    },
  ]);
}

export async function pngBatch(bench: Bench): Promise<void> {
  const ours = await inTurns(bench, [{ ...metaconv, format: 'png' }], bench.batch);
  const peers = await slowPeers(bench, 'png', bench.flags.cap);
  printResults(`Batch to PNG of at most ${PNG_SIDE} px: ${describe(bench.batch)}`, [...ours, ...peers]);
}

export async function pdfBatch(bench: Bench): Promise<void> {
  const entries = ['pdf', 'svg'].map((format) => ({
    ...metaconv,
    name: `metaconv to ${format.toUpperCase()}`,
    format,
  }));
  const ours = await inTurns(bench, entries, bench.batch);
  const peers = await slowPeers(bench, 'pdf', ours[0].seconds * PDF_PEER_PATIENCE);
  printResults(`Batch to PDF: ${describe(bench.batch)}`, [...ours, ...peers]);
}

export async function batchMemory(bench: Bench): Promise<void> {
  for (const format of ['svg', 'png']) {
    const results: Result[] = [];
    for (const copies of [1, 10]) {
      const [inputs, folder] = [newFolder(bench), newFolder(bench)];
      for (let copy = 0; copy < copies; copy++)
        cpSync(dirname(bench.batch[0]), join(inputs, String(copy)), { recursive: true });
      const result = await measure(metaconv.command(format, [inputs], folder), { cap: bench.flags.cap * copies });
      results.push({ ...result, name: `${copies}x the files`, outputs: outputsIn(folder, `.${format}`) });
    }
    printResults(`The ${format.toUpperCase()} batch, all processes together`, results);
  }
}
