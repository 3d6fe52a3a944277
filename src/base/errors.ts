/** Why a conversion failed. The codes are stable; the messages are for people. */
export type ErrorCode =
  | 'not-a-metafile'
  | 'damaged'
  | 'limit-exceeded'
  | 'invalid-option'
  | 'no-formula'
  | 'encrypted'
  | 'not-rewritable'
  | 'missing-asset'
  | 'aborted'
  | 'internal';

/** The only error that `convert` and `inspect` reject with. */
export class MetafileError extends Error {
  override readonly name = 'MetafileError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** One record cannot be played. The record loop turns this into a warning and goes on. */
export class RecordError extends Error {
  override readonly name = 'RecordError';
}
