import { availableParallelism } from 'node:os';
import { workerArguments } from './memory.js';
import type { Input, Order, Result, Runner, Task } from './task.js';
import { type Job, WorkerProcess } from './worker-process.js';

/** A worker holds this many files, so that it never waits for its next one. */
const JOBS_PER_WORKER = 4;
/** Only small files wait inside a busy worker, and only they are sent as bytes. */
const MAX_SMALL_BYTES = 1024 * 1024;
/** A batch starts with a worker for so many files, and gets the rest only if it turns out to be slow. */
const FILES_PER_FIRST_WORKER = 16;
const SMALL_JOB_MS = 200;

interface PoolOptions {
  readonly jobs: number | undefined;
  readonly timeout: number;
  readonly fileCount: number;
}

/** Child processes, not threads: an abort in the rasteriser takes its whole process with it. */
export class Pool implements Runner {
  readonly capacity: number;
  private readonly workers = new Set<WorkerProcess>();
  private readonly waiting: Job[] = [];
  private readonly growth: NodeJS.Timeout;
  private readonly maxWorkers: number;
  private allowedWorkers: number;
  private isClosed = false;

  constructor(private readonly options: PoolOptions) {
    this.maxWorkers = options.jobs ?? availableParallelism();
    this.capacity = this.maxWorkers * (JOBS_PER_WORKER + 1);
    this.allowedWorkers = Math.min(this.maxWorkers, Math.ceil(options.fileCount / FILES_PER_FIRST_WORKER));
    this.growth = setTimeout(() => {
      this.allowedWorkers = this.maxWorkers;
      this.dispatch();
    }, SMALL_JOB_MS);
  }

  run(input: Input, task: Task): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ input, task, resolve, reject });
      this.dispatch();
    });
  }

  /** Files that are under way are dropped, and their promises never settle. */
  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.growth);
    await Promise.all([...this.workers].map((worker) => worker.stop()));
  }

  private dispatch(): void {
    while (!this.isClosed && this.waiting.length > 0) {
      const [job] = this.waiting;
      try {
        const worker = this.workerFor(job);
        if (!worker) return;
        worker.give(job, orderFor(job));
      } catch (error) {
        job.reject(error);
      }
      this.waiting.shift();
    }
  }

  private workerFor({ input }: Job): WorkerProcess | undefined {
    const [leastBusy] = [...this.workers].filter(({ isOpen }) => isOpen).sort((a, b) => a.load - b.load);
    if (leastBusy?.load === 0) return leastBusy;
    if (this.workers.size < this.allowedWorkers) return this.startWorker(input);
    // Files wait here for workers yet to come, and the last ones for whichever is free first.
    if (this.allowedWorkers < this.maxWorkers || this.waiting.length < this.maxWorkers) return undefined;
    return input.size <= MAX_SMALL_BYTES && leastBusy?.load < JOBS_PER_WORKER ? leastBusy : undefined;
  }

  private startWorker(first: Input): WorkerProcess {
    const worker = new WorkerProcess(workerArguments(first.size), this.options.timeout, {
      onAnswer: () => this.dispatch(),
      onEnd: (unstarted) => {
        this.workers.delete(worker);
        this.waiting.unshift(...unstarted);
        this.dispatch();
      },
    });
    this.workers.add(worker);
    return worker;
  }
}

function orderFor({ input, task }: Job): Order {
  const path = input.size > MAX_SMALL_BYTES ? input.realPath?.() : undefined;
  return { task, content: path === undefined ? input.read() : { path, size: input.size } };
}
