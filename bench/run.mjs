// Times metaconv beside whichever peers are installed, in one run.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { JOBS } from './jobs.mjs';
import { stopAll } from './measure.mjs';
import { installedPeers } from './tools.mjs';
import { prepareWorkload } from './workload.mjs';

const list = (text) => text.split(',');
const command = new Command('npm run bench --')
  .argument('[folder]', 'metafiles to convert (default: generated ones)')
  .option('--only <jobs>', `some of ${Object.keys(JOBS).join(',')}`, list, Object.keys(JOBS))
  .option('--peers <names>', 'some of c-tools,emf-converter,inkscape,libreoffice; or none (default: all)', list)
  .option('--peer-modules <folder>', 'where emf-converter and @napi-rs/canvas are installed', process.env.PEER_MODULES)
  .option('--cap <seconds>', 'stop a run after this long', Number, 200)
  .option('--runs <count>', 'runs of a short job, of which the median counts', Number, 11)
  .option('--max-bytes <count>', 'the batches take the files up to this size', Number, 200_000)
  .option('--exclude <text>', 'the batches leave out names that contain this')
  .option('--small <name>', 'the file for start-up times (default: the median of the batch)')
  .option('--heavy <names>', 'the files for the heavy job (default: the two largest)', list)
  .parse();
const flags = command.opts();
const unknown = flags.only.find((name) => !Object.hasOwn(JOBS, name));
if (unknown) command.error(`error: there is no job ${unknown}`);

const scratch = mkdtempSync(join(tmpdir(), 'metaconv-bench-'));
process.on('SIGINT', () => process.exit(130));
process.on('exit', () => {
  stopAll();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});

const peers = installedPeers(flags, scratch);
const workload = await prepareWorkload(command.args[0], flags, scratch);
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
console.log(`Peers: ${peers.map(({ name }) => name).join(', ') || 'none'}`);
for (const name of flags.only) await JOBS[name]({ ...workload, peers, flags, scratch });
