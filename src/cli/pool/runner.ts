import { runInThisContext } from 'node:vm';
import { DEFAULT_TIMEOUT_SECONDS, type Request } from '../arguments/request.js';
import { hasCode, timedOut } from '../failure.js';
import { isText } from '../formats.js';
import type { Source } from '../inputs/source.js';
import { cleanUpOnSignal } from '../signals.js';
import { perform, type Result, type Runner } from './task.js';

/** A larger file might run out of memory, which only another process survives to report. */
const MAX_IN_PROCESS_BYTES = 8 * 1024 * 1024;
const WORK = Symbol.for('metaconv.work');

/** One small file is done in this process, since starting another would take longer and no other file is at stake. */
export async function runnerFor(sources: readonly Source[], { flags, format }: Request): Promise<Runner> {
  const { jobs, timeout = DEFAULT_TIMEOUT_SECONDS } = flags;
  const startPool = async (): Promise<Runner> =>
    new (await import('./pool.js')).Pool({ jobs, timeout, fileCount: sources.length });
  const isSmall = ({ kind, size }: Source): boolean => kind !== 'document' && size <= MAX_IN_PROCESS_BYTES;
  return sources.length <= 1 && sources.every(isSmall) && isText(format) ? inProcess(timeout, startPool) : startPool();
}

/** The rasteriser can neither be interrupted nor survived, so a file that turns out to need it moves to a worker. */
function inProcess(timeout: number, startPool: () => Promise<Runner>): Runner {
  let pool: Runner | undefined;
  return {
    capacity: 1,
    async run(input, task) {
      const bytes = input.read();
      let needsWorker = false;
      const beforeRasterizing = (): never => {
        needsWorker = true;
        throw new Error('the rasteriser runs in a worker');
      };
      try {
        return await within(timeout, () => perform({ task, bytes }, { beforeRasterizing }));
      } catch (error) {
        if (!needsWorker) throw error;
        pool = await startPool();
        cleanUpOnSignal(pool.close.bind(pool));
        return pool.run({ size: bytes.length, read: () => bytes }, task);
      }
    },
    close: async () => pool?.close(),
  };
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
