import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { convert } from '../../src/index.ts';
import { expectAsInNode, LAZY_CASES, PACKAGE, SHAPES, scratchFolder, written } from '../support/hosts.ts';

const FONTS = join(PACKAGE, 'fonts');
const TOOL = `
  import { readFileSync } from 'node:fs';
  import { convert } from 'metaconv';
  const outcomes = JSON.parse(readFileSync(0)).map(([bytes, options]) =>
    convert(Buffer.from(bytes), { ...options, systemFonts: false }).catch(({ code, message }) => ({ code, message })));
  Promise.all(outcomes).then((all) => console.log(JSON.stringify(all)));`;

describe.each([
  ['esm', 'tool.mjs'],
  ['cjs', 'tool.cjs'],
])('an esbuild %s bundle away from the package', (format, name) => {
  const [folder, remove] = scratchFolder();
  const run = (jobs) =>
    JSON.parse(execFileSync(process.execPath, [join(folder, name)], { input: JSON.stringify(jobs), env: {} }));
  afterAll(remove);
  beforeAll(() => {
    const stdin = { contents: TOOL, resolveDir: PACKAGE };
    buildSync({
      stdin,
      bundle: true,
      platform: 'node',
      format,
      outfile: join(folder, name),
      tsconfigRaw: {},
      logLevel: 'error',
    });
  });

  test('says what it lacks', () => {
    expect(
      run([
        [written('a'), {}],
        [SHAPES, { format: 'png' }],
      ]),
    ).toEqual([
      { code: 'missing-asset', message: expect.stringMatching(/Arimo-Regular.*`assets`/) },
      { code: 'missing-asset', message: expect.stringContaining('install @resvg/resvg-js') },
    ]);
  });

  test('holds every package but resvg, and finds a fonts folder beside it', async () => {
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(join(PACKAGE, 'node_modules/@resvg'), join(folder, 'node_modules/@resvg'));
    symlinkSync(FONTS, join(folder, 'fonts'));
    const outcomes = run(LAZY_CASES.map(([, ...job]) => job));
    for (const [i, [, metafile, options]] of LAZY_CASES.entries())
      await expectAsInNode(outcomes[i].data, metafile, options);
  });
});

test('assets may be a file URL or an HTTP URL', async () => {
  const server = createServer(({ url }, response) => response.end(readFileSync(join(FONTS, url)))).listen(
    0,
    '127.0.0.1',
  );
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  for (const assets of [pathToFileURL(FONTS), `http://127.0.0.1:${server.address().port}`])
    await expectAsInNode((await convert(written('a'), { assets, systemFonts: false })).data, written('a'), {});
});

test('V8 accepts the code caches', () => {
  const probe = `console.log(require('./bin/metaconv.cjs').compile('dist/cli.js').cachedDataRejected)`;
  for (const role of ['', 'process.send = () => {};'])
    expect(String(execFileSync(process.execPath, ['-e', role + probe], { cwd: PACKAGE, env: {} }))).toBe('false\n');
});
