import { type BigIntStats, chmodSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Format } from '../../index.js';
import { causeOf, hasCode, InputError, isClosedPipe } from '../failure.js';
import { identityOf, native, realPathOf, statIfThere } from '../file-names.js';
import { isText } from '../formats.js';
import type { Source } from '../inputs/source.js';
import { isTerminal, writeStdout } from '../messages/terminal.js';
import { deferSignals } from '../signals.js';
import { type Destination, refusalOnTerminal, STDOUT } from './destination.js';

/** Shards in different containers can share a folder and a process id. */
const TEMPORARY_NAME = `.metaconv-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
const DESCRIPTOR_PATH = /^\/(dev\/(fd\/\d+|stderr)|proc\/self\/fd\/\d+)$/;
const PERMISSION_BITS = 0o777;

interface Output {
  readonly data: Uint8Array;
  /** Left out for a document. */
  readonly format?: Format;
}

/** Writes outputs so that a file is there whole or not at all, and never over an input. */
export class OutputWriter {
  private readonly inputs: ReadonlySet<string | undefined>;
  private readonly madeFolders = new Set<string>();

  constructor(
    private readonly destination: Destination,
    sources: readonly Source[],
  ) {
    this.inputs = new Set(sources.map(({ identity }) => identity));
  }

  /** An empty file does not count: this program leaves none, but a shell's redirection does. */
  isWritten(path: string): boolean {
    const stats = path === STDOUT ? undefined : statIfThere(path);
    return stats?.isFile() === true && stats.size > 0 && !this.inputs.has(identityOf(stats));
  }

  async write(path: string, output: Output): Promise<void> {
    try {
      if (path === STDOUT) writeStdout(output.data);
      else await this.writeFile(path, output);
    } catch (error) {
      if (path === STDOUT && isClosedPipe(error)) throw error;
      throw new InputError('unwritable', `cannot write ${path === STDOUT ? 'to stdout' : path}: ${causeOf(error)}`);
    }
  }

  private async writeFile(path: string, output: Output): Promise<void> {
    const existing = statIfThere(path);
    if (existing && this.inputs.has(identityOf(existing))) throw new Error('it is an input');
    if (existing?.isDirectory()) throw new Error('it is a folder');
    // Only a path that the user has named is followed to a device or through a link.
    if (!existing || this.destination.kind !== 'file') this.replace(path, output.data, existing);
    else if (!existing.isFile() || DESCRIPTOR_PATH.test(path)) await writeInPlace(path, output);
    else this.replace(realPathOf(path) ?? path, output.data, existing);
  }

  private replace(path: string, data: Uint8Array, existing: BigIntStats | undefined): void {
    const folder = dirname(path);
    if (!this.madeFolders.has(folder)) makeFolder(folder);
    this.madeFolders.add(folder);
    const temporary = native(join(folder, TEMPORARY_NAME));
    deferSignals();
    try {
      writeFileSync(temporary, data, { flag: 'wx' });
      if (existing?.isFile()) chmodSync(temporary, Number(existing.mode) & PERMISSION_BITS);
      renameSync(temporary, native(path));
    } catch (error) {
      if (existsSync(temporary)) rmSync(temporary);
      throw error;
    }
  }
}

/** Node's own recursive mkdir never returns where a file system refuses with ENOENT, as /proc does. */
function makeFolder(path: string): void {
  if (statIfThere(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(native(path));
  } catch (error) {
    // Another shard may have been first.
    if (!hasCode(error, 'EEXIST')) throw error;
  }
}

/** Asynchronous, so that Ctrl-C works while a pipe waits for its reader. */
async function writeInPlace(path: string, { data, format }: Output): Promise<void> {
  const file = await (await import('node:fs/promises')).open(native(path), 'a');
  try {
    if (!isText(format) && isTerminal(file.fd)) throw new Error(refusalOnTerminal(format));
    await file.writeFile(data);
  } finally {
    await file.close();
  }
}
