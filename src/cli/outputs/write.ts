import {
  type BigIntStats,
  chmodSync,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { Conversion } from '../../index.js';
import { causeOf, hasCode, InputError, isClosedPipe } from '../failure.js';
import { decodeName, identityOf, native, statIfThere } from '../file-names.js';
import type { Source } from '../inputs/source.js';
import { isTerminal, writeStdout } from '../messages/terminal.js';
import { deferSignals } from '../signals.js';
import { type Destination, PNG_ON_TERMINAL, STDOUT } from './destination.js';

/** Shards in different containers can share a folder and a process id. */
const TEMPORARY_NAME = `.metaconv-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
const DESCRIPTOR_PATH = /^\/(dev\/(fd\/\d+|stderr)|proc\/self\/fd\/\d+)$/;
const PERMISSION_BITS = 0o777;

/** Writes pictures so that a file is there whole or not at all, and never over an input. */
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

  async write(path: string, picture: Conversion): Promise<void> {
    try {
      if (path === STDOUT) writeStdout(picture.data);
      else await this.writeFile(path, picture);
    } catch (error) {
      if (path === STDOUT && isClosedPipe(error)) throw error;
      throw new InputError('unwritable', `cannot write ${path === STDOUT ? 'to stdout' : path}: ${causeOf(error)}`);
    }
  }

  private async writeFile(path: string, picture: Conversion): Promise<void> {
    const existing = statIfThere(path);
    if (existing && this.inputs.has(identityOf(existing))) throw new Error('it is an input');
    if (existing?.isDirectory()) throw new Error('it is a folder');
    // Only a path that the user has named is followed to a device or through a link.
    if (!existing || this.destination.kind !== 'file') this.replace(path, picture.data, existing);
    else if (!existing.isFile() || DESCRIPTOR_PATH.test(path)) await writeInPlace(path, picture);
    else this.replace(decodeName(realpathSync.native(native(path), 'buffer')), picture.data, existing);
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
async function writeInPlace(path: string, { data, format }: Conversion): Promise<void> {
  const file = await (await import('node:fs/promises')).open(native(path), 'a');
  try {
    if (format === 'png' && isTerminal(file.fd)) throw new Error(PNG_ON_TERMINAL);
    await file.writeFile(data);
  } finally {
    await file.close();
  }
}
