import { runInThisContext } from 'node:vm';
import { type BatchFlags, DEFAULT_TIMEOUT_SECONDS } from '../arguments/request.js';
import { hasCode, timedOut } from '../failure.js';
import type { Source } from '../inputs/source.js';
import { perform, type Result, type Runner, type Task } from './task.js';

/** A larger file might run out of memory, which only another process survives to report. */
const MAX_IN_PROCESS_BYTES = 8 * 1024 * 1024;
const WORK = Symbol.for('metaconv.work');

/** One small file is done in this process, since starting another would take longer and no other file is at stake. */
export async function runnerFor(
  task: Task,
  sources: readonly Source[],
  { jobs, timeout }: BatchFlags,
): Promise<Runner> {
  const isSmall = ({ kind, size }: Source): boolean => kind !== 'document' && size <= MAX_IN_PROCESS_BYTES;
  // A time limit that was asked for must hold inside the rasteriser too, and that takes a process to kill.
  if (sources.length <= 1 && sources.every(isSmall) && !timeout) {
    const run = async ({ read }: Source): Promise<Result> => {
      const bytes = read();
      return timeout === 0 ? perform({ task, bytes }) : withinDefaultTimeout(() => perform({ task, bytes }));
    };
    return { capacity: 1, run, close: async () => {} };
  }
  const { Pool } = await import('./pool.js');
  return new Pool(task, { jobs, timeout: timeout ?? DEFAULT_TIMEOUT_SECONDS, fileCount: sources.length });
}

/** Without a signal the library works synchronously, and only a script's time limit can stop synchronous code. */
function withinDefaultTimeout(work: () => Promise<Result>): Promise<Result> {
  Reflect.set(globalThis, WORK, work);
  try {
    return runInThisContext(`globalThis[Symbol.for('${WORK.description}')]()`, {
      timeout: DEFAULT_TIMEOUT_SECONDS * 1000,
    });
  } catch (error) {
    throw hasCode(error, 'ERR_SCRIPT_EXECUTION_TIMEOUT') ? timedOut(DEFAULT_TIMEOUT_SECONDS) : error;
  }
}
