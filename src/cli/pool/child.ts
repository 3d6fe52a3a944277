// What a worker and the rasteriser's process have in common.
import type { ChildProcess } from 'node:child_process';
import { InputError } from '../failure.js';

const KEPT_STDERR_LENGTH = 16_384;

/** Loading extra certificates can double the time that Node takes to start, and a child opens no connection. */
export function childEnvironment(): NodeJS.ProcessEnv {
  const { NODE_EXTRA_CA_CERTS: _, ...environment } = process.env;
  return environment;
}

/** Gives a function that tells the end of what the child has said so far. */
export function keepStderr(child: ChildProcess): () => string {
  let stderr = '';
  child.stderr?.on('data', (text) => {
    stderr = (stderr + text).slice(-KEPT_STDERR_LENGTH);
  });
  return () => stderr;
}

export function crashOf(status: number | null, signal: string | null, stderr: string): InputError {
  if (/out of memory|allocation (of \d+ bytes )?failed/i.test(stderr))
    return new InputError('out-of-memory', 'it ran out of memory');
  if (signal === 'SIGKILL')
    return new InputError('crashed', 'its process was killed (SIGKILL), perhaps for lack of memory');
  if (/Cannot find module|Failed to load native binding|ERR_DLOPEN_FAILED/.test(stderr))
    return new InputError('missing-asset', 'cannot load the rasteriser; install @resvg/resvg-js on this machine');
  const culprit = /panicked/.test(stderr) ? 'the rasteriser' : 'its process';
  return new InputError('crashed', `${culprit} crashed (${signal ?? `exit status ${status}`})`);
}
