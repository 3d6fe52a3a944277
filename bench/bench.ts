import { mkdtempSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Measurement } from './measure.js';
import { duration, printTable, ratio, size } from './table.js';
import type { Tools } from './tools.js';
import type { Workload } from './workload.js';

export interface Flags {
  readonly only: readonly string[];
  readonly peers?: readonly string[];
  readonly peerModules?: string;
  /** In seconds. */
  readonly cap: number;
  readonly runs: number;
  readonly maxBytes: number;
  readonly exclude?: string;
  readonly second?: string;
  readonly formulas?: string;
  readonly small?: string;
  readonly heavy?: readonly string[];
}

/** What every job is given. A job measures one thing and prints its table. */
export interface Bench extends Workload, Tools {
  readonly flags: Flags;
  readonly scratch: string;
}

export interface Result extends Measurement {
  readonly name: string;
  /** The size of each output, by name. */
  readonly outputs: ReadonlyMap<string, number>;
}

/** Of a job that takes seconds. */
export const MAX_LONG_RUNS = 3;

export const newFolder = ({ scratch }: Bench): string => mkdtempSync(join(scratch, 'out-'));
export const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);

export function outputsIn(folder: string, extension: string): Map<string, number> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith(extension));
  const sizes = names.map((name): [string, number] => [name, statSync(join(folder, name)).size]);
  return new Map(sizes.filter(([, bytes]) => bytes > 0));
}

/** The first is the base of the ratios. */
export function printResults(title: string, results: readonly Result[]): void {
  const rows = results.map(({ name, seconds, isCapped, peakBytes, outputs }) => {
    const atLeast = isCapped ? 'over ' : '';
    return {
      Tool: name,
      Time: atLeast + duration(seconds),
      [`Against ${results[0].name}`]: atLeast + ratio(seconds / results[0].seconds),
      'Peak memory': size(peakBytes),
      Outputs: outputs.size,
      Size: size(sum(outputs.values())),
    };
  });
  printTable(title, rows);
}
