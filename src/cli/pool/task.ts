import { type Conversion, type ConvertOptions, convert, inspect, type MetafileInfo } from '../../index.js';
import type { Request } from '../arguments/request.js';
import type { Failure } from '../failure.js';
import { readWholeFile } from '../inputs/read-file.js';
import type { Source } from '../inputs/source.js';

/** Set in the environment of a worker, which is this same program. */
export const WORKER_VARIABLE = 'METACONV_WORKER';

/** What is to be done with a file. */
export interface Task {
  readonly command: 'convert' | 'info';
  readonly options: Request['options'];
}

export type Input = Pick<Source, 'size' | 'read' | 'realPath'>;
export type Result = Conversion | MetafileInfo;

/** Does tasks on files, here or in other processes. */
export interface Runner {
  /** How many files it wants to be given at a time. */
  readonly capacity: number;
  run(input: Input, task: Task): Promise<Result>;
  close(): Promise<void>;
}

export interface Order {
  readonly task: Task;
  /** A large file is read by the worker, since bytes that are sent to it are copied three times on the way. */
  readonly content: Uint8Array | { readonly path: string; readonly size: number };
}

/** A worker says `ready` once, and then answers each order in turn. One that `isSpent` does no more. */
export type Reply = 'ready' | (({ result: Result } | { failure: Failure }) & { isSpent: boolean });

export async function perform(
  { task, content }: Order,
  hooks: Pick<ConvertOptions, 'signal' | 'rasterize'>,
): Promise<Result> {
  const bytes = content instanceof Uint8Array ? content : readWholeFile(content.path, content.size);
  return (task.command === 'info' ? inspect : convert)(bytes, { ...task.options, ...hooks });
}
