import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Script } from 'node:vm';

const METAFILE = /\.[we]mf$/;
/** Runs the command line, and adds what that compiled to the cache that it started from. */
const REHEARSAL = `
  const { load, parts } = require('./bin/metaconv.cjs');
  process.on('exit', () => fs.writeFileSync('dist/cli.js.common.cache', parts.get('./cli.js').script.createCachedData()));
  load('./cli.js');`;

const { compile }: { compile(file: string): Script } = createRequire(import.meta.url)('../../bin/metaconv.cjs');

/** Bytecode for every function of each file, and for those of dist/cli.js that converting the samples calls. */
export function writeCodeCaches(files: readonly string[]): void {
  // A cache is only valid under the default flags.
  setFlagsFromString('--no-lazy');
  const scripts = files.map((file) => compile(file));
  setFlagsFromString('--lazy');
  const caches = scripts.map((script) => script.createCachedData());
  // Before the full caches are written, since the loader would start from one.
  rehearse();
  for (const [i, cache] of caches.entries()) writeFileSync(`${files[i]}.cache`, cache);
}

function rehearse(): void {
  const scratch = mkdtempSync(join(tmpdir(), 'metaconv-build-'));
  try {
    for (const sample of readdirSync('samples').filter((name) => METAFILE.test(name))) {
      const args = [join('samples', sample), '-o', join(scratch, `${sample}.svg`)];
      execFileSync(process.execPath, ['-e', REHEARSAL, 'metaconv', ...args], { env: {}, stdio: 'pipe' });
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
