import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { type Bench, MAX_LONG_RUNS, newFolder, outputsIn, printResults } from '../bench.js';
import { measureInTurns } from '../measure.js';
import { size } from '../table.js';
import { metaconv, type Tool } from '../tools.js';

type Entry = Pick<Tool, 'name' | 'command'> & { readonly format?: string };

/** Whole processes on one file. */
async function compare(bench: Bench, title: string, file: string, entries: readonly Entry[], runs: number) {
  const folders = entries.map(() => newFolder(bench));
  const commands = entries.map(({ command, format = '' }, i) => command(format, [file], folders[i]));
  const results = await measureInTurns(commands, { runs, cap: bench.flags.cap, cwd: bench.scratch });
  printResults(
    `${title}: ${basename(file)}, ${size(statSync(file).size)}, median of ${runs}`,
    entries.map(({ name, format }, i) => ({
      ...results[i],
      name: format ? `${name} to ${format.toUpperCase()}` : name,
      outputs: outputsIn(folders[i], `.${format}`),
    })),
  );
}

export async function startUp(bench: Bench): Promise<void> {
  const ours: Entry[] = [
    { name: 'node -e 0', command: () => [process.execPath, '-e', '0'] },
    { ...metaconv, format: 'svg' },
    { ...metaconv, format: 'png' },
  ];
  const peers = bench.peersIn('start').map((tool) => ({ ...tool, format: 'png' }));
  await compare(bench, 'One small file', bench.small, [...ours, ...peers], bench.flags.runs);
  // Extra certificates slow every start of Node, which flatters the ratio.
  const certificates = process.env.NODE_EXTRA_CA_CERTS;
  if (!certificates) return;
  delete process.env.NODE_EXTRA_CA_CERTS;
  await compare(bench, 'The same without NODE_EXTRA_CA_CERTS', bench.small, ours, bench.flags.runs);
  process.env.NODE_EXTRA_CA_CERTS = certificates;
}

export async function heavyFiles(bench: Bench): Promise<void> {
  const entries = [metaconv, ...bench.peersIn('heavy')].map((tool) => ({ ...tool, format: 'svg' }));
  for (const file of bench.heavy)
    await compare(bench, 'One heavy file', file, entries, Math.min(bench.flags.runs, MAX_LONG_RUNS));
}
