import { expect, test } from 'vitest';
import { rewrite } from '../../../src/index.ts';
import { RED_WMF } from '../../support/cli.ts';
import { compoundFile, equationStorage } from '../../support/compound.ts';
import { mt } from '../../support/mtef.ts';
import * as o from '../../support/office.ts';

const FRACTION = mt.equation(mt.frac('a', mt.text('<b>')));
const PAPER = o.docx(
  o.paragraph(o.run('<w:rPr><w:sz w:val="36"/></w:rPr>', o.oleObject('whole', 'a')), o.run(o.oleObject('cut', 'b'))),
  { whole: 'oleObject whole.bin', cut: 'oleObject cut.bin', a: 'image a.wmf', b: 'image b.wmf' },
  {
    'word/whole.bin': compoundFile(equationStorage(FRACTION)),
    'word/cut.bin': compoundFile(equationStorage(FRACTION.subarray(0, -12))),
    'word/a.wmf': RED_WMF,
    'word/b.wmf': RED_WMF,
  },
);

test("a whole equation becomes OMML at its run's size, and a cut-off one a PNG", async () => {
  const { data, members } = await rewrite(PAPER, { equations: true });
  expect(members.map(({ member, status, format }) => [member, status, format])).toEqual([
    ['word/whole.bin', 'converted', 'omml'],
    ['word/cut.bin', 'kept', undefined],
    ['word/b.wmf', 'converted', 'png'],
  ]);
  const after = o.membersOf(data);
  expect(Object.keys(after).slice(-3)).toEqual(['word/_rels/document.xml.rels', 'word/cut.bin', 'word/b.png']);
  o.checkXml(after['word/document.xml']);
  const [, math] = /<w:p><m:oMath>(<m:f>.*)<\/m:oMath><w:r>/.exec(`${after['word/document.xml']}`) ?? [];
  expect(math).toContain('<w:sz w:val="36"/>');
  expect(math.replace(/<[^>]*>/g, '')).toBe('a&lt;b&gt;');
  expect((await rewrite(data, { equations: true })).data).toEqual(data);
});

test('a password on a docx is named', async () => {
  const locked = compoundFile({ EncryptionInfo: Buffer.alloc(8), EncryptedPackage: Buffer.alloc(8) });
  await expect(rewrite(locked)).rejects.toMatchObject({
    code: 'encrypted',
    message: expect.stringContaining('password'),
  });
});
