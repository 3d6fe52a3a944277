import { expect, test } from 'vitest';
import { BLUE_EMF, CUT_EMF, jsonLines, RED_WMF, workspace } from '../support/cli.ts';
import { pict, rtf } from '../support/documents.ts';
import { docx, membersOf, shown } from '../support/office.ts';
import { RED, readPicture } from '../support/picture.ts';

const withPictures = (...pictures) =>
  docx(
    pictures.map((_, i) => shown(`p${i}`)),
    Object.fromEntries(pictures.map((_, i) => [`p${i}`, `image media/image${i}.wmf`])),
    Object.fromEntries(pictures.map((bytes, i) => [`word/media/image${i}.wmf`, bytes])),
  );
const REPORT = withPictures(RED_WMF, BLUE_EMF);
const PLAIN = withPictures();
const mediaOf = (bytes) => Object.keys(membersOf(bytes)).filter((name) => name.includes('media'));
const BOTH_AS_PNG = ['word/media/image0.png', 'word/media/image1.png'];

test('a document is written again with PNG, at the size that the flags ask for', async () => {
  const here = workspace({ 'report.docx': REPORT });
  expect(await here.run('report.docx', '--rewrite', '-o', 'fixed.docx', '--dpi', '100')).toMatchObject({
    status: 0,
    stderr: 'report.docx -> fixed.docx (2 pictures replaced)\n',
  });
  const picture = readPicture(membersOf(here.read('fixed.docx'))[BOTH_AS_PNG[0]]);
  expect([picture.width, picture.at(20, 20), here.read('report.docx')]).toEqual([100, RED, REPORT]);
});

test('whoever forgets --rewrite is told', async () => {
  const { stderr } = await workspace({ 'report.docx': REPORT }).run('report.docx', '-o', 'fixed.docx');
  expect(stderr).toMatch(/^warning: fixed.docx will not be a document; --rewrite writes one\n/);
});

test.each(['report.docx --rewrite -o -', '- --rewrite < report.docx'])('%s works in a pipe', async (line) => {
  const here = workspace({ 'report.docx': REPORT });
  const { bytes, stderr } = await here.shell(`metaconv ${line} | cat`);
  expect([mediaOf(bytes), stderr, here.list()]).toEqual([BOTH_AS_PNG, '', ['report.docx']]);
});

test.each(['.', '*.docx', "'*.docx'", '. -o .'])('a second run of %s takes no output for an input', async (line) => {
  const here = workspace({ 'report.docx': REPORT, 'loose.wmf': RED_WMF });
  expect((await here.shell(`metaconv ${line} --rewrite && metaconv ${line} --rewrite`)).status).toBe(0);
  expect(here.list()).toEqual(['loose.wmf', 'report.docx', 'report.rewritten.docx']);
});

test('an output folder mirrors every document, even from inside the input folder', async () => {
  const here = workspace({ 'a/report.docx': REPORT, 'plain.docx': PLAIN });
  expect((await here.shell('metaconv . --rewrite -o out && metaconv . --rewrite -o out')).status).toBe(0);
  expect([here.list('out'), here.read('out/plain.docx')]).toEqual([['a/report.docx', 'plain.docx'], PLAIN]);
  const again = await here.run('a', '--rewrite', '-o', 'out/a', '--skip-existing', '--json');
  expect(jsonLines(again.stdout)).toMatchObject([{ status: 'skipped', reason: 'exists' }]);
});

test('a scan leaves no copy beside a document that needs nothing', async () => {
  const here = workspace({ 'plain.docx': PLAIN });
  expect(jsonLines((await here.run('.', '--rewrite', '--json')).stdout)).toMatchObject([{ reason: 'no-metafiles' }]);
  expect(here.list()).toEqual(['plain.docx']);
});

test('a picture that fails stays, is named, and makes the status 1', async () => {
  const here = workspace({ 'a.docx': withPictures(RED_WMF.subarray(0, 25), BLUE_EMF) });
  const { status, stdout, stderr } = await here.run('a.docx', '--rewrite', '-o', 'b.docx', '--json');
  expect([status, mediaOf(here.read('b.docx'))]).toEqual([1, ['word/media/image0.wmf', BOTH_AS_PNG[1]]]);
  expect(stderr).toMatch(/^error: a.docx:word\/media\/image0.wmf: .*damaged\n$/);
  expect(jsonLines(stdout)[0].members.map(({ status }) => status)).toEqual(['failed', 'converted']);
});

test('under --strict a warning leaves no output', async () => {
  const here = workspace({ 'a.docx': withPictures(CUT_EMF) });
  const { status, stderr } = await here.run('a.docx', '--rewrite', '--strict');
  expect([status, here.list()]).toEqual([1, ['a.docx']]);
  expect(stderr).toMatch(/^error: a.docx: word\/media\/image0.wmf: .*--strict/);
});

test.each([
  ['a.docx -o a.docx', 2, /is the input/],
  ['a.docx -o a.odt', 2, /same kind of document/],
  ['a.docx b.rtf -o all.docx', 2, /2 inputs cannot all go/],
  ['b.rtf', 1, /^error: b.rtf: .*docx.*\n$/],
  ['c.wmf', 1, /^error: c.wmf: .*\n$/],
])('%s is refused, and nothing is written', async (line, status, complaint) => {
  const here = workspace({ 'a.docx': REPORT, 'b.rtf': rtf(pict(BLUE_EMF)), 'c.wmf': RED_WMF });
  expect(await here.shell(`metaconv ${line} --rewrite`)).toMatchObject({
    status,
    stderr: expect.stringMatching(complaint),
  });
  expect([here.list(), here.read('a.docx')]).toEqual([['a.docx', 'b.rtf', 'c.wmf'], REPORT]);
});

test.runIf(process.platform === 'linux')(
  'a terminal shows the progress of one document, but not its bytes',
  async () => {
    const here = workspace({ 'report.docx': REPORT });
    expect((await here.onTerminal('metaconv report.docx --rewrite')).stdout).toMatch(/100% 2\/2.*2 pictures replaced/s);
    expect((await here.onTerminal('metaconv report.docx --rewrite -o -')).stdout).toContain(
      'will not write a document',
    );
  },
);
