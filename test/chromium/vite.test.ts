import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ON_LOOPBACK, useChromium } from '../support/chromium.ts';
import { expectAsInNode, installInto, LAZY_CASES, SHAPES, scratchFolder } from '../support/hosts.ts';

const MAX_FIRST_PICTURE_BYTES = 150_000;
const APP = {
  'package.json': '{"type":"module"}',
  'index.html': '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/page.js"></script>',
  'draw.js': `
    import { convert } from 'metaconv';
    export const draw = ([bytes, options]) =>
      convert(new Blob([Uint8Array.from(bytes)]), options).then(({ data }) => [...data], (error) => error.message);`,
  'worker.js': `
    import { draw } from './draw.js';
    onmessage = async ({ data }) => postMessage(await draw(data));`,
  'page.js': `
    let worker;
    window.drawIn = {
      page: async (job) => (await import('./draw.js')).draw(job),
      worker: (job) => new Promise((resolve) => {
        worker ??= new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
        worker.onmessage = ({ data }) => resolve(data);
        worker.postMessage(job);
      }),
    };`,
};

const open = useChromium();
const [root, remove] = scratchFolder();
const config = { root, configFile: false, logLevel: 'error', server: ON_LOOPBACK, preview: ON_LOOPBACK };
const drawIn = (page, place, metafile, options) =>
  page.evaluate(([place, job]) => window.drawIn[place](job), [place, [[...metafile], options]]);

beforeAll(() => {
  installInto(root);
  for (const [name, text] of Object.entries(APP)) writeFileSync(join(root, name), text);
});
afterAll(remove);

describe.each([
  ['build', () => build(config).then(() => preview(config))],
  ['dev', async () => (await createServer(config)).listen()],
])('vite %s', (mode, serve) => {
  let url = '';
  beforeAll(async () => {
    const server = await serve();
    [url] = server.resolvedUrls.local;
    return () => server.close();
  });

  test.each(['page', 'worker'])("a %s draws as Node does, with files from the app's origin", async (place) => {
    const { page, requests } = await open(url);
    for (const [name, metafile, options] of LAZY_CASES) {
      const data = await drawIn(page, place, metafile, options);
      expect(data, name).toBeInstanceOf(Array);
      await expectAsInNode(data, metafile, options);
    }
    expect(requests.map((request) => request.url()).filter((asked) => !asked.startsWith(url))).toEqual([]);
  });

  test('a wrong `assets` is reported, though the server answers with its start page', async () => {
    const { page } = await open(url);
    const [, metafile] = LAZY_CASES.find(([name]) => name === 'a font');
    expect(await drawIn(page, 'page', metafile, { assets: '/nowhere' })).toMatch(/Arimo-Regular.*web page.*`assets`/);
  });

  test.runIf(mode === 'build').each(['page', 'worker'])(
    'a %s loads little for a picture without text',
    async (place) => {
      const { page, requests } = await open(`${url}index.html`);
      expect(await drawIn(page, place, SHAPES, {})).toBeInstanceOf(Array);
      const files = requests.map((request) => readFileSync(join(root, 'dist', new URL(request.url()).pathname)));
      const loaded = files.reduce((sum, file) => sum + gzipSync(file).length, 0);
      console.info(`a ${place} loads ${loaded} bytes, gzipped`);
      expect(loaded).toBeGreaterThan(MAX_FIRST_PICTURE_BYTES / 10);
      expect(loaded).toBeLessThanOrEqual(MAX_FIRST_PICTURE_BYTES);
    },
  );
});
