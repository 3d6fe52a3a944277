import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convert } from '../../src/index.ts';
import { BLUE_EMF, RED_WMF, workspace } from '../support/cli.ts';
import { BLUE, RED, readPicture } from '../support/picture.ts';

test('an SVG lands beside its input, with the bytes that the library gives', async () => {
  const here = workspace({ 'art/a.wmf': RED_WMF });
  expect(await here.run('art/a.wmf')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'art/a.wmf -> art/a.svg (100 x 50)\n',
  });
  expect(here.read('art/a.svg')).toEqual(Buffer.from((await convert(RED_WMF)).data));
});

test.each([
  ['-f png', 'a.png', 'PNG'],
  ['-o new/deep/b.PNG', 'new/deep/b.PNG', 'PNG'],
  ['-o b.png -f SVG', 'b.png', '<svg'],
  ['-o b.picture', 'b.picture', '<svg'],
  ['-o out', 'out/a.svg', '<svg'],
  ['-o out.png/', 'out.png/a.svg', '<svg'],
])('%s writes %s', async (flags, output, signature) => {
  const here = workspace({ 'a.wmf': RED_WMF });
  await here.run('a.wmf', ...flags.split(' '));
  expect(here.list()).toEqual(['a.wmf', output].sort());
  expect(here.text(output).slice(0, 100)).toContain(signature);
});

test.each([
  ['--width 200', 200, 100],
  ['--height 200', 400, 200],
  ['--width 60 --height 60', 60, 30],
  ['--width 60 --height 60 --fit fill', 60, 60],
  ['--dpi 192', 200, 100],
  ['--scale 0.5', 50, 25],
  ['--max-size 40', 40, 20],
  ['--max-size 400', 100, 50],
  ['--trim', 20, 30],
])('%s gives %i x %i', async (flags, width, height) => {
  const here = workspace({ 'a.wmf': RED_WMF });
  await here.run('a.wmf', '-o', 'a.png', ...flags.split(' '));
  expect(here.picture('a.png')).toMatchObject({ width, height });
});

test('the background is transparent unless one is given', async () => {
  const here = workspace({ 'a.wmf': RED_WMF });
  await here.shell('metaconv a.wmf -o clear.png; metaconv a.wmf -o blue.png --background blue');
  expect(here.picture('clear.png').alphaAt(0, 0)).toBe(0);
  expect(here.picture('blue.png').colors([0, 0], [15, 15])).toEqual([BLUE, RED]);
});

test.each([
  'metaconv - -f png < a.emf',
  'cat a.emf | metaconv - -f png | cat',
  '(sleep 0.3; gzip < a.emf) | metaconv /dev/stdin -f png',
  'metaconv <(cat a.emf) -f png',
  'metaconv a.emf -f png -o -',
  'metaconv a.emf -f png -o /dev/stdout',
  'metaconv a.emf -q -f png -o >(cat)',
])('%s prints the picture and nothing else', async (command) => {
  const here = workspace({ 'a.emf': BLUE_EMF });
  const { status, bytes, stderr } = await here.shell(command);
  expect([status, stderr, here.list()]).toEqual([0, '', ['a.emf']]);
  expect(readPicture(bytes).at(15, 15)).toBe(BLUE);
});

test('stdin goes to a file or into a folder', async () => {
  const here = workspace({ 'a.emf': BLUE_EMF });
  await here.shell('metaconv - -o b.png < a.emf; metaconv - -o out/ < a.emf');
  expect(here.list()).toEqual(['a.emf', 'b.png', 'out/stdin.svg']);
});

test('among other inputs, stdin still goes to stdout', async () => {
  const here = workspace({ 'a.emf': BLUE_EMF });
  expect((await here.shell('metaconv - a.emf < a.emf')).stdout).toBe(here.text('a.svg'));
});

test('a named pipe as output is written to, not replaced', async () => {
  const here = workspace({ 'a.emf': BLUE_EMF });
  expect((await here.shell('mkfifo pipe; metaconv a.emf -o pipe & cat pipe; wait')).stdout).toContain('</svg>');
  expect(statSync(here.path('pipe')).isFIFO()).toBe(true);
});

test('a named link is followed, and the file keeps its permissions', async () => {
  const here = workspace({ 'a.emf': BLUE_EMF, 'real.svg': 'old' });
  chmodSync(here.path('real.svg'), 0o640);
  symlinkSync('real.svg', here.path('link.svg'));
  await here.run('a.emf', '-o', 'link.svg');
  expect(lstatSync(here.path('link.svg')).isSymbolicLink()).toBe(true);
  expect(here.text('real.svg')).toContain('<svg');
  expect(statSync(here.path('real.svg')).mode & 0o777).toBe(0o640);
});

test('JPEG is chosen by -f or by either extension, and its quality by a flag', async () => {
  const here = workspace({ 'a.wmf': RED_WMF });
  await here.shell('metaconv a.wmf -f jpg; metaconv a.wmf -o low.JPEG --quality 5');
  expect(['a.jpg', 'low.JPEG'].map((name) => here.read(name).readUInt16BE(0))).toEqual([0xffd8, 0xffd8]);
  expect(here.read('low.JPEG').length).toBeLessThan(here.read('a.jpg').length);
});

test('a format that the extension contradicts wins, with a warning', async () => {
  const here = workspace({ 'a.wmf': RED_WMF });
  const { status, stderr } = await here.run('a.wmf', '-f', 'png', '-o', 'a.svg');
  expect([status, here.picture('a.svg').width]).toEqual([0, 100]);
  expect(stderr).toMatch(/^warning: -f png wins over the name a.svg/);
});
