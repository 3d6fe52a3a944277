// Keeps a batch small. V8 sizes its heap for speed on a large machine, and does not count resvg's buffers at all.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const MIB = 1024 * 1024;
const COLLECT_YOUNG_ABOVE_BYTES = 95 * MIB;
const COLLECT_ALL_ABOVE_BYTES = 110 * MIB;
/** A worker that cannot get below the mark must grow by this much before it tries again. */
const MIN_GROWTH_BYTES = 2 * MIB;
const REPLACE_ABOVE_BYTES = 180 * MIB;
const TRAFFIC_PER_COLLECTION_BYTES = 2 * MIB;
/** Buffers that wait for a slow file outlive the young generation. */
const YOUNG_COLLECTIONS_PER_FULL_ONE = 16;

/** These only count at start-up. bin/metaconv.cjs then unsets V8's, under which the saved bytecode is not valid. */
const SMALL_HEAP_ARGUMENTS = ['--min-semi-space-size=4', '--max-semi-space-size=4', '--v8-pool-size=1'];
/** A larger file sets the peak by itself, and a small heap would only slow it. */
const MAX_SMALL_HEAP_INPUT_BYTES = 8 * MIB;
/** Has glibc give a freed picture back to the system, and keep one pool of small blocks for all threads. */
export const WORKER_ENVIRONMENT = { MALLOC_MMAP_THRESHOLD_: '262144', MALLOC_ARENA_MAX: '1' };
/** Full collections come sooner, and must then not throw away what was compiled. */
export const COLLECTOR_FLAGS = ['--heap-growing-percent=30', '--retain-maps-for-n-gc=1000', '--no-flush-bytecode'];

type Generation = 'young' | 'all';

let collectGarbage: ((options?: { type: 'minor' }) => void) | undefined;
let keptBytes = 0;
let trafficBytes = 0;
let trafficCollections = 0;

export function workerArguments(firstInputBytes: number): readonly string[] {
  return firstInputBytes > MAX_SMALL_HEAP_INPUT_BYTES ? [] : SMALL_HEAP_ARGUMENTS;
}

/** For a worker, after each file. False if it stays large even so, and should be replaced. */
export async function releaseMemory(): Promise<boolean> {
  const { rss } = process.memoryUsage;
  if (rss() > COLLECT_YOUNG_ABOVE_BYTES) await collectWithBuffers('young');
  if (rss() <= Math.max(COLLECT_ALL_ABOVE_BYTES, keptBytes + MIN_GROWTH_BYTES)) return true;
  await collectWithBuffers('all');
  keptBytes = rss();
  return keptBytes <= REPLACE_ABOVE_BYTES;
}

/** For the parent, which allocates too little else for V8 to notice the inputs and outputs that pass through it. */
export function countTraffic(bytes: number): void {
  trafficBytes += bytes;
  if (trafficBytes < TRAFFIC_PER_COLLECTION_BYTES) return;
  trafficBytes = 0;
  collect(++trafficCollections % YOUNG_COLLECTIONS_PER_FULL_ONE === 0 ? 'all' : 'young');
}

/** Native buffers are freed on the next turn of the event loop. */
async function collectWithBuffers(generation: Generation): Promise<void> {
  collect(generation);
  await new Promise(setImmediate);
}

function collect(generation: Generation): void {
  if (!collectGarbage) {
    setFlagsFromString('--expose-gc');
    collectGarbage = runInNewContext('gc') as () => void;
    // Left on, the flag would make V8 reject the saved bytecode of later parts.
    setFlagsFromString('--no-expose-gc');
  }
  if (generation === 'young') collectGarbage({ type: 'minor' });
  else collectGarbage();
}
