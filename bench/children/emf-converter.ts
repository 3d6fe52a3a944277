// Converts files with the emf-converter package, which is installed outside this project.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, parse } from 'node:path';

interface EmfConverter {
  convertMetafile(bytes: Uint8Array, options: object): Promise<{ data: Uint8Array | string } | null>;
}

const FILE_TIMEOUT_MS = 40_000;
const [modules, format, side, folder, ...files] = process.argv.slice(2);
const { convertMetafile }: EmfConverter = createRequire(join(modules, 'index.js'))('emf-converter');
const size = format === 'png' ? { maxWidth: Number(side), maxHeight: Number(side) } : {};

for (const file of files) {
  const options = { format, ...size, timeoutMs: FILE_TIMEOUT_MS };
  const image = await convertMetafile(readFileSync(file), options).catch(() => null);
  if (image) writeFileSync(join(folder, `${parse(file).name}.${format}`), image.data);
}
