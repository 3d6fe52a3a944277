// Writes the metafiles in samples/ with the writers that the tests use, and the README's picture of them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { type ConvertOptions, convert } from '../src/index.js';
import { samples } from './samples/index.ts';

const CELL = { width: 440, height: 280 };
const COLUMNS = 2;

mkdirSync('samples', { recursive: true });
const entries = Object.entries(samples);
const sheet = new PNG({ width: CELL.width * COLUMNS, height: CELL.height * Math.ceil(entries.length / COLUMNS) });
sheet.data.fill(255);
for (const [i, [name, bytes]] of entries.entries()) {
  writeFileSync(`samples/${name}`, bytes);
  const options: ConvertOptions = {
    format: 'png',
    width: CELL.width - 16,
    height: CELL.height - 16,
    background: 'white',
    systemFonts: false,
  };
  const { data, width, height } = await convert(bytes, options);
  const left = (i % COLUMNS) * CELL.width + ((CELL.width - width) >> 1);
  const top = Math.floor(i / COLUMNS) * CELL.height + ((CELL.height - height) >> 1);
  PNG.bitblt(PNG.sync.read(Buffer.from(data)), sheet, 0, 0, width, height, left, top);
}
writeFileSync('docs/samples.png', PNG.sync.write(sheet, { colorType: 2 }));
