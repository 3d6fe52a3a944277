import { expect, test } from 'vitest';
import { jsonLines, RED_WMF, workspace } from '../support/cli.ts';
import { compoundFile, equationStorage } from '../support/compound.ts';
import { mt, mtefRecords } from '../support/mtef.ts';
import { docx, oleObject, paragraph, run, shown } from '../support/office.ts';
import { w, wmf } from '../support/wmf.ts';

const HALF = '\\frac{1}{2}';
const pictureOf = (...parts) => wmf([w.line(0, 0, 9, 9), mtefRecords(mt.equation(parts))]);
const objectOf = (...parts) => compoundFile(equationStorage(mt.equation(parts)));
const HALF_WMF = pictureOf(mt.frac('1', '2'));

/** Its parts are named in another order than it shows them. */
const PAPER = docx(
  [paragraph(run(oleObject('o2', 'p2'))), shown('p3'), paragraph(run(oleObject('o1', 'p1')))],
  {
    o1: 'oleObject embeddings/oleObject1.bin',
    o2: 'oleObject embeddings/oleObject2.bin',
    ...Object.fromEntries([1, 2, 3].map((n) => [`p${n}`, `image media/image${n}.wmf`])),
  },
  {
    'word/embeddings/oleObject1.bin': objectOf('b'),
    'word/embeddings/oleObject2.bin': objectOf('a'),
    ...Object.fromEntries([1, 2, 3].map((n) => [`word/media/image${n}.wmf`, RED_WMF])),
  },
);

test('the extension chooses the notation, for a picture and for an equation object', async () => {
  const here = workspace({ 'a.wmf': HALF_WMF, 'b.bin': objectOf('x') });
  await here.shell('metaconv a.wmf -o a.tex; metaconv a.wmf -o a.mml; metaconv b.bin -f latex');
  expect([here.text('a.tex'), here.text('b.tex')]).toEqual([`${HALF}\n`, 'x\n']);
  expect(here.text('a.mml')).toContain('<mfrac>');
});

test("a document's formulas get files that sort in its order, and name their pictures", async () => {
  const here = workspace({ 'paper.docx': PAPER });
  const { status, stdout } = await here.run('paper.docx', '-f', 'latex', '-o', 'out', '--json');
  expect([status, here.list('out').map((name) => here.text(`out/${name}`))]).toEqual([0, ['a\n', 'b\n']]);
  expect(jsonLines(stdout)).toMatchObject([
    { text: 'a', picture: 'word/media/image2.wmf', output: 'out/paper/001-oleObject2.tex', format: 'latex' },
    { status: 'skipped', reason: 'no-formula', member: 'word/media/image3.wmf' },
    { text: 'b', picture: 'word/media/image1.wmf' },
  ]);
});

test('on stdout, formulas come one to a line', async () => {
  const here = workspace({ 'paper.docx': PAPER, 'a.wmf': HALF_WMF });
  const outcome = await here.run('paper.docx', 'a.wmf', '-f', 'latex', '-o', '-');
  expect([outcome.status, outcome.stdout, here.list().length]).toEqual([0, `a\nb\n${HALF}\n`, 2]);
});

test('a picture without a formula is an error when it is named, and a skip when it is found', async () => {
  const here = workspace({ 'in/a.wmf': HALF_WMF, 'in/b.wmf': RED_WMF });
  const [named, found] = [
    await here.run('in/b.wmf', '-f', 'latex', '--json'),
    await here.run('in', '-f', 'latex', '--json'),
  ];
  expect([named.status, jsonLines(named.stdout)[0].error.code]).toEqual([1, 'no-formula']);
  expect([found.status, jsonLines(found.stdout)[1].reason]).toEqual([0, 'no-formula']);
});

test('info shows a formula, from the object where the picture has none', async () => {
  const here = workspace({ 'paper.docx': PAPER, 'a.wmf': HALF_WMF });
  expect((await here.run('info', 'a.wmf')).stdout).toContain(`Formula\n  ${HALF}\n`);
  const lines = jsonLines((await here.run('info', 'paper.docx', '--json')).stdout);
  expect(lines.map(({ formula }) => formula?.latex)).toEqual(['b', 'a', undefined]);
});

test('a flag that does nothing to a formula gets a warning', async () => {
  const outcome = await workspace({ 'a.wmf': HALF_WMF }).run('a.wmf', '-f', 'latex', '--width', '9', '-o', '-');
  expect(outcome).toMatchObject({ status: 0, stderr: 'warning: --width has no effect on latex\n' });
});
