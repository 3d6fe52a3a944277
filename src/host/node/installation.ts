import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

function codeFile(): string {
  // A bundler that writes CommonJS leaves import.meta empty.
  return import.meta.url ? fileURLToPath(import.meta.url) : __filename;
}

/** Where this code runs from: dist/, or the folder of another program's bundle. */
export function codeFolder(): string {
  return dirname(codeFile());
}

/** Finds packages at run time, unseen by bundlers. */
export function requireInstalled(): NodeJS.Require {
  return createRequire(codeFile());
}
