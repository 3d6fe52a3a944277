// The long mutation run. It converts in child processes, so that aborts and hangs are seen.
import { fork } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { extname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { documents } from './mutations/documents.ts';
import { formulas } from './mutations/formulas.ts';
import { metafiles } from './mutations/metafiles.ts';
import type { Mode, SeedFile } from './mutations/mode.ts';
import { Random } from './mutations/random.ts';

const USAGE = `usage: tsx scripts/mutate.ts FOLDER COUNT [--mode metafiles|documents|formulas] [--seed N] [--out FOLDER]
       [--max-bytes N] [--jobs N] [--timeout SECONDS]`;
const MODES = new Map<string, Mode>(Object.entries({ metafiles, documents, formulas }));
const PROGRESS_EVERY = 5000;

/** What a child says of each input. */
interface Outcome {
  readonly verdict: 'converted' | 'refused' | 'faults';
  readonly fault?: string;
  readonly cpuMilliseconds: number;
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    mode: { type: 'string', default: 'metafiles' },
    seed: { type: 'string', default: '1' },
    out: { type: 'string', default: 'out/faults' },
    'max-bytes': { type: 'string', default: 'Infinity' },
    jobs: { type: 'string', default: String(availableParallelism()) },
    timeout: { type: 'string', default: '20' },
    /** For a child: the first of its inputs. */
    first: { type: 'string' },
  },
});
const [count, seed, jobs] = [positionals[1], flags.seed, flags.jobs].map(Number);
const mode = MODES.get(flags.mode);
const seeds = mode && count > 0 ? await mode.seedsOf(filesIn(positionals[0])) : [];
if (!mode || seeds.length === 0) {
  console.error(USAGE);
  process.exit(2);
}
await (flags.first ? work(mode, Number(flags.first)) : supervise());

function filesIn(folder: string): SeedFile[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .flatMap((name) => {
      const status = statSync(join(folder, name));
      const isWanted = status.isFile() && status.size <= Number(flags['max-bytes']);
      return isWanted ? [{ name, bytes: readFileSync(join(folder, name)) }] : [];
    });
}

function mutant(index: number): { name: string; bytes: Uint8Array } {
  const { name, mutate } = seeds[index % seeds.length];
  return { name, bytes: mutate(new Random(seed, index)) };
}

async function work({ attempt }: Mode, first: number): Promise<void> {
  const send = (message: Outcome | 'ready') => new Promise((resolve) => process.send?.(message, resolve));
  await send('ready');
  for (let index = first; index < count; index += jobs) {
    const { bytes } = mutant(index);
    const before = process.cpuUsage();
    const outcome = await attempt(bytes).then(
      (isWhole) => ({ verdict: isWhole ? 'converted' : 'refused' }) as const,
      (error: Error) => ({ verdict: 'faults', fault: summaryOf(error) }) as const,
    );
    const { user, system } = process.cpuUsage(before);
    await send({ ...outcome, cpuMilliseconds: (user + system) / 1000 });
  }
  process.exit();
}

function summaryOf(error: Error): string {
  const { stack = '' } = error.cause instanceof Error ? error.cause : error;
  return stack.split('\n', 3).join(' ').replace(/ +/g, ' ');
}

async function supervise(): Promise<void> {
  const tally = { converted: 0, refused: 0, faults: 0 };
  const slowest = { index: 0, cpuMilliseconds: 0 };
  let done = 0;
  const note = (index: number, { verdict, fault, cpuMilliseconds }: Outcome): void => {
    tally[verdict]++;
    if (fault) save(index, fault);
    if (cpuMilliseconds > slowest.cpuMilliseconds) Object.assign(slowest, { index, cpuMilliseconds });
    if (++done % PROGRESS_EVERY > 0 && done < count) return;
    const counts = Object.entries(tally).map(([name, amount]) => `${amount} ${name}`);
    const time = `${Math.round(slowest.cpuMilliseconds)} ms of CPU`;
    console.log(
      `${done} inputs from ${seeds.length} files: ${counts.join(', ')}; the slowest (${slowest.index}) took ${time}`,
    );
  };
  const script = await bundleForChildren();
  const lane = async (first: number): Promise<void> => {
    for (let next = first; next < count; ) next = await runChild(script, next, note);
  };
  await Promise.all(Array.from({ length: jobs }, (_, first) => lane(first)));
  process.exitCode = tally.faults > 0 ? 1 : 0;
}

/** Under tsx each `import()` in the library would wait for the loader's thread, which takes most of the time. */
async function bundleForChildren(): Promise<string> {
  const { build } = await import('esbuild');
  const outfile = 'out/mutate.mjs';
  await build({
    entryPoints: [process.argv[1]],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  return outfile;
}

/** Gives the input at which the next child must go on. */
function runChild(script: string, first: number, note: (index: number, outcome: Outcome) => void): Promise<number> {
  const child = fork(script, [...process.argv.slice(2), `--first=${first}`], { execArgv: [] });
  let [index, hangs] = [first, false];
  let timer: NodeJS.Timeout | undefined;
  const giveUp = (): void => {
    hangs = child.kill('SIGKILL');
  };
  child.on('message', (message: Outcome | 'ready') => {
    clearTimeout(timer);
    timer = setTimeout(giveUp, Number(flags.timeout) * 1000);
    if (message === 'ready') return;
    note(index, message);
    index += jobs;
  });
  return new Promise((resolve, reject) => {
    child.on('close', (status, signal) => {
      if (!timer) return reject(new Error('a child process cannot start'));
      clearTimeout(timer);
      const fault = hangs ? `no answer in ${flags.timeout} s` : `died (${signal ?? status})`;
      if (index < count) note(index, { verdict: 'faults', fault, cpuMilliseconds: 0 });
      resolve(index + jobs);
    });
  });
}

function save(index: number, fault: string): void {
  const { name, bytes } = mutant(index);
  const path = join(flags.out, `${seed}-${index}${extname(name)}`);
  mkdirSync(flags.out, { recursive: true });
  writeFileSync(path, bytes);
  console.log(`${path} (from ${name}): ${fault}`);
}
