import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

const SAMPLE_EVERY_MS = 25;
const running = new Set();

/**
 * Runs a command to its end, or for `cap` seconds. `peakBytes` is the resident memory of it and all its descendants
 * together, sampled from /proc; it is 0 on other systems.
 */
export function measure([program, ...args], { cap, cwd, watchMemory = true }) {
  return new Promise((resolve, reject) => {
    const started = performance.now();
    const child = spawn(program, args, { cwd, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    const result = { peakBytes: 0, isCapped: false, stdout: '' };
    const sample = () => {
      result.peakBytes = Math.max(result.peakBytes, treeBytes(child.pid));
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
 * The median time of each command. They take turns, so that a busy moment falls on all alike. A first run, which is
 * not timed, warms the caches and has its memory watched.
 */
export async function measureInTurns(commands, { runs, ...options }) {
  const results = [];
  for (const command of commands) results.push({ ...(await measure(command, options)), times: [] });
  for (let run = 0; run < runs; run++) {
    for (const [i, { isCapped, times }] of results.entries()) {
      if (!isCapped) times.push((await measure(commands[i], { ...options, watchMemory: false })).seconds);
    }
  }
  return results.map(({ times, ...first }) => ({
    ...first,
    seconds: times.sort((a, b) => a - b)[times.length >> 1] ?? first.seconds,
  }));
}

export function stopAll() {
  for (const child of running) stop(child);
}

function stop(child) {
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}

function treeBytes(pid) {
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
