import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import type { Script } from 'node:vm';

const { compile }: { compile(file: string): Script } = createRequire(import.meta.url)('../../bin/metaconv.cjs');

export function writeCodeCaches(files: readonly string[]): void {
  // Every function is compiled now rather than at its first call. The cache is only valid under the default flags.
  setFlagsFromString('--no-lazy');
  const scripts = files.map((file) => compile(file));
  setFlagsFromString('--lazy');
  for (const [i, script] of scripts.entries()) writeFileSync(`${files[i]}.cache`, script.createCachedData());
}
