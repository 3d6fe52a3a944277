import type { ConvertOptions, Format, InspectOptions } from '../../index.js';
import type { Shard } from './values.js';

export const DEFAULT_TIMEOUT_SECONDS = 60;

/** The flags that are about the run, not about the picture. */
export interface BatchFlags {
  readonly output?: string;
  readonly jobs?: number;
  readonly shard?: Shard;
  /** In seconds; 0 for no limit. */
  readonly timeout?: number;
  readonly equations?: boolean;
  readonly skipExisting?: boolean;
  readonly strict?: boolean;
  readonly json?: boolean;
  readonly quiet?: boolean;
}

/** A command line, parsed and checked. */
export interface Request {
  readonly command: 'convert' | 'info' | 'rewrite';
  /** From `-f`, else from the output's extension; for `rewrite`, that of the pictures. */
  readonly format: Format;
  readonly inputs: readonly string[];
  readonly flags: BatchFlags;
  readonly options: ConvertOptions & InspectOptions;
}
