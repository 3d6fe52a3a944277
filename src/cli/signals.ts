const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const cleanUps: (() => unknown)[] = [];
let isDeferring = false;

/**
 * From now on a signal ends the process only between two turns of the event loop, so never inside a synchronous
 * write. Not done from the start, since a conversion in this process could then not be interrupted.
 */
export function deferSignals(): void {
  if (isDeferring) return;
  isDeferring = true;
  for (const signal of SIGNALS) process.on(signal, endBy);
}

export function cleanUpOnSignal(cleanUp: () => unknown): void {
  cleanUps.push(cleanUp);
  deferSignals();
}

/** Dies of the signal itself, which is how a shell knows to leave its loop too. */
async function endBy(signal: NodeJS.Signals): Promise<void> {
  for (const name of SIGNALS) process.off(name, endBy);
  await Promise.allSettled(cleanUps.map(async (cleanUp) => cleanUp()));
  process.kill(process.pid, signal);
  // The first process of a container does not die of a signal that it has no handler for.
  process.exit(128 + (await import('node:os')).constants.signals[signal]);
}
