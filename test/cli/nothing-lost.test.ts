import { existsSync, linkSync, symlinkSync, truncateSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { BLUE_EMF, copies, jsonLines, RED_WMF, workspace } from '../support/cli.ts';
import { dib, grid } from '../support/dib.ts';
import { e, emf } from '../support/emf.ts';
import { w, wmf } from '../support/wmf.ts';

const SABOTEUR = fileURLToPath(new URL('saboteur.cjs', import.meta.url));
const SABOTAGED = { env: { NODE_OPTIONS: `--require "${SABOTEUR}" --max-old-space-size=100` } };
const PATINVERT = 0x5a;
/** Enough shapes to be worth a call to the rasteriser, under a raster operation that makes SVG need it too. */
const [ABORTS, HANGS, EXHAUSTS] = [101, 102, 103].map((width) =>
  wmf([Array(300).fill(w.ellipse(0, 0, width, 100)), w.brush(0x123456), w.patBlt(0, 0, width, 100, PATINVERT)], {
    width,
  }),
);
/** Its output is larger than a pipe's buffer. */
const NOISE = emf(e.stretchDib(dib(grid(400, 400, (x, y) => Math.sin(x * 400 + y) * 1e9)), [0, 0, 400, 400]), {
  width: 400,
  height: 400,
});
const PATIENCE = { timeout: 50_000 };

const pidsIn = (here) => here.text('pids').trim().split('\n').map(Number);

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test.each([
  ['aborts', ABORTS, 'crashed', '0'],
  ['hangs', HANGS, 'timeout', '4'],
  ['runs out of memory', EXHAUSTS, 'out-of-memory', '0'],
])('a file that %s costs only itself', async (_, culprit, code, timeout) => {
  const here = workspace({ ...copies(8, 'in'), 'in/2.wmf': culprit });
  const args = ['in', '-o', 'out', '-f', 'png', '--json', '-j', '1', '--timeout', timeout];
  const { status, stdout, stderr } = await here.start(args, SABOTAGED).ended;
  expect([status, here.list('out').length]).toEqual([1, 7]);
  expect(jsonLines(stdout).filter((line) => line.error)).toMatchObject([{ input: 'in/2.wmf', error: { code } }]);
  expect(stderr).toMatch(/^error: in\/2.wmf: .*\n7 converted, 1 failed.*\n$/);
  expect(pidsIn(here).filter(isRunning)).toEqual([]);
});

test('a batch of two survives an abort', async () => {
  const here = workspace({ 'a.wmf': ABORTS, 'b.wmf': RED_WMF });
  const { status } = await here.start(['a.wmf', 'b.wmf', '-f', 'png', '-o', 'out'], SABOTAGED).ended;
  expect([status, here.list('out')]).toEqual([1, ['b.png']]);
});

test('one small file to SVG starts no other process', async () => {
  const here = workspace({ 'a.wmf': RED_WMF });
  const { status } = await here.start(['a.wmf', '--timeout', '30'], SABOTAGED).ended;
  expect([status, pidsIn(here).length]).toEqual([0, 1]);
});

test.each(['png', 'jpeg', 'svg'])('a lone file to %s ends in a clear error if the rasteriser fails', async (format) => {
  const here = workspace({ 'aborts.wmf': ABORTS, 'hangs.wmf': HANGS });
  expect(await here.start(['aborts.wmf', '-f', format], SABOTAGED).ended).toMatchObject({
    status: 1,
    stderr: 'error: aborts.wmf: its process crashed (SIGABRT)\n',
  });
  expect(await here.start(['hangs.wmf', '-f', format, '--timeout', '2'], SABOTAGED).ended).toMatchObject({
    status: 1,
    stderr: 'error: hangs.wmf: timed out after 2 s (see --timeout)\n',
  });
  expect(here.list().filter((name) => name.includes('.'))).toEqual(['aborts.wmf', 'hangs.wmf']);
  expect(pidsIn(here).filter(isRunning)).toEqual([]);
});

test('a lone file is timed in this process too', async () => {
  const here = workspace({ 'a.wmf': wmf(Array(100_000).fill(w.ellipse(0, 0, 90, 90))) });
  const outcome = await here.start(['a.wmf', '--timeout', '0.001'], SABOTAGED).ended;
  expect(outcome).toMatchObject({ status: 1, stderr: 'error: a.wmf: timed out after 0.001 s (see --timeout)\n' });
  expect(pidsIn(here)).toHaveLength(1);
});

test('a named pipe that nobody writes to times out', async () => {
  const { status, stderr } = await workspace().shell('mkfifo a.wmf; metaconv a.wmf --timeout 0.2');
  expect([status, stderr]).toEqual([1, 'error: a.wmf: timed out after 0.2 s (see --timeout)\n']);
});

test.each([
  ['SIGINT', 'group'],
  ['SIGINT', 'process'],
  ['SIGTERM', 'process'],
])('%s to the %s leaves whole files and no process', async (signal, target) => {
  const here = workspace({ ...copies(40, 'in'), 'in/2.wmf': HANGS });
  const { child, ended } = here.start(['in', '-o', 'out', '-f', 'png', '-j', '2', '--json'], {
    ...SABOTAGED,
    detached: true,
  });
  await vi.waitUntil(() => existsSync(here.path('hanging')) && existsSync(here.path('out')), PATIENCE);
  process.kill(target === 'group' ? -child.pid : child.pid, signal);
  const outcome = await ended;
  expect(outcome).toMatchObject({ signal, stderr: expect.stringMatching(/^interrupted: \d+ converted in/) });
  expect(pidsIn(here).filter(isRunning)).toEqual([]);
  expect(here.list('out').map((name) => `out/${name}`)).toEqual(
    jsonLines(outcome.stdout)
      .map(({ output }) => output)
      .sort(),
  );
  for (const name of here.list('out')) expect(here.picture(`out/${name}`).width).toBe(100);
});

test('a write that fails half way leaves the old file and no other', async () => {
  const here = workspace({ 'in/big.emf': NOISE, 'in/small.wmf': RED_WMF, 'out/big.svg': 'old' });
  const { status, stderr } = await here.shell('ulimit -f 8; metaconv in -o out -q');
  expect([status, stderr]).toEqual([1, 'error: in/big.emf: cannot write out/big.svg: file too large\n']);
  expect([here.list('out'), here.text('out/big.svg')]).toEqual([['big.svg', 'small.svg'], 'old']);
});

test.runIf(existsSync('/dev/full')).each(['-o /dev/full', '-o - > /dev/full', '--json > /dev/full'])(
  'a full disk is one line: %s',
  async (flags) => {
    const { status, stderr } = await workspace({ 'a.wmf': RED_WMF }).shell(`metaconv a.wmf ${flags}`);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: .*no space left on device\n$/);
  },
);

