import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const COLLECT_ABOVE_BYTES = 160 * 1024 * 1024;
const REPLACE_ABOVE_BYTES = 180 * 1024 * 1024;

let collectGarbage: (() => void) | undefined;

/**
 * The garbage collector does not count resvg's buffers, so it would let them pile up. False if the process stays
 * large even so, and should be replaced.
 */
export async function releaseMemory(): Promise<boolean> {
  if (process.memoryUsage.rss() <= COLLECT_ABOVE_BYTES) return true;
  // Given at start-up, the flag would make V8 reject the saved bytecode.
  if (!collectGarbage) setFlagsFromString('--expose-gc');
  collectGarbage ??= runInNewContext('gc') as () => void;
  collectGarbage();
  // Native buffers are freed on the next turn of the event loop.
  await new Promise(setImmediate);
  return process.memoryUsage.rss() <= REPLACE_ABOVE_BYTES;
}
