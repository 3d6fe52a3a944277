import { MetafileError } from './errors.js';

/** Long work that pauses now and then, so that its caller can give up. */
export type Steps<Result = void> = Generator<void, Result, void>;

const MILLISECONDS_BETWEEN_BREAKS = 20;

export function runToEnd<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** A signal can only fire while the event loop turns, so the work takes short breaks when there is one. */
export async function runUntilAborted<Result>(steps: Steps<Result>, signal: AbortSignal | undefined): Promise<Result> {
  if (!signal) return runToEnd(steps);
  let lastBreak = Date.now();
  for (;;) {
    if (signal.aborted) throw new MetafileError('aborted', 'the conversion was aborted', { cause: signal.reason });
    const step = steps.next();
    if (step.done) return step.value;
    if (Date.now() - lastBreak < MILLISECONDS_BETWEEN_BREAKS) continue;
    await new Promise(setImmediate);
    lastBreak = Date.now();
  }
}
