// Converts files with the built library, and prints a line of JSON for each: its time, and the peak memory so far.
import { readFileSync } from 'node:fs';
import { convert } from '../dist/index.js';

const [format, side, ...files] = process.argv.slice(2);
const size = format === 'png' ? { width: Number(side), height: Number(side) } : {};

for (const file of files) {
  const bytes = readFileSync(file);
  const started = performance.now();
  const error = await convert(bytes, { format, ...size }).then(
    () => undefined,
    ({ message }) => message,
  );
  const seconds = (performance.now() - started) / 1000;
  console.log(JSON.stringify({ file, seconds, peakBytes: process.resourceUsage().maxRSS * 1024, error }));
  // resvg's buffers are freed only when the event loop turns.
  await new Promise(setImmediate);
}
