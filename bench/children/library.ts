// Converts files with the built library, and prints a line of JSON for each: its time, and the peak memory so far.
import { existsSync, readFileSync } from 'node:fs';
import type * as Library from '../../src/index.js';

export interface Timing {
  readonly file: string;
  readonly seconds: number;
  readonly peakBytes: number;
  readonly error?: string;
}

const STATUS = '/proc/self/status';

/** On Linux `maxRSS` starts at the size of the parent, which would hide all growth below that. */
function peakKibibytes(): number {
  if (!existsSync(STATUS)) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(STATUS, 'latin1'))?.[1]);
}

const [entry, format, side, ...files] = process.argv.slice(2);
const { convert }: typeof Library = await import(entry);
const size = format === 'png' ? { width: Number(side), height: Number(side) } : {};

for (const file of files) {
  const bytes = readFileSync(file);
  const started = performance.now();
  const error = await convert(bytes, { format: format as Library.Format, ...size }).then(
    () => undefined,
    ({ message }: Error) => message,
  );
  const seconds = (performance.now() - started) / 1000;
  const timing: Timing = { file, seconds, peakBytes: peakKibibytes() * 1024, error };
  console.log(JSON.stringify(timing));
}
