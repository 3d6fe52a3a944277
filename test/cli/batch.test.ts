import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { BLUE_EMF, CUT_EMF, copies, jsonLines, RED_WMF, workspace } from '../support/cli.ts';
import { BLUE, RED } from '../support/picture.ts';

const TREE = {
  'art/A.WMF': RED_WMF,
  'art/two words/схема 図.Emf': BLUE_EMF,
  'art/two words/deep/packed.emz': gzipSync(BLUE_EMF),
  'art/no-extension': RED_WMF,
  'art/wrong.dat': BLUE_EMF,
  'art/notes.txt': 'not a picture',
  'art/._A.WMF': Buffer.from('00051607', 'hex'),
};

test('a folder is scanned by content and mirrored', async () => {
  const here = workspace(TREE);
  const { status, stdout, stderr } = await here.run('art', '-o', 'out');
  expect([status, stdout]).toEqual([0, '']);
  expect(here.list('out')).toEqual([
    'A.svg',
    'no-extension.svg',
    'two words/deep/packed.svg',
    'two words/схема 図.svg',
    'wrong.svg',
  ]);
  expect(stderr).toMatch(/^(.* -> .*\n){5}5 converted in [\d.]+ s\n$/);
});

test('a second run over a folder leaves the same files', async () => {
  const here = workspace(TREE);
  await here.run('art');
  const first = here.list();
  expect((await here.run('art')).status).toBe(0);
  expect(here.list()).toEqual(first);
});

test.each([
  ['art/*.wmf', ['A.svg']],
  ['art/**/*.{emf,emz}', ['two words/deep/packed.svg', 'two words/схема 図.svg']],
  ['art/*', ['A.svg', 'no-extension.svg', 'wrong.svg']],
  ['./art/two words/../*.dat', ['wrong.svg']],
])('the glob %s is mirrored from its first wildcard', async (glob, outputs) => {
  const here = workspace(TREE);
  expect((await here.run(glob, '-o', 'out')).status).toBe(0);
  expect(here.list('out')).toEqual(outputs);
});

test('a name that exists is never a pattern', async () => {
  const here = workspace({ 'a[1].wmf': RED_WMF, 'a1.wmf': RED_WMF, '[old]/b.wmf': RED_WMF });
  await here.run('a[1].wmf', here.path('[old]/*.wmf'), '-o', 'out');
  expect(here.list('out')).toEqual(['a[1].svg', 'b.svg']);
});

test('each failure gets one line, and the rest is converted', async () => {
  const here = workspace({ 'in/bad.emf': 'hello', 'in/good.wmf': RED_WMF, 'empty/notes.txt': '' });
  const { status, stderr } = await here.run('in', 'gone.wmf', '*.emz', 'empty', '-o', 'out', '-q');
  expect([status, here.list('out')]).toEqual([1, ['good.svg']]);
  expect(stderr.split('\n')).toEqual([
    'error: in/bad.emf: not a WMF or EMF metafile: it is plain text',
    'error: gone.wmf: cannot read it: no such file or directory',
    'error: *.emz: no such file, and as a pattern it matches no metafile',
    'error: empty: no metafiles in this folder',
    '',
  ]);
});

test('inputs that would share an output keep their extensions', async () => {
  const here = workspace({ 'a.wmf': RED_WMF, 'a.emf': BLUE_EMF, 'b.wmf': RED_WMF });
  await here.run('.', 'a.wmf', '-f', 'png', '-o', 'out');
  expect(here.list('out')).toEqual(['a.emf.png', 'a.wmf.png', 'b.png']);
  expect(['a.wmf.png', 'a.emf.png'].map((name) => here.picture(`out/${name}`).at(15, 15))).toEqual([RED, BLUE]);
});

test('inputs of one name keep their folders', async () => {
  const here = workspace({ 'in/x/a.wmf': RED_WMF, 'in/y/a.wmf': RED_WMF, 'in/y/b.wmf': RED_WMF });
  await here.run('in/y', 'in/x/a.wmf', '-o', 'out');
  expect(here.list('out')).toEqual(['b.svg', 'x/a.svg', 'y/a.svg']);
});

test('a name that is still taken gets a number, whatever the order of the arguments', async () => {
  const names = ['a.wmf', 'a.emf', 'a.wmf.emf'];
  const here = workspace(Object.fromEntries(names.map((name) => [name, RED_WMF])));
  for (const order of [names, names.toReversed()]) {
    const lines = jsonLines((await here.run(...order, '--json')).stdout);
    expect(Object.fromEntries(lines.map(({ input, output }) => [input, output]))).toEqual({
      'a.emf': 'a.emf.svg',
      'a.wmf': 'a.wmf-2.svg',
      'a.wmf.emf': 'a.wmf.svg',
    });
  }
});

test('a scan follows links, and survives loops, pipes and dangling links', async () => {
  const here = workspace({ 'in/real/a.wmf': RED_WMF, 'elsewhere/b.wmf': RED_WMF });
  const links = {
    'in/real/loop': '..',
    'in/alias': 'real',
    'in/more': '../elsewhere',
    'in/self': 'self',
    'in/gone.emf': 'nothing',
  };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, here.path(link));
  const { stderr } = await here.shell('mkfifo in/pipe.wmf; metaconv in -o out -q');
  expect(here.list('out')).toEqual(['more/b.svg', 'real/a.svg']);
  expect(stderr).toBe('error: in/gone.emf: cannot read it: no such file or directory\n');
});