test.each(['in/0.wmf -o -', 'in -o out --json', 'info in'])('a closed pipe ends %s quietly', async (line) => {
  const here = workspace(copies(20, 'in', NOISE));
  const { child, ended } = here.start(line.split(' '), SABOTAGED);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 141, stderr: '' });
  expect(pidsIn(here).filter(isRunning)).toEqual([]);
  expect(here.list().filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test('a closed stderr does not stop a batch', async () => {
  const here = workspace(copies(5, 'in'));
  const { child, ended } = here.start(['in', '-o', 'out']);
  child.stderr.destroy();
  expect([(await ended).status, here.list('out').length]).toEqual([0, 5]);
});

test.each(['a.wmf -o a.wmf', 'a.wmf -o soft.svg', 'a.wmf -o hard.svg', '- -f svg -o a.wmf < a.wmf'])(
  '%s is refused',
  async (args) => {
    const here = workspace({ 'a.wmf': RED_WMF });
    symlinkSync('a.wmf', here.path('soft.svg'));
    linkSync(here.path('a.wmf'), here.path('hard.svg'));
    expect(await here.shell(`metaconv ${args}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is the input'),
    });
    expect(here.read('a.wmf')).toEqual(RED_WMF);
  },
);

test('a metafile that is named like an output is not overwritten', async () => {
  const here = workspace({ 'in/a.svg': RED_WMF, 'in/a.emf': BLUE_EMF });
  symlinkSync('in', here.path('alias'));
  expect((await here.run('in')).status).toBe(0);
  expect(here.list('in')).toEqual(['a.emf', 'a.emf.svg', 'a.svg', 'a.svg.svg']);
  expect((await here.run('in/a.svg', '-o', 'alias')).stderr).toContain('it is an input');
  expect(here.read('in/a.svg')).toEqual(RED_WMF);
});

test('an output that cannot be made fails that input', async () => {
  const here = workspace({
    'in/a.wmf': RED_WMF,
    'in/b/c.wmf': RED_WMF,
    'in/d.wmf': RED_WMF,
    'out/a.svg/x': '',
    'out/b': '',
  });
  const lines = jsonLines((await here.run('in', '-o', 'out', '--json')).stdout);
  expect(lines.map(({ error }) => error?.code)).toEqual(['unwritable', 'unwritable', undefined]);
});

test.runIf(existsSync('/proc'))('a folder that cannot be made under /proc is no hang', async () => {
  const outcome = await workspace({ 'a.wmf': RED_WMF }).run('a.wmf', '-o', '/proc/a/b');
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining('cannot write /proc/a/b/a.svg') });
});

test.skipIf(process.getuid?.() === 0).each(['in', 'in/**/*.wmf'])(
  'in %s, what may not be read fails alone',
  async (input) => {
    const here = workspace({ ...copies(2, 'in'), 'in/locked/a.wmf': RED_WMF });
    const { stderr } = await here.shell(
      `chmod 0 in/0.wmf in/locked; metaconv '${input}' -o out -q; chmod 700 in/locked`,
    );
    expect(stderr).toMatch(/^(error: in\/(0.wmf|locked): cannot read it: permission denied\n){2}$/);
    expect(here.list('out')).toEqual(['1.svg']);
  },
);

test('limits are refused in one line', async () => {
  const here = workspace({ 'a.wmf': RED_WMF, 'huge.emf': BLUE_EMF });
  truncateSync(here.path('huge.emf'), 2 ** 29 + 1);
  for (const args of ['huge.emf', '- < huge.emf', 'a.wmf -f png --width 20000'])
    expect(await here.shell(`metaconv ${args}`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: .*limit.*\n$/),
    });
  expect(here.list()).toEqual(['a.wmf', 'huge.emf']);
});

test('a natural size too large for PNG is scaled down with a warning', async () => {
  const here = workspace({ 'a.wmf': wmf(w.line(0, 0, 9, 9), { width: 32_000, height: 20 }) });
  const [line] = jsonLines((await here.run('a.wmf', '-f', 'png', '--json')).stdout);
  expect(line).toMatchObject({ status: 'converted', width: 16_384, warnings: [{ code: 'scaled-down' }] });
});
