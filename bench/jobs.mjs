// Each job measures one thing and prints its table.
import { cpSync, mkdtempSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { measure, measureInTurns } from './measure.mjs';
import { duration, printTable, ratio, size } from './table.mjs';
import { libraryCommand, metaconv, PNG_SIDE } from './tools.mjs';

const FORMATS = ['svg', 'png'];
const SLOWEST_SHOWN = 5;
const MAX_LONG_RUNS = 3;

export const JOBS = {
  svg: svgBatch,
  png: (bench) => runBatch(bench, 'png', `Batch to PNG of at most ${PNG_SIDE} px (LibreOffice at its own sizes)`),
  start: startUp,
  heavy: heavyFiles,
  slowest: slowestFiles,
  memory: batchMemory,
  scaling: growth,
};

const toolsFor = (job, { peers }) => [metaconv, ...peers.filter(({ jobs }) => jobs.includes(job))];
const newFolder = ({ scratch }) => mkdtempSync(join(scratch, 'out-'));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const jsonLines = ({ stdout }) =>
  stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** The size of each picture in a folder, by name. */
function outputsIn(folder, format) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(`.${format}`));
  return new Map(names.map((name) => [name, statSync(join(folder, name)).size]).filter(([, bytes]) => bytes > 0));
}

function rowOf({ name, seconds, isCapped, peakBytes, outputs }, base) {
  const atLeast = isCapped ? 'over ' : '';
  return {
    Tool: name,
    Time: atLeast + duration(seconds),
    [`Against ${base.name}`]: atLeast + ratio(seconds / base.seconds),
    'Peak memory': size(peakBytes),
    Pictures: outputs.size,
    Output: size(sum([...outputs.values()])),
  };
}

async function runBatch(bench, format, title) {
  const { batch, batchBytes, flags } = bench;
  const results = [];
  for (const { name, command } of toolsFor(format, bench)) {
    const folder = newFolder(bench);
    const result = await measure(command(format, batch, folder), { cap: flags.cap, cwd: folder });
    results.push({ name, ...result, outputs: outputsIn(folder, format) });
  }
  printTable(
    `${title}: ${batch.length} files, ${size(batchBytes)}`,
    results.map((result) => rowOf(result, results[0])),
  );
  return results;
}

async function svgBatch(bench) {
  const [ours, ...peers] = await runBatch(bench, 'svg', 'Batch to SVG');
  const rows = peers.map(({ name, outputs }) => {
    const shared = [...outputs.keys()].filter((file) => ours.outputs.has(file));
    const [own, theirs] = [ours.outputs, outputs].map((sizes) => sum(shared.map((file) => sizes.get(file))));
    return {
      Peer: name,
      Files: shared.length,
      metaconv: size(own),
      Theirs: size(theirs),
      'Ours / theirs': ratio(own / theirs),
    };
  });
  if (rows.length > 0) printTable('SVG size, over the files that both convert', rows);
}

/** Whole processes on one file; the first of the entries is the base of the ratios. */
async function compareOnFile(bench, title, file, entries, runs) {
  const folders = entries.map(() => newFolder(bench));
  const commands = entries.map(({ command, format }, i) => command(format, [file], folders[i]));
  const results = (await measureInTurns(commands, { runs, cap: bench.flags.cap, cwd: bench.scratch })).map(
    (result, i) => {
      const { name, format } = entries[i];
      return {
        ...result,
        name: format ? `${name} to ${format.toUpperCase()}` : name,
        outputs: outputsIn(folders[i], format),
      };
    },
  );
  const heading = `${title}: ${basename(file)}, ${size(statSync(file).size)}, median of ${runs}`;
  printTable(
    heading,
    results.map((result) => rowOf(result, results[0])),
  );
}

function startUp(bench) {
  const entries = [
    { name: 'node -e 0', command: () => [process.execPath, '-e', '0'] },
    { ...metaconv, format: 'svg' },
    ...toolsFor('start', bench).map((tool) => ({ ...tool, format: 'png' })),
  ];
  return compareOnFile(bench, 'One small file', bench.small, entries, bench.flags.runs);
}

async function heavyFiles(bench) {
  const entries = toolsFor('heavy', bench).map((tool) => ({ ...tool, format: 'svg' }));
  for (const file of bench.heavy)
    await compareOnFile(bench, 'One heavy file', file, entries, Math.min(bench.flags.runs, MAX_LONG_RUNS));
}

async function slowestFiles({ all, flags }) {
  const files = jsonLines(await measure(libraryCommand('png', all), { cap: flags.cap, watchMemory: false }));
  const slowest = files.sort((a, b) => b.seconds - a.seconds).slice(0, SLOWEST_SHOWN);
  const rows = slowest.map(({ file, seconds, error }) => ({ File: basename(file), Time: error ?? duration(seconds) }));
  if (files.length < all.length) rows.unshift({ File: basename(all[files.length]), Time: 'unfinished' });
  printTable(`The slowest of ${files.length} files, to PNG at ${PNG_SIDE} px in one process`, rows);
}

async function batchMemory(bench) {
  const results = [];
  for (const copies of [1, 10]) {
    const [inputs, folder] = [newFolder(bench), newFolder(bench)];
    for (let copy = 0; copy < copies; copy++)
      cpSync(dirname(bench.batch[0]), join(inputs, String(copy)), { recursive: true });
    const result = await measure(metaconv.command('png', [inputs], folder), { cap: bench.flags.cap * copies });
    results.push({ ...result, name: `${copies}x the files`, outputs: outputsIn(folder, 'png') });
  }
  printTable(
    'The PNG batch, all processes together',
    results.map((result) => rowOf(result, results[0])),
  );
}

/** A tiny file of the same kind goes first, and takes the loading of modules and fonts out of the figures. */
async function growth(bench) {
  const rows = [];
  for (const [name, { unit, draw }] of Object.entries(bench.scaling)) {
    const folder = newFolder(bench);
    const [tiny, ...files] = [8, unit, unit * 10].map((count) => {
      writeFileSync(join(folder, String(count)), draw(count));
      return join(folder, String(count));
    });
    for (const format of FORMATS) {
      const costs = [];
      for (const file of files) {
        const [before, after] = jsonLines(
          await measure(libraryCommand(format, [tiny, file]), { cap: bench.flags.cap, watchMemory: false }),
        );
        const time = after ? (after.error ?? duration(after.seconds)) : 'unfinished';
        costs.push({ time, seconds: after?.seconds, bytes: after?.peakBytes - before?.peakBytes });
      }
      const [once, tenfold] = costs;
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
