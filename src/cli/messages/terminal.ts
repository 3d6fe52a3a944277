// Writes straight to the descriptors: process.stdout and process.stderr load the stream and network modules.
import { fstatSync, writeSync } from 'node:fs';
import { hasCode } from '../failure.js';

export const STDOUT_FD = 1;
export const STDERR_FD = 2;

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const FULL_PIPE_WAIT_MS = 2;
/** Major 1, minor 3. */
const LINUX_NULL_DEVICE = 0x103;

/** Text from a file or its name, without what would steer a terminal or break a line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '?');
}

export function isTerminal(fd: number): boolean {
  const stats = fstatSync(fd);
  // node:tty loads the network stack, which a script's 2>/dev/null should not cost.
  if (!stats.isCharacterDevice() || (process.platform === 'linux' && stats.rdev === LINUX_NULL_DEVICE)) return false;
  return (require('node:tty') as typeof import('node:tty')).isatty(fd);
}

export function writeStdout(data: string | Uint8Array): void {
  if (typeof data === 'string') writeText(STDOUT_FD, data);
  else writeAll(STDOUT_FD, data);
}

/** JSON.stringify leaves some characters as they are that a terminal would act on. */
export function writeJsonLine(value: object): void {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeStdout(`${JSON.stringify(value).replace(UNPRINTABLE, escaped)}\n`);
}

export function writeMessage(text: string): void {
  try {
    writeText(STDERR_FD, text);
  } catch {
    // Nobody reads the messages, which is no reason to stop converting.
  }
}

function writeText(fd: number, text: string): void {
  // A Windows console takes bytes in its own code page; only Node's streams give it Unicode.
  if (process.platform === 'win32' && isTerminal(fd)) (fd === STDOUT_FD ? process.stdout : process.stderr).write(text);
  else writeAll(fd, Buffer.from(text));
}

function writeAll(fd: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      // Another program that shares the pipe can have made it non-blocking.
      if (!hasCode(error, 'EAGAIN')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
    }
  }
}
