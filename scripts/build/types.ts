// Writes the declarations that the package's entry leads to, and no others.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const RELATIVE_IMPORT = /(?:from |import\()['"](\.[^'"]+)\.js['"]/g;

const compiler = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
const all = mkdtempSync(join(tmpdir(), 'metaconv-types-'));
try {
  execFileSync(process.execPath, [compiler, '-p', 'tsconfig.types.json', '--outDir', all], { stdio: 'inherit' });
  const reached = new Set(['index.d.ts']);
  for (const file of reached) {
    cpSync(join(all, file), join('dist/types', file));
    for (const [, path] of readFileSync(join(all, file), 'utf8').matchAll(RELATIVE_IMPORT))
      reached.add(join(dirname(file), `${path}.d.ts`));
  }
} finally {
  rmSync(all, { recursive: true });
}
