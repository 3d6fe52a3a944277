import { type ChildProcess, fork } from 'node:child_process';
import { causeOf, InputError, timedOut } from '../failure.js';
import { childEnvironment, crashOf, keepStderr } from './child.js';
import { countTraffic, WORKER_ENVIRONMENT } from './memory.js';
import { type Input, type Order, type Reply, type Result, type Task, WORKER_VARIABLE } from './task.js';

const MAX_TICK_MS = 250;

export interface Job {
  readonly input: Input;
  readonly task: Task;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

interface Listener {
  onAnswer(): void;
  /** The process is gone; it had not begun these jobs. */
  onEnd(unstarted: Job[]): void;
}

/** One worker, seen from the pool. It works through its jobs in order, so a crash or a hang is the first one's. */
export class WorkerProcess {
  /** Whether it takes more jobs. */
  isOpen = true;
  private readonly child: ChildProcess;
  private readonly jobs: Job[] = [];
  private readonly ended: Promise<void>;
  private clock: NodeJS.Timeout | undefined;
  private isReady = false;

  constructor(
    nodeArguments: readonly string[],
    private readonly timeout: number,
    private readonly listener: Listener,
  ) {
    this.child = fork(process.argv[1], [], {
      env: { ...WORKER_ENVIRONMENT, ...childEnvironment(), [WORKER_VARIABLE]: '1' },
      execArgv: [...nodeArguments, ...process.execArgv.filter((flag) => !flag.startsWith('--inspect'))],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    const stderr = keepStderr(this.child);
    this.child.on('message', (reply) => this.receive(reply as Reply));
    this.child.on('error', (error) =>
      this.abandon(new InputError('crashed', `cannot start a worker: ${causeOf(error)}`)),
    );
    this.ended = new Promise((resolve) => {
      this.child.on('close', (status, signal) => {
        this.abandon(crashOf(status, signal, stderr()));
        listener.onEnd(this.jobs);
        resolve();
      });
    });
  }

  get load(): number {
    return this.jobs.length;
  }

  give(job: Job, order: Order): void {
    this.jobs.push(job);
    // A failure to send means that the process is gone, which `close` reports.
    if (this.child.connected) this.child.send(order, () => {});
    if (this.jobs.length === 1) this.restartClock();
  }

  stop(): Promise<void> {
    this.isOpen = false;
    clearInterval(this.clock);
    this.child.kill('SIGKILL');
    return this.ended;
  }

  private receive(reply: Reply): void {
    if (!this.isOpen) return;
    this.isReady = true;
    const job = reply === 'ready' ? undefined : this.jobs.shift();
    this.restartClock();
    if (reply === 'ready') return;
    if ('result' in reply) job?.resolve(reply.result);
    else job?.reject(new InputError(reply.failure.code, reply.failure.message));
    const output = 'result' in reply && 'data' in reply.result ? reply.result.data : undefined;
    countTraffic((job?.input.size ?? 0) + (output?.length ?? 0));
    if (reply.isSpent) this.stop();
    this.listener.onAnswer();
  }

  private abandon(error: InputError): void {
    if (this.isOpen) this.jobs.shift()?.reject(error);
    this.stop();
  }

  /** Counts ticks rather than time, so that no file is blamed while this process is suspended or waits on a pipe. */
  private restartClock(): void {
    clearInterval(this.clock);
    if (!this.isReady || this.jobs.length === 0 || this.timeout === 0) return;
    let ticksLeft = Math.ceil((this.timeout * 1000) / MAX_TICK_MS);
    this.clock = setInterval(
      () => --ticksLeft === 0 && this.abandon(timedOut(this.timeout)),
      (this.timeout * 1000) / ticksLeft,
    );
  }
}
