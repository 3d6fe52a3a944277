import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { MAX_INPUT_BYTES } from '../../index.js';
import { InputError, unreadable } from '../failure.js';
import { native } from '../file-names.js';

const HEAD_BYTES = 2048;

export function checkInputSize(size: number): void {
  if (size > MAX_INPUT_BYTES)
    throw new InputError('limit-exceeded', `it is larger than the limit of ${MAX_INPUT_BYTES / 2 ** 20} MiB`);
}

export function readWholeFile(path: string, size: number): Uint8Array {
  checkInputSize(size);
  try {
    return readFileSync(native(path));
  } catch (error) {
    throw unreadable(error);
  }
}

/** Enough to tell what a file is; empty if it cannot be read. */
export function readHead(path: string): Uint8Array {
  let fd: number | undefined;
  try {
    fd = openSync(native(path), 'r');
    const head = Buffer.allocUnsafe(HEAD_BYTES);
    return head.subarray(0, readSync(fd, head));
  } catch {
    return new Uint8Array();
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
