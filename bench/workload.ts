import { copyFileSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Flags } from './bench.js';
import { mixedFiles } from './drawings.js';

const SAMPLE_FORMULA = fileURLToPath(new URL('../samples/formula.wmf', import.meta.url));

/** The files for each job. Every tool is given the same list of paths. */
export interface Workload {
  readonly all: readonly string[];
  readonly batch: readonly string[];
  /** Another batch for SVG, which may be empty. */
  readonly second: readonly string[];
  readonly formulas: readonly string[];
  readonly small: string;
  readonly heavy: readonly string[];
}

export function prepareWorkload(given: string | undefined, flags: Flags, scratch: string): Workload {
  const { maxBytes, exclude, second, formulas, small, heavy } = flags;
  const folder = given ?? generate(join(scratch, 'generated'));
  const all = filesIn(folder);
  const batch = all.filter((path) => sizeOf(path) <= maxBytes && !(exclude && path.includes(exclude)));
  if (batch.length === 0) throw new Error(`${folder} has no .wmf or .emf file of up to ${maxBytes} bytes`);
  return {
    all,
    batch: numberedCopies(batch, join(scratch, 'batch')),
    second: second ? numberedCopies(filesIn(second), join(scratch, 'second')) : [],
    formulas: formulas ? filesIn(formulas, /\.(wmf|emf|bin)$/i) : [SAMPLE_FORMULA],
    small: small ? resolve(folder, small) : bySize(batch)[batch.length >> 1],
    heavy: heavy?.map((name) => resolve(folder, name)) ?? bySize(all).slice(-2),
  };
}

const sizeOf = (path: string): number => statSync(path).size;
const bySize = (paths: readonly string[]): string[] => paths.toSorted((a, b) => sizeOf(a) - sizeOf(b));

function filesIn(folder: string, pattern = /\.[we]mf$/i): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => pattern.test(name));
  return names.sort().map((name) => resolve(folder, name));
}

/** Under names that cannot collide in an output folder. */
function numberedCopies(paths: readonly string[], folder: string): string[] {
  mkdirSync(folder);
  return paths.map((path, i) => {
    const copy = join(folder, `${i}${extname(path).toLowerCase()}`);
    copyFileSync(path, copy);
    return copy;
  });
}

function generate(folder: string): string {
  mkdirSync(folder);
  for (const [name, bytes] of mixedFiles()) writeFileSync(join(folder, name), bytes);
  return folder;
}
