import { MetafileError, RecordError } from '../base/errors.js';

export function damaged(message: string): MetafileError {
  return new MetafileError('damaged', message);
}

export function passwordError(): MetafileError {
  return new MetafileError('encrypted', 'it is protected by a password: open it and save a copy without one');
}

/** Turns reading past the end of something into a MetafileError that says what it was. */
export function reading<Result>(what: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof RecordError)
      throw new MetafileError('damaged', `${what} is cut off or damaged`, { cause: error });
    throw error;
  }
}
