import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BINARY, BLUE_EMF, RED_WMF, workspace } from '../support/cli.ts';

const PACKAGE = join(dirname(BINARY), '..');

test('--help has examples, and each flag in it is in the manual', async () => {
  const manual = readFileSync(join(PACKAGE, 'docs/cli.md'), 'utf8');
  for (const args of [['--help'], ['info', '--help']]) {
    const { status, stdout } = await workspace().run(...args);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Examples:\n {2}metaconv /);
    for (const flag of stdout.match(/--[a-z-]+/g)) expect(manual).toContain(flag);
  }
});

test("--version prints the package's", async () => {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json')));
  expect(await workspace().run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('no arguments give the help on stderr', async () => {
  expect(await workspace().run()).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Usage:') });
});

test.each([
  ['a.wmf --widht 5', /Did you mean --width/],
  ['--json info a.wmf', /info must come before the options/],
  ['a.wmf --width 0', /--width.*above 0/],
  ['a.wmf --scale 2x', /--scale.*above 0/],
  ['a.wmf -f webp', /svg, png, jpeg, pdf, latex, mathml/],
  ['a.wmf -o a.gif', /cannot write \.gif/],
  ['a.wmf --quality 80', /--quality needs -f jpeg/],
  ['a.wmf -f jpeg --quality 101', /from 1 to 100/],
  ['a.wmf --id-prefix 1"x', /id prefix must/],
  ['a.wmf --frame page', /header, ink/],
  ['a.wmf --equations', /--equations needs --rewrite/],
  ['a.wmf --rewrite -f svg', /cannot go with -f svg/],
  ['a.wmf --rewrite --trim', /cannot go with --trim/],
  ['a.wmf --rewrite -o a.pdf', /same kind of document/],
  ['a.wmf b.emf -o all.pdf', /2 inputs cannot all go to all.pdf/],
  ['a.wmf --fit cover', /contain, fill/],
  ['a.wmf --text curves', /auto, text, outlines/],
  ['a.wmf b.emf --background blurple', /CSS colour/],
  ['a.wmf -j 1.5', /whole number/],
  ['a.wmf --shard 0/2', /from 1 to n/],
  ['a.wmf --shard 3/2', /from 1 to n/],
  ['a.wmf --timeout soon', /seconds/],
  ['a.wmf --codepage russian', /code page/],
  ['a.wmf --font-map Arial=', /face=font/],
  ['a.wmf --font-map fonts.json', /no such file/],
  ['a.wmf b.emf -o one.svg', /2 inputs cannot all go to one.svg/],
  ['a.wmf b.emf -o -', /2 inputs cannot all go to stdout/],
  ['a.wmf -o - --json', /--json/],
  ['- -', /only once/],
  ['-o out', /missing required argument/],
  ['info', /missing required argument/],
  ['info a.wmf --trim', /unknown option/],
])('%s is wrong usage', async (line, complaint) => {
  const here = workspace({ 'a.wmf': RED_WMF, 'b.emf': BLUE_EMF });
  expect(await here.run(...line.split(' '))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(complaint),
  });
  expect(here.list()).toEqual(['a.wmf', 'b.emf']);
});

test('names that look like a flag or like the subcommand can be converted', async () => {
  const here = workspace({ '-a.wmf': RED_WMF, info: RED_WMF });
  expect((await here.run('--', '-a.wmf', 'info')).status).toBe(0);
  expect(here.list()).toEqual(['-a.svg', '-a.wmf', 'info', 'info.svg']);
});

test('bytecode from another version of Node is ignored', async () => {
  const here = workspace({ 'a.wmf': RED_WMF });
  for (const part of ['bin', 'dist/cli.js', 'package.json'])
    cpSync(join(PACKAGE, part), here.path(part), { recursive: true });
  symlinkSync(join(PACKAGE, 'node_modules'), here.path('node_modules'));
  const cache = readFileSync(join(PACKAGE, 'dist/cli.js.cache'));
  here.write('dist/cli.js.cache', cache.fill(1, 4, 8));
  expect((await here.shell(`"${process.execPath}" bin/metaconv.cjs a.wmf -o -`)).stdout).toContain('<svg');
});
