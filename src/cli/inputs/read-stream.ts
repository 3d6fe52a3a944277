import { type BigIntStats, constants, createReadStream, openSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { timedOut } from '../failure.js';
import { native } from '../file-names.js';
import { checkInputSize } from './read-file.js';

/** Waits as long as it takes, like any filter. */
export function readStdin(stats: BigIntStats): Promise<Uint8Array> {
  checkInputSize(Number(stats.size));
  return readToEnd(process.stdin);
}

/** Reads a named pipe or a device. It is opened without blocking, since a pipe may never get a writer. */
export async function readSpecialFile(path: string, stats: BigIntStats, timeout: number): Promise<Uint8Array> {
  const fd = openSync(native(path), constants.O_RDONLY | constants.O_NONBLOCK);
  const stream = stats.isFIFO() ? new Socket({ fd, writable: false }) : createReadStream('', { fd });
  const timer = timeout > 0 ? setTimeout(() => stream.destroy(timedOut(timeout)), timeout * 1000) : undefined;
  try {
    return await readToEnd(stream);
  } finally {
    clearTimeout(timer);
  }
}

async function readToEnd(stream: Readable): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of stream) {
    size += piece.length;
    checkInputSize(size);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}
