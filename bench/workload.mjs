import { copyFileSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** Picks the files for each job. Every tool is given the same list of paths. */
export async function prepareWorkload(given, { maxBytes, exclude, small, heavy }, scratch) {
  const drawings = await loadDrawings(scratch);
  const folder = given ? resolve(process.env.INIT_CWD ?? '.', given) : generate(drawings, join(scratch, 'generated'));
  const all = readdirSync(folder, { recursive: true })
    .filter((name) => /\.[we]mf$/i.test(name))
    .sort()
    .map((name) => ({ path: join(folder, name), size: statSync(join(folder, name)).size }));
  const batch = all.filter(({ path, size }) => size <= maxBytes && !(exclude && path.includes(exclude)));
  if (batch.length === 0) throw new Error(`${folder} has no .wmf or .emf file of up to ${maxBytes} bytes`);
  const bySize = (files) => files.toSorted((a, b) => a.size - b.size).map(({ path }) => path);
  return {
    all: all.map(({ path }) => path),
    batch: numberedCopies(batch, join(scratch, 'batch')),
    batchBytes: batch.reduce((sum, { size }) => sum + size, 0),
    small: small ? resolve(folder, small) : bySize(batch)[batch.length >> 1],
    heavy: heavy?.map((name) => resolve(folder, name)) ?? bySize(all).slice(-2),
    scaling: drawings.SCALING,
  };
}

/** Under names that cannot collide in an output folder. */
function numberedCopies(files, folder) {
  mkdirSync(folder);
  return files.map(({ path }, i) => {
    const copy = join(folder, `${i}${extname(path).toLowerCase()}`);
    copyFileSync(path, copy);
    return copy;
  });
}

function generate(drawings, folder) {
  mkdirSync(folder);
  for (const [name, bytes] of drawings.mixedFiles()) writeFileSync(join(folder, name), bytes);
  return folder;
}

async function loadDrawings(scratch) {
  const outfile = join(scratch, 'drawings.mjs');
  await build({
    entryPoints: [fileURLToPath(new URL('drawings.mjs', import.meta.url))],
    outfile,
    bundle: true,
    format: 'esm',
  });
  return import(pathToFileURL(outfile));
}
