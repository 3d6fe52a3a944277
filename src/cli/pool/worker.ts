import { setFlagsFromString } from 'node:v8';
import { failureOf } from '../failure.js';
import { COLLECTOR_FLAGS, releaseMemory } from './memory.js';
import { type Order, perform, type Reply } from './task.js';

/**
 * With a worker on every core, the optimising compiler has no idle one to run on. Making it start later and inline
 * less saves a quarter of a batch's time. A V8 that does not know a flag ignores it.
 */
const COMPILER_FLAGS = ['--interrupt-budget=500000', '--max-inlined-bytecode-size-cumulative=150'];

/** The life of a worker process: it answers orders, one at a time, until its parent is gone. */
export function serve(): void {
  for (const flag of [...COMPILER_FLAGS, ...COLLECTOR_FLAGS]) setFlagsFromString(flag);
  process.on('disconnect', () => process.exit());
  // With a signal the library takes breaks, in which a worker notices that it has been orphaned.
  const { signal } = new AbortController();
  let turn = send('ready');
  process.on('message', (order: Order) => {
    turn = turn.then(async () => {
      const outcome = await perform(order, { signal }).then(
        (result) => ({ result }),
        (error) => ({ failure: failureOf(error) }),
      );
      const isSpent = !(await releaseMemory());
      await send({ ...outcome, isSpent });
      if (isSpent) await new Promise(() => {});
    });
  });
}

/** Settles when the reply has left, so that a crash on the next file cannot take it along. */
function send(reply: Reply): Promise<void> {
  return new Promise((resolve) => process.send?.(reply, undefined, undefined, () => resolve()));
}
