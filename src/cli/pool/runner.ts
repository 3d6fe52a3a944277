import { runInThisContext } from 'node:vm';
import { DEFAULT_TIMEOUT_SECONDS, type Request } from '../arguments/request.js';
import { hasCode, timedOut } from '../failure.js';
import { isText } from '../formats.js';
import type { Source } from '../inputs/source.js';
import { cleanUpOnSignal } from '../signals.js';
import { type Input, type Order, perform, type Result, type Runner, type Task } from './task.js';

/** A larger file might run out of memory, which only another process survives to report. */
const MAX_IN_PROCESS_BYTES = 8 * 1024 * 1024;
const WORK = Symbol.for('metaconv.work');

/** One small file is done in this process, since starting another would take longer and no other file is at stake. */
export async function runnerFor(sources: readonly Source[], { flags, format }: Request): Promise<Runner> {
  const { jobs, timeout = DEFAULT_TIMEOUT_SECONDS } = flags;
  const startPool = async (): Promise<Runner> =>
    new (await import('./pool.js')).Pool({ jobs, timeout, fileCount: sources.length });
  const isSmall = ({ kind, size }: Source): boolean => kind !== 'document' && size <= MAX_IN_PROCESS_BYTES;
  // The PDF writer is loaded asynchronously, and so would escape the time limit.
  if (sources.length > 1 || !sources.every(isSmall) || format === 'pdf') return startPool();
  return inProcess(timeout, !isText(format), startPool);
}

function inProcess(timeout: number, needsRasterizer: boolean, startPool: () => Promise<Runner>): Runner {
  let pool: Runner | undefined;
  async function run(input: Input, task: Task): Promise<Result> {
    const order = { task, content: input.read() };
    const result = needsRasterizer ? undefined : await withoutRasterizer(order, timeout);
    if (result) return result;
    const rasterizer = (await import('./rasterizer.js')).startRasterizer();
    if (!rasterizer) {
      pool = await startPool();
      cleanUpOnSignal(pool.close.bind(pool));
      return pool.run(input, task);
    }
    const work = async (): Promise<Result> =>
      within(timeout, () => perform(order, { rasterize: rasterizer.rasterize }));
    return work().finally(async () => {
      const crash = await rasterizer.stop();
      if (crash) throw crash;
    });
  }
  return { capacity: 1, run, close: async () => pool?.close() };
}

/** Undefined for one of the few pictures that turn out to need it. */
async function withoutRasterizer(order: Order, timeout: number): Promise<Result | undefined> {
  let isNeeded = false;
  const rasterize = (): never => {
    isNeeded = true;
    throw new Error('the rasteriser has not been started');
  };
  try {
    return await within(timeout, () => perform(order, { rasterize }));
  } catch (error) {
    if (isNeeded) return undefined;
    throw error;
  }
}

/** Without a signal the library works synchronously, and only a script's time limit can stop synchronous code. */
function within(seconds: number, work: () => Promise<Result>): Promise<Result> {
  if (seconds === 0) return work();
  Reflect.set(globalThis, WORK, work);
  try {
    return runInThisContext(`globalThis[Symbol.for('${WORK.description}')]()`, { timeout: Math.ceil(seconds * 1000) });
  } catch (error) {
    throw hasCode(error, 'ERR_SCRIPT_EXECUTION_TIMEOUT') ? timedOut(seconds) : error;
  }
}
