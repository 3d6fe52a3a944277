// Times metaconv beside whichever peers are installed, in one run.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import type { Bench, Flags } from './bench.js';
import { batchMemory, pdfBatch, pngBatch, svgBatches } from './jobs/batches.js';
import { rewriting } from './jobs/documents.js';
import { formulas, growth, slowestFiles } from './jobs/library.js';
import { heavyFiles, startUp } from './jobs/single-files.js';
import { stopAll } from './measure.js';
import { prepareTools } from './tools.js';
import { prepareWorkload } from './workload.js';

const JOBS: Readonly<Record<string, (bench: Bench) => Promise<void>>> = {
  svg: svgBatches,
  png: pngBatch,
  pdf: pdfBatch,
  start: startUp,
  rewrite: rewriting,
  formulas,
  memory: batchMemory,
  heavy: heavyFiles,
  slowest: slowestFiles,
  scaling: growth,
};

// npm runs a script in the package's folder, and paths are meant from where it was called.
process.chdir(process.env.INIT_CWD ?? '.');
const list = (text: string): string[] => text.split(',');
const command = new Command('npm run bench --')
  .argument('[folder]', 'metafiles to convert (default: generated ones)')
  .option('--only <jobs>', `some of ${Object.keys(JOBS).join(',')}`, list, Object.keys(JOBS))
  .option('--peers <names>', 'some of c-tools,emf-converter,inkscape,libreoffice; or none (default: all)', list)
  .option('--peer-modules <folder>', 'where emf-converter and @napi-rs/canvas are installed', process.env.PEER_MODULES)
  .option('--cap <seconds>', 'stop a run after this long', Number, 200)
  .option('--runs <count>', 'runs of a short job, of which the median counts', Number, 11)
  .option('--max-bytes <count>', 'the batches take the files up to this size', Number, 200_000)
  .option('--exclude <text>', 'the batches leave out names that contain this')
  .option('--second <folder>', 'another batch for the svg job, taken whole')
  .option('--formulas <folder>', 'equations for the formulas job (default: the sample)')
  .option('--small <name>', 'the file for start-up times (default: the median of the batch)')
  .option('--heavy <names>', 'the files for the heavy job (default: the two largest)', list)
  .parse();
const flags = command.opts<Flags>();
const unknown = flags.only.find((name) => !Object.hasOwn(JOBS, name));
if (unknown) command.error(`error: there is no job ${unknown}`);

const scratch = mkdtempSync(join(tmpdir(), 'metaconv-bench-'));
process.on('SIGINT', () => process.exit(130));
process.on('exit', () => {
  stopAll();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});

const tools = prepareTools(flags.peers, flags.peerModules ?? '.', scratch);
const workload = prepareWorkload(command.args[0], flags, scratch);
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
console.log(`Peers: ${tools.peers.map(({ name }) => name).join(', ') || 'none'}`);
for (const name of flags.only) await JOBS[name]({ ...workload, ...tools, flags, scratch });
