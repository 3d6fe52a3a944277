import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BLUE_EMF, jsonLines, RED_WMF, workspace } from '../support/cli.ts';
import { compoundFile } from '../support/compound.ts';
import { pict, rtf } from '../support/documents.ts';
import { BLUE } from '../support/picture.ts';

const REPORT = zipSync({
  'word/document.xml': Buffer.from('<document/>'),
  'word/media/image1.emf': BLUE_EMF,
  'word/media/image2.WMF': [RED_WMF, { level: 0 }],
  '__MACOSX/word/media/._image1.emf': Buffer.from('00051607', 'hex'),
  'word/media/image3.png': Buffer.from('\x89PNG', 'latin1'),
});

test('each metafile in a document goes into a folder of its name', async () => {
  const here = workspace({ 'report.docx': REPORT });
  const { status, stdout } = await here.run('report.docx', '-o', 'out', '-f', 'png', '--json');
  expect([status, here.list('out')]).toEqual([0, ['report/image1.png', 'report/image2.png']]);
  expect(here.picture('out/report/image1.png').at(15, 15)).toBe(BLUE);
  expect(jsonLines(stdout)[0]).toMatchObject({ input: 'report.docx', member: 'word/media/image1.emf' });
});

test('a scan opens documents, but not other archives or lock files', async () => {
  const documents = ['a.pptm', 'b.XLSX', 'c.vsdx', 'd.odt', 'e.zip'].map((name) => [
    `in/${name}`,
    zipSync({ 'x.emf': BLUE_EMF }),
  ]);
  const here = workspace({ ...Object.fromEntries(documents), 'in/~$a.pptm': 'locked' });
  expect((await here.run('in')).status).toBe(0);
  expect(here.list('in').filter((name) => name.endsWith('.svg'))).toEqual(['a/x.svg', 'b/x.svg', 'c/x.svg', 'd/x.svg']);
});

test("no member's name leads outside the folder, and none is lost", async () => {
  const names = [
    '../../up.emf',
    '../up.emf',
    '/root.emf',
    '..\\..\\back.emf',
    'C:drive.emf',
    'a/..',
    'a\n.emf',
    `${'x'.repeat(300)}.emf`,
  ];
  const here = workspace({ 'in/evil.docx': zipSync(Object.fromEntries(names.map((name) => [name, BLUE_EMF]))) });
  expect((await here.run('in/evil.docx', '-o', 'a/b/out')).status).toBe(0);
  expect(here.list('a/b/out/evil')).toHaveLength(names.length);
  expect(here.list()).toHaveLength(names.length + 1);
});

test('members and documents that would share a name all survive', async () => {
  const twins = zipSync({ 'm/a.emf': BLUE_EMF, 'm/a.wmf': RED_WMF, 'x/b.emf': BLUE_EMF, 'y/b.emf': BLUE_EMF });
  const one = zipSync({ 'a.emf': BLUE_EMF });
  const here = workspace({ 'in/r.docx': twins, 'in/r.pptx': one, 'in/s.docx': one, 'in/s/a.emf': BLUE_EMF });
  await here.run('in', '-o', 'out');
  expect(here.list('out')).toEqual([
    ...['a.emf.svg', 'a.wmf.svg', 'x/b.svg', 'y/b.svg'].map((name) => `r_docx/${name}`),
    'r_pptx/a.svg',
    's/a.svg',
    's_docx/a.svg',
  ]);
});

test('a document without metafiles is no failure; a damaged one and a bad member are', async () => {
  const here = workspace({
    'plain.docx': zipSync({ 'a.xml': Buffer.from('<a/>') }),
    'cut.docx': REPORT.subarray(0, 100),
    'mixed.docx': zipSync({ 'bad.emf': Buffer.from('GIF89a'), 'good.emf': BLUE_EMF }),
  });
  expect(await here.run('plain.docx')).toMatchObject({ status: 0, stderr: expect.stringContaining('no metafiles') });
  const { status, stderr } = await here.run('cut.docx', 'mixed.docx', '-o', 'out', '-q');
  expect([status, here.list('out')]).toEqual([1, ['mixed/good.svg']]);
  expect(stderr).toMatch(/^error: cut.docx: .*damaged\nerror: mixed.docx:bad.emf: .*GIF image\n$/);
});

test('a document can come from stdin and be resumed, but needs a folder', async () => {
  const here = workspace({ 'report.docx': REPORT, 'out/stdin/image1.svg': 'kept' });
  await here.shell('cat report.docx | metaconv - -o out --skip-existing');
  expect([here.list('out'), here.text('out/stdin/image1.svg')]).toEqual([
    ['stdin/image1.svg', 'stdin/image2.svg'],
    'kept',
  ]);
  expect((await here.run('report.docx', '-o', 'a.svg')).status).toBe(2);
});

test('a scan takes other kinds of document by content, and passes over those that hold no metafile', async () => {
  const here = workspace({
    'in/letter.dat': rtf(pict(BLUE_EMF)),
    'in/words.rtf': rtf('only words'),
    'in/page.doc': '<html>',
    'in/Thumbs.db': compoundFile({ Catalog: Buffer.from('none') }),
  });
  const { status, stdout } = await here.run('in', '-o', 'out', '--json');
  expect([status, jsonLines(stdout).length, here.list('out')]).toEqual([0, 1, ['letter/image1.svg']]);
});

test("neither an older document nor an embedded one takes the names of a docx's own pictures", async () => {
  const outer = zipSync({ 'word/media/image1.emf': BLUE_EMF, 'word/embeddings/inner.docx': REPORT });
  const here = workspace({ 'in/a.docx': outer, 'in/a.rtf': rtf(pict(BLUE_EMF)) });
  await here.run('in', '-o', 'out');
  expect(here.list('out')).toEqual([
    'a/image1.svg',
    'a/inner_docx/image1.svg',
    'a/inner_docx/image2.svg',
    'a_rtf/image1.svg',
  ]);
});