test.runIf(process.platform === 'linux').each(['.', '*.wmf', "'*.wmf'"])(
  'names need not be UTF-8: %s',
  async (input) => {
    const here = workspace();
    for (const name of ['caf\xe9.wmf', 'caf\xe8.wmf']) writeFileSync(Buffer.from(here.path(name), 'latin1'), RED_WMF);
    const { bytes } = await here.shell(`metaconv ${input} -o out && LC_ALL=C ls out`);
    expect(bytes.toString('latin1')).toBe('caf\xe8.svg\ncaf\xe9.svg\n');
  },
);

test.runIf(process.platform === 'linux')('a glob enters a folder whose name is not UTF-8', async () => {
  const here = workspace();
  const folder = Buffer.from(here.path('caf\xe9/'), 'latin1');
  mkdirSync(folder);
  writeFileSync(Buffer.concat([folder, Buffer.from('a.wmf')]), RED_WMF);
  const { bytes } = await here.shell(`metaconv '**/*.wmf' -o out && echo out/*/*`);
  expect(bytes.toString('latin1')).toBe('out/caf\xe9/a.svg\n');
});

test('--skip-existing converts only what is missing or empty', async () => {
  const here = workspace({ ...copies(3, 'in'), 'out/0.svg': 'kept', 'out/1.svg': '' });
  const { status, stdout, stderr } = await here.run('in', '-o', 'out', '--skip-existing', '--json');
  expect([status, here.text('out/0.svg')]).toEqual([0, 'kept']);
  expect(jsonLines(stdout).map((line) => line.status)).toEqual(['skipped', 'converted', 'converted']);
  expect(stderr).toMatch(/^2 converted, 1 skipped/);
});

test('shards are even and together make the whole batch, under the same names', async () => {
  const here = workspace({ ...copies(7, 'in'), 'in/0.emf': BLUE_EMF });
  const shards = await Promise.all([1, 2, 3].map((i) => here.run('in', '-o', 'parts', '--json', '--shard', `${i}/3`)));
  await here.run('in', '-o', 'whole');
  expect(shards.map(({ stdout }) => jsonLines(stdout).length)).toEqual([3, 3, 2]);
  expect(here.list('parts')).toEqual(here.list('whole'));
  expect(await here.run('in', '--shard', '9/9', '--json')).toMatchObject({ status: 0, stdout: '' });
});

test('the number of jobs changes neither the bytes nor the order of the report', async () => {
  const here = workspace({ ...copies(70, 'in'), 'in/5.wmf': BLUE_EMF });
  const outcomes = [];
  for (const jobs of ['1', '3']) {
    const { stdout } = await here.shell(`rm -rf out; metaconv in -o out -f png --json -j ${jobs}`);
    outcomes.push([stdout, here.list('out').map((name) => here.read(`out/${name}`))]);
  }
  expect(outcomes[0][1]).toHaveLength(70);
  expect(outcomes[1]).toEqual(outcomes[0]);
});

test('--json has a line for each input', async () => {
  const here = workspace({ 'a.wmf': RED_WMF, 'cut.emf': CUT_EMF, 'bad.emf': '' });
  const { status, stdout } = await here.run('a.wmf', 'cut.emf', 'bad.emf', '--json');
  const [good, cut, bad] = jsonLines(stdout);
  const picture = { output: 'a.svg', format: 'svg', width: 100, height: 50, bytes: here.read('a.svg').length };
  expect([status, good]).toEqual([1, { input: 'a.wmf', status: 'converted', ...picture, warnings: [] }]);
  expect(cut.warnings).toContainEqual({ code: 'truncated', message: expect.any(String), count: 1 });
  expect(bad).toMatchObject({ input: 'bad.emf', status: 'failed', error: { code: 'not-a-metafile' } });
});

test('a warning is printed, -q hides it, and --strict makes it a failure', async () => {
  const here = workspace({ 'cut.emf': CUT_EMF });
  expect(await here.run('cut.emf', '--strict')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: cut.emf: .*cut off/),
  });
  expect(here.list()).toEqual(['cut.emf']);
  expect(await here.run('cut.emf')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: cut.emf: .*cut off/m),
  });
  expect(await here.run('cut.emf', '-q')).toMatchObject({ status: 0, stderr: '' });
});

test.runIf(process.platform === 'linux')('a large file reaches its worker, also through a descriptor', async () => {
  const large = Buffer.concat([RED_WMF, Buffer.alloc(2_000_000)]);
  const here = workspace({ 'a.wmf': large, 'b.wmf': large, 'gone.wmf': large });
  const { status } = await here.shell(
    'exec 3<b.wmf 4<gone.wmf; rm gone.wmf; metaconv a.wmf /dev/fd/{3,4} -f png -o out',
  );
  expect([status, here.list('out')]).toEqual([0, ['3.png', '4.png', 'a.png']]);
  for (const name of here.list('out')) expect(here.picture(`out/${name}`).at(20, 20)).toBe(RED);
});
