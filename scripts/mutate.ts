// The long mutation run: damaged metafiles through SVG and PNG, in child processes so that aborts and hangs are seen.
import { type ChildProcess, fork } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { SaxesParser } from 'saxes';
import { convert, MetafileError } from '../dist/index.js';
import { mutant, readSeeds } from './mutations.ts';

const USAGE = 'usage: node scripts/mutate.mjs FOLDER COUNT [--seed N] [--out FOLDER] [--jobs N] [--timeout SECONDS]';
/** A mutated header can ask for 128 million pixels, which is slow without being a fault. */
const OPTIONS = { svg: {}, png: { maxSize: 512 } };
const PROGRESS_EVERY = 1000;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    out: { type: 'string', default: 'out/faults' },
    jobs: { type: 'string', default: String(availableParallelism()) },
    timeout: { type: 'string', default: '20' },
  },
});
const [folder, count, seed] = [positionals[0], Number(positionals[1]), Number(flags.seed)];
const seeds = count > 0 ? await readSeeds(folder) : [];
if (seeds.length === 0) {
  console.error(USAGE);
  process.exit(2);
}

if (process.send) {
  process.on('message', async (index) => process.send(await attempt(mutant(seeds, seed, index).bytes)));
  process.send({});
} else await supervise();

async function attempt(bytes) {
  let isRefused = false;
  for (const [format, options] of Object.entries(OPTIONS)) {
    try {
      const { data } = await convert(bytes, { ...options, format, systemFonts: false });
      if (format === 'svg') checkSvg(Buffer.from(data).toString());
    } catch (error) {
      if (!(error instanceof MetafileError) || error.code === 'internal')
        return { fault: `${format}: ${(error.cause ?? error).stack.split('\n', 3).join(' ').replace(/ +/g, ' ')}` };
      isRefused = true;
    }
  }
  return { isRefused };
}

function checkSvg(markup) {
  const parser = new SaxesParser({ xmlns: true });
  parser.on('attribute', ({ name, value }) => {
    if (!/href|aria-label|font-family/.test(name) && /NaN|Infinity|undefined/.test(value))
      throw new Error(`${name}="${value.slice(0, 60)}"`);
  });
  parser.write(markup).close();
}

async function supervise() {
  const tally = { converted: 0, refused: 0, faults: 0 };
  let [next, done] = [0, 0];
  const report = () =>
    console.log(
      `${done} inputs: ${Object.entries(tally)
        .map(([name, n]) => `${n} ${name}`)
        .join(', ')}`,
    );
  async function lane() {
    let child: ChildProcess | undefined;
    while (next < count) {
      const index = next++;
      if (!child?.connected) child = await startChild();
      child.send(index);
      const { fault, isRefused } = await answerOf(child, Number(flags.timeout));
      tally[fault ? 'faults' : isRefused ? 'refused' : 'converted']++;
      if (fault) save(index, fault);
      if (++done % PROGRESS_EVERY === 0 && done < count) report();
    }
    child?.kill();
  }
  await Promise.all(Array.from({ length: Number(flags.jobs) }, lane));
  report();
  process.exitCode = tally.faults > 0 ? 1 : 0;
}

async function startChild() {
  const child = fork(process.argv[1], process.argv.slice(2), { stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  const { fault } = await answerOf(child, 0);
  if (fault) throw new Error(`a child process cannot start: ${fault}`);
  return child;
}

function answerOf(child, seconds) {
  return new Promise((resolve) => {
    let hangs = false;
    const giveUp = () => {
      hangs = child.kill('SIGKILL');
    };
    const timer = seconds > 0 ? setTimeout(giveUp, seconds * 1000) : undefined;
    const settle = (answer) => {
      clearTimeout(timer);
      child.removeAllListeners();
      resolve(answer);
    };
    child.on('message', settle);
    child.on('close', (status, signal) =>
      settle({ fault: hangs ? `no answer in ${seconds} s` : `died (${signal ?? status})` }),
    );
  });
}

function save(index, fault) {
  const { name, isEmf, bytes } = mutant(seeds, seed, index);
  const path = join(flags.out, `${seed}-${index}.${isEmf ? 'emf' : 'wmf'}`);
  mkdirSync(flags.out, { recursive: true });
  writeFileSync(path, bytes);
  console.log(`${path} (from ${name}): ${fault}`);
}
