import type { Job, Report } from './worker.ts';

export interface Task {
  readonly job: Job;
  /** Such as "Converting chart.emf". */
  readonly label: string;
  /** Called again if the task is cancelled and then resumed. */
  onStart?(): void;
  onReport(report: Report): void;
}

/** Gives the worker one task at a time. */
export class Queue {
  private tasks: Task[] = [];
  private worker: Worker | undefined;
  private finished = 0;
  private fraction = 0;

  constructor(private readonly onChange: () => void) {}

  get current(): Task | undefined {
    return this.tasks[0];
  }

  /** From 0 to 1, over all tasks since the queue was last empty. */
  get progress(): number {
    return (this.finished + this.fraction) / (this.finished + this.tasks.length || 1);
  }

  add(task: Task): void {
    if (this.tasks.push(task) > 1) return;
    this.finished = 0;
    this.startNext();
  }

  /** Ends the worker, which stops it even inside the rasteriser. Returns what was not finished. */
  cancel(): Task[] {
    if (this.current) this.dropWorker();
    return this.tasks.splice(0);
  }

  private startNext(): void {
    this.fraction = 0;
    if (this.current) {
      this.current.onStart?.();
      this.worker ??= this.newWorker();
      this.worker.postMessage(this.current.job);
    }
    this.onChange();
  }

  private newWorker(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => worker === this.worker && this.receive(data);
    worker.onerror = ({ message }) => {
      if (worker !== this.worker) return;
      this.dropWorker();
      this.receive({ kind: 'failed', message: message ?? 'the converter could not be loaded' });
    };
    return worker;
  }

  private dropWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private receive(report: Report): void {
    this.current?.onReport(report);
    if (report.kind === 'progress') this.fraction = report.fraction;
    if (report.kind !== 'done' && report.kind !== 'failed') {
      this.onChange();
      return;
    }
    this.tasks.shift();
    this.finished++;
    this.startNext();
  }
}
