// resvg can neither be interrupted nor survived, so a lone file is played here and only rasterised in another process.
// That process starts while the file is played, which a whole worker could not.
import { spawn } from 'node:child_process';
import { readSync, realpathSync, writeSync } from 'node:fs';
import { hasCode } from '../failure.js';
import { childEnvironment, crashOf, keepStderr } from './child.js';

const LENGTH_BYTES = 4;
const POLL_MS = 0.2;

export interface Rasterizer {
  /** Waits in JavaScript, where a script's time limit can end it. Throws if the process is lost. */
  rasterize(svg: string | Uint8Array): Uint8Array;
  /** Ends the process. Gives the error that it died of, if it did. */
  stop(): Promise<Error | undefined>;
}

/** Undefined where pipes have no descriptors, as on Windows. */
export function startRasterizer(): Rasterizer | undefined {
  const program = `(${serve})(require('node:fs'), require('node:module').createRequire(process.argv[1]))`;
  const child = spawn(process.execPath, ['-e', program, realpathSync(process.argv[1])], { env: childEnvironment() });
  child.on('error', () => {});
  const [toChild, fromChild] = [child.stdin, child.stdout].map(descriptorOf);
  if (toChild < 0 || fromChild < 0) return void child.kill('SIGKILL');
  const stderr = keepStderr(child);
  const ended = new Promise<Error>((resolve) =>
    child.on('close', (status, signal) => resolve(crashOf(status, signal, stderr()))),
  );
  let isLost = false;
  return {
    rasterize(svg) {
      try {
        const [request, length] = [Buffer.from(svg), Buffer.alloc(LENGTH_BYTES)];
        length.writeUInt32LE(request.length);
        for (const bytes of [length, request]) transfer(writeSync, toChild, bytes);
        transfer(readSync, fromChild, length);
        return transfer(readSync, fromChild, new Uint8Array(length.readUInt32LE()));
      } catch (error) {
        isLost = true;
        throw error;
      }
    },
    async stop() {
      if (!isLost) child.kill('SIGKILL');
      const error = await ended;
      return isLost ? error : undefined;
    },
  };
}

function descriptorOf(pipe: unknown): number {
  return (pipe as { _handle?: { fd?: number } } | undefined)?._handle?.fd ?? -1;
}

function transfer(
  move: (fd: number, bytes: Uint8Array, offset: number, length: number, position: null) => number,
  fd: number,
  bytes: Uint8Array,
): Uint8Array {
  const pause = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  for (let done = 0; done < bytes.length; ) {
    try {
      const moved = move(fd, bytes, done, bytes.length - done, null);
      if (moved === 0) throw new Error('the rasteriser is gone');
      done += moved;
    } catch (error) {
      if (!hasCode(error, 'EAGAIN')) throw error;
      Atomics.wait(pause, 0, 0, POLL_MS);
    }
  }
  return bytes;
}

/** The other process. It is started from its source text, so it can use nothing from outside itself. */
function serve(fs: typeof import('node:fs'), load: (name: string) => typeof import('@resvg/resvg-js')): void {
  const { Resvg } = load('@resvg/resvg-js');
  const receive = (length: number): Buffer => {
    const bytes = Buffer.allocUnsafe(length);
    for (let done = 0; done < length; ) done += fs.readSync(0, bytes, done, length - done, null) || process.exit();
    return bytes;
  };
  const answer = (): void => {
    const svg = receive(receive(Uint32Array.BYTES_PER_ELEMENT).readUInt32LE());
    const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: 'off' }).render();
    const length = Buffer.alloc(Uint32Array.BYTES_PER_ELEMENT);
    length.writeUInt32LE(pixels.length);
    for (const bytes of [length, pixels]) fs.writeFileSync(1, bytes);
    setImmediate(answer);
  };
  answer();
}
