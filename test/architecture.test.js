import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const LIBRARY = [
  'api',
  'input',
  'wmf',
  'emf',
  'emfplus',
  'gdi',
  'playback',
  'text',
  'bitmap',
  'scene',
  'svg',
  'raster',
  'base',
];

/** What each part of src/ may import besides itself. Biome checks for cycles between files. */
const MAY_IMPORT = {
  cli: ['index.ts'],
  'index.ts': ['convert.ts', 'inspect.ts', ...LIBRARY],
  'convert.ts': LIBRARY,
  'inspect.ts': LIBRARY,
  api: ['input', 'wmf', 'emf', 'playback', 'text', 'scene', 'base'],
  input: ['wmf', 'emf', 'gdi', 'playback', 'scene', 'base'],
  wmf: ['gdi', 'playback', 'text', 'bitmap', 'scene', 'base'],
  emf: ['emfplus', 'gdi', 'playback', 'text', 'bitmap', 'scene', 'base'],
  emfplus: ['playback', 'text', 'bitmap', 'scene', 'base'],
  gdi: ['playback', 'text', 'bitmap', 'scene', 'base'],
  playback: ['text', 'scene', 'base'],
  text: ['scene', 'base'],
  raster: ['svg', 'bitmap', 'scene', 'base'],
  svg: ['bitmap', 'scene', 'base'],
  bitmap: ['base'],
  scene: ['base'],
  base: [],
};

const root = new URL('../src/', import.meta.url);
const sources = readdirSync(root, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => ({ file: file.replaceAll('\\', '/'), text: readFileSync(new URL(file, root), 'utf8') }));
const partOf = (file) => file.split('/')[0];

test('imports go one way', () => {
  const imports = sources.flatMap(({ file, text }) =>
    [...text.matchAll(/(?:from |import\()'(\.[^']+)\.js'/g)].map(([, path]) => [
      file,
      posix.join(posix.dirname(file), `${path}.ts`),
    ]),
  );
  expect(imports.length).toBeGreaterThan(sources.length);
  expect(
    imports.filter(([from, to]) => partOf(from) !== partOf(to) && !MAY_IMPORT[partOf(from)].includes(partOf(to))),
  ).toEqual([]);
});
