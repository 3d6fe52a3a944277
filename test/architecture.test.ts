import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const SHARED = ['text', 'bitmap', 'scene', 'host', 'base'];

/** What each part of src/ may import besides itself. Biome checks for cycles between files. */
const MAY_IMPORT = {
  cli: ['index.ts'],
  'index.ts': ['api', 'documents', 'metafile', 'base'],
  api: ['documents', 'metafile', 'formula', 'output', ...SHARED],
  documents: ['metafile', 'host', 'base'],
  metafile: SHARED,
  formula: ['text', 'host', 'base'],
  output: ['bitmap', 'scene', 'host', 'base'],
  text: ['scene', 'host', 'base'],
  bitmap: ['host', 'base'],
  scene: ['base'],
  host: ['base'],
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

test('only the command line and the Node host reach Node', () => {
  const withoutComments = (text) => text.replace(/\/\*[\s\S]*?\*\/|\/\/ .*/g, '');
  const reachesNode = ({ text }) => /'node:|(?<! a )\bBuffer\b|\bprocess\.\w/.test(withoutComments(text));
  const parts = sources.filter(reachesNode).map(({ file }) => /^(cli|host\/node)\//.exec(file)?.[1] ?? file);
  expect(new Set(parts)).toEqual(new Set(['cli', 'host/node']));
});

test('no source file is over 200 lines', () => {
  expect(sources.filter(({ text }) => text.trimEnd().split('\n').length > 200).map(({ file }) => file)).toEqual([]);
});
