import { getSystemErrorMap } from 'node:util';
import { type ErrorCode, MetafileError } from '../index.js';

/** `ClosedPipe` is what a shell shows for a program that SIGPIPE has ended. */
export const ExitStatus = { Done: 0, Failed: 1, Usage: 2, ClosedPipe: 141 } as const;

type FailureCode =
  ErrorCode | 'unreadable' | 'unwritable' | 'no-match' | 'timeout' | 'out-of-memory' | 'crashed' | 'strict';

/** Why one input failed, as `--json` prints it. */
export interface Failure {
  readonly code: FailureCode;
  readonly message: string;
}

/** One input fails; the batch goes on. */
export class InputError extends Error implements Failure {
  constructor(
    readonly code: FailureCode,
    message: string,
  ) {
    super(message);
  }
}

/** The command cannot work as it was typed. */
export class UsageError extends Error {}

export function failureOf(error: unknown): Failure {
  if (error instanceof InputError || error instanceof MetafileError)
    return { code: error.code, message: error.message };
  return { code: 'internal', message: causeOf(error) };
}

export function unreadable(error: unknown): InputError {
  return error instanceof InputError ? error : new InputError('unreadable', `cannot read it: ${causeOf(error)}`);
}

export function timedOut(seconds: number): InputError {
  return new InputError('timeout', `timed out after ${seconds} s (see --timeout)`);
}

/** For a system error, its description without the call and the path. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno && getSystemErrorMap().get(errno)?.[1]) || error.message;
}

export function hasCode(error: unknown, code: string): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === code;
}

export function isClosedPipe(error: unknown): boolean {
  return hasCode(error, 'EPIPE') || hasCode(error, 'ECONNRESET');
}
