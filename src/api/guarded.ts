import { MetafileError } from '../base/errors.js';
import { runUntilAborted, type Steps } from '../base/steps.js';

/** Runs a public function's work, so that whatever goes wrong reaches the caller as a MetafileError. */
export async function guarded<Result>(
  input: unknown,
  steps: Steps<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  if (!ArrayBuffer.isView(input))
    throw new MetafileError('invalid-option', 'the input must be a Uint8Array or a Buffer');
  try {
    return await runUntilAborted(steps, signal);
  } catch (error) {
    if (error instanceof MetafileError) throw error;
    const message = error instanceof Error ? error.message : String(error);
    if (/allocation failed|string length|string longer/i.test(message)) {
      throw new MetafileError('limit-exceeded', 'the picture does not fit in memory', { cause: error });
    }
    throw new MetafileError('internal', `internal error: ${message}`, { cause: error });
  }
}
