import { type ChildProcess, spawn } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** A program and its arguments. */
export type Command = readonly string[];

export interface Measurement {
  readonly seconds: number;
  readonly peakBytes: number;
  readonly isCapped: boolean;
  readonly stdout: string;
}

interface Options {
  readonly cap: number;
  readonly cwd?: string;
  readonly watchMemory?: boolean;
}

const SAMPLE_EVERY_MS = 25;
const running = new Set<ChildProcess>();

/**
 * Runs a command to its end, or for `cap` seconds. `peakBytes` is the resident memory of it and all its descendants
 * together, sampled from /proc; it is 0 on other systems.
 */
export function measure([program, ...args]: Command, { cap, cwd, watchMemory = true }: Options): Promise<Measurement> {
  return new Promise((resolve, reject) => {
    const started = performance.now();
    const child = spawn(program, args, { cwd, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    const result = { peakBytes: 0, isCapped: false, stdout: '' };
    const sample = () => {
      result.peakBytes = Math.max(result.peakBytes, treeBytes(String(child.pid)));
    };
    const sampler = watchMemory ? setInterval(sample, SAMPLE_EVERY_MS) : undefined;
    const timer = setTimeout(() => {
      result.isCapped = true;
      stop(child);
    }, cap * 1000);
    running.add(child);
    child.stdout.on('data', (text) => {
      result.stdout += text;
    });
    child.on('error', reject).on('close', () => {
      clearInterval(sampler);
      clearTimeout(timer);
      running.delete(child);
      resolve({ ...result, seconds: (performance.now() - started) / 1000 });
    });
  });
}

/**
 * The median run of each command. They take turns, so that a busy moment falls on all alike. A first run, which is
 * not timed, warms the caches and has its memory watched. The `emptied` folder of a command is cleared before each run.
 */
export async function measureInTurns(
  commands: readonly Command[],
  { runs, emptied, ...options }: Options & { readonly runs: number; readonly emptied?: readonly string[] },
): Promise<Measurement[]> {
  const results: { first: Measurement; timed: Measurement[] }[] = [];
  for (const command of commands) results.push({ first: await measure(command, options), timed: [] });
  for (let run = 0; run < runs; run++) {
    for (const [i, { first, timed }] of results.entries()) {
      if (first.isCapped) continue;
      if (emptied) for (const name of readdirSync(emptied[i])) rmSync(join(emptied[i], name));
      timed.push(await measure(commands[i], { ...options, watchMemory: false }));
    }
  }
  return results.map(({ first, timed }) => ({
    ...(timed.sort((a, b) => a.seconds - b.seconds)[timed.length >> 1] ?? first),
    peakBytes: first.peakBytes,
  }));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function stopAll(): void {
  for (const child of running) stop(child);
}

function stop({ pid }: ChildProcess): void {
  try {
    if (pid) process.kill(-pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}

function treeBytes(pid: string): number {
  try {
    const kibibytes = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (thread) => readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + treeBytes(child), kibibytes * 1024);
  } catch {
    return 0;
  }
}
