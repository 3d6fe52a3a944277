// Converts files with the emf-converter package, which is installed outside this project.
const { readFileSync, writeFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join, parse } = require('node:path');

const FILE_TIMEOUT_MS = 40_000;
const [modules, format, side, folder, ...files] = process.argv.slice(2);
const { convertMetafile } = createRequire(join(modules, 'index.js'))('emf-converter');
const size = format === 'png' ? { maxWidth: Number(side), maxHeight: Number(side) } : {};

async function convertAll() {
  for (const file of files) {
    const image = await convertMetafile(readFileSync(file), { format, ...size, timeoutMs: FILE_TIMEOUT_MS }).catch(
      () => null,
    );
    if (image) writeFileSync(join(folder, `${parse(file).name}.${format}`), image.data);
  }
}

convertAll();
