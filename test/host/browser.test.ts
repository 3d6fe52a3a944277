// The build for browsers, run in Node with a stand-in for fetch. test/chromium runs it in a browser.
import { cpSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expectAsInNode, LAZY_CASES, PACKAGE, SHAPES, scratchFolder, written } from '../support/hosts.ts';

/** A copy of the library that has fetched nothing yet. */
function freshLibrary() {
  const [folder, remove] = scratchFolder();
  cpSync(join(PACKAGE, 'dist/browser'), join(folder, 'dist/browser'), { recursive: true });
  symlinkSync(join(PACKAGE, 'fonts'), join(folder, 'fonts'));
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  const fetch = vi
    .spyOn(globalThis, 'fetch')
    .mockImplementation(async (url) => new Response(readFileSync(new URL(url))));
  onTestFinished(() => {
    vi.restoreAllMocks();
    remove();
  });
  const fetched = () => fetch.mock.calls.map(([url]) => basename(new URL(url, 'file:///').pathname));
  return { ...createRequire(import.meta.url)(join(folder, 'dist/browser/index.js')), fetch, fetched, folder };
}

test.each(LAZY_CASES)('%s: as in Node', async (_, metafile, options) => {
  await expectAsInNode((await freshLibrary().convert(metafile, options)).data, metafile, options);
});

test('only what a file needs is fetched, and once for conversions that run together', async () => {
  const { convert, fetched } = freshLibrary();
  await convert(SHAPES);
  expect(fetched()).toEqual([]);
  await Promise.all(['one', 'two', 'three'].map((word) => convert(written(word), { format: 'png' })));
  expect(fetched()).toContain('resvg-wasm.bin');
  expect(fetched().filter((name) => name !== 'resvg-wasm.bin' && !name.startsWith('Arimo-Regular'))).toEqual([]);
  expect(new Set(fetched()).size).toBe(fetched().length);
});

test.each([
  ['a missing file', async () => new Response('no', { status: 404 }), 'HTTP status 404'],
  ['the start page', async () => new Response('<!DOCTYPE html><title>App</title>'), 'web page'],
  ['no network', () => Promise.reject(new TypeError('Failed to fetch')), 'Failed to fetch'],
])('%s is a missing asset, and the next call tries again', async (_, answer, reason) => {
  const { convert, fetch } = freshLibrary();
  for (const [metafile, options, file] of [
    [written('a'), {}, 'Arimo-Regular'],
    [SHAPES, { format: 'png' }, 'resvg-wasm.bin'],
  ]) {
    fetch.mockImplementationOnce(answer);
    const message = expect.stringMatching(`${file}.*${reason}.*\`assets\``);
    await expect(convert(metafile, options)).rejects.toMatchObject({ code: 'missing-asset', message });
    await expectAsInNode((await convert(metafile, options)).data, metafile, options);
  }
});

test.each(['png', 'pdf'])('code for %s that could not be imported is tried again', async (format) => {
  const { convert, folder } = freshLibrary();
  const [there, away] = ['packages', 'away'].map((name) => join(folder, 'dist/browser', name));
  renameSync(there, away);
  await expect(convert(SHAPES, { format })).rejects.toMatchObject({ code: 'missing-asset' });
  renameSync(away, there);
  expect((await convert(SHAPES, { format })).width).toBe(100);
});

test.each([
  ['/static/fonts', /^\/static\/fonts\/Arimo[^/]*$/],
  [new URL('https://app.example/fonts/?v=2'), /^https:\/\/app.example\/fonts\/Arimo[^/]*\?v=2$/],
])('assets may be %s', async (assets, url) => {
  const { convert, fetch, fetched } = freshLibrary();
  fetch.mockImplementation(async () => new Response(readFileSync(join(PACKAGE, 'fonts', fetched().at(-1)))));
  await expectAsInNode((await convert(written('a'), { assets })).data, written('a'), {});
  expect(fetch.mock.calls[0][0]).toMatch(url);
});

test('fontDir is refused', async () => {
  await expect(freshLibrary().convert(SHAPES, { fontDir: '.' })).rejects.toMatchObject({ code: 'invalid-option' });
});

test('a trap fails one conversion, and its instance is not used again', async () => {
  const { convert } = freshLibrary();
  const { instantiate } = WebAssembly;
  vi.spyOn(WebAssembly, 'instantiate').mockImplementationOnce(async (module, imports) => {
    const instance = await instantiate(module, imports);
    const resvg_render = () => {
      throw new WebAssembly.RuntimeError('unreachable');
    };
    return Object.defineProperty(instance, 'exports', { value: { ...instance.exports, resvg_render } });
  });
  const options = { format: 'png' };
  await expect(convert(SHAPES, options)).rejects.toMatchObject({
    code: 'internal',
    message: expect.stringContaining('rasteriser'),
  });
  await expectAsInNode((await convert(SHAPES, options)).data, SHAPES, options);
});

test("the rasteriser's memory does not grow, and is given back after a large picture", async () => {
  const { convert } = freshLibrary();
  const instantiate = vi.spyOn(WebAssembly, 'instantiate');
  const memory = async () => (await instantiate.mock.results.at(-1).value).exports.memory.buffer.byteLength;
  const draw = (width) => convert(SHAPES, { format: 'png', width });
  await draw(600);
  const settled = await memory();
  for (let i = 0; i < 10; i++) await draw(600);
  expect(await memory()).toBeLessThan(2 * settled);
  await draw(3500);
  await expect.poll(memory).toBeLessThan(2 * settled);
});
