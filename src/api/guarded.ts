import { MetafileError } from '../base/errors.js';
import type { Steps } from '../base/steps.js';
import { host } from '../host/index.js';
import { messageOf, type Needs, noting } from '../host/needs.js';

/** A file's content. A Buffer is a Uint8Array, and a File is a Blob. */
export type BinaryInput = Uint8Array | ArrayBuffer | Blob;

/** It may be called again, so it must change nothing outside itself. A promise is for code that it must import first. */
type Work<Result> = (bytes: Uint8Array) => Steps<Result> | Promise<Steps<Result>>;

const MILLISECONDS_BETWEEN_BREAKS = 20;
const OUT_OF_MEMORY = /allocation failed|string length|string longer/i;

/**
 * Runs a public function's work, again if it lacked something that had to be fetched, so that whatever goes wrong
 * reaches the caller as a MetafileError. With no Blob, signal or fetch, the work is done when this call returns.
 */
export async function guarded<Result>(
  input: BinaryInput,
  work: Work<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  try {
    const bytes = isBlob(input) ? await unlessAborted(readBlob(input), signal) : bytesOf(input);
    for (;;) {
      const needs: Needs = { arrivals: new Set() };
      try {
        const steps = noting(needs, () => work(bytes));
        const result = await run(steps instanceof Promise ? await steps : steps, needs, signal);
        if (needs.arrivals.size === 0) return result;
      } catch (error) {
        if (needs.failure || needs.arrivals.size === 0) throw needs.failure ?? error;
      }
      await unlessAborted(Promise.all(needs.arrivals), signal);
    }
  } catch (error) {
    throw asMetafileError(error);
  }
}

/** A signal can only fire while the event loop turns, so the work takes short breaks when there is one. */
async function run<Result>(steps: Steps<Result>, needs: Needs, signal: AbortSignal | undefined): Promise<Result> {
  const takeStep = () => steps.next();
  let lastBreak = Date.now();
  for (;;) {
    if (signal?.aborted) throw abortedBy(signal);
    const step = noting(needs, takeStep);
    if (needs.failure) throw needs.failure;
    if (step.done) return step.value;
    if (!signal || Date.now() - lastBreak < MILLISECONDS_BETWEEN_BREAKS) continue;
    await host.nextTurn();
    lastBreak = Date.now();
  }
}

function unlessAborted<Value>(promise: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = () => reject(abortedBy(signal));
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

function abortedBy(signal: AbortSignal): MetafileError {
  return new MetafileError('aborted', 'the conversion was aborted', { cause: signal.reason });
}

/** By name, since `instanceof` fails on an object from another frame. */
function kindOf(input: unknown): string {
  return Object.prototype.toString.call(input).slice('[object '.length, -1);
}

function isBlob(input: BinaryInput): input is Blob {
  return ['Blob', 'File'].includes(kindOf(input));
}

async function readBlob(blob: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch (cause) {
    throw new MetafileError('invalid-option', `the input cannot be read: ${messageOf(cause)}`, { cause });
  }
}

function bytesOf(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (kindOf(input).endsWith('ArrayBuffer')) return new Uint8Array(input);
  throw new MetafileError('invalid-option', 'the input must be a Uint8Array, a Buffer, an ArrayBuffer or a Blob');
}

export function asMetafileError(error: unknown): MetafileError {
  if (error instanceof MetafileError) return error;
  const [message, options] = [messageOf(error), { cause: error }];
  if (OUT_OF_MEMORY.test(message))
    return new MetafileError('limit-exceeded', 'the picture does not fit in memory', options);
  return new MetafileError('internal', `internal error: ${message}`, options);
}
