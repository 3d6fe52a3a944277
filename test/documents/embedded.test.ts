import { expect, test } from 'vitest';
import { isDocument, metafilesInDocument } from '../../src/index.ts';
import { biff, blip, excel, objectShape, picf, powerPoint, word } from '../support/binary-office.ts';
import { compoundFile, equationStorage, mtefOf, presentation } from '../support/compound.ts';
import { bareWmf, equationListing, listing, pict, rtf, smallEmf, spool } from '../support/documents.ts';
import { alternatives, archive, docx, odt, oleObject, paragraph, run, shown } from '../support/office.ts';

const CACHE = { '\x02OlePres000': presentation(bareWmf('cache'), 100, 100) };
const equation = (label) => compoundFile({ ...equationStorage(mtefOf(label)), ...CACHE });
const withObject = (object, preview = smallEmf('preview')) =>
  docx(
    paragraph(run(oleObject('o', 'p'))),
    { o: 'oleObject embeddings/a.bin', p: 'image media/a' },
    { 'word/embeddings/a.bin': object, 'word/media/a': preview },
  );

test('embedded documents of any kind follow the pictures, under the names of their containers', () => {
  const workbook = excel([], {
    store: [blip(bareWmf('xls'))],
    objects: { 1: { Package: archive({ 'm/a.png': smallEmf('zip') }) } },
  });
  const doc = compoundFile(
    word(['a', { picf: picf(blip(bareWmf('doc'))), object: 1 }], { objects: { 1: { ...workbook, ...CACHE } } }),
  );
  const document = withObject(
    compoundFile(powerPoint([[objectShape(1, 1)]], { store: [blip(bareWmf('ppt'))], objects: [doc] })),
  );
  expect(listing(document)).toEqual([
    'word/media/a preview',
    'word/embeddings/a.bin/image1.wmf ppt',
    'word/embeddings/a.bin/object1/image1.wmf doc',
    'word/embeddings/a.bin/object1/object1/image1.wmf xls',
    'word/embeddings/a.bin/object1/object1/object1/m/a.png zip',
  ]);
  expect(metafilesInDocument(document).map(({ container }) => container)).toEqual([
    undefined,
    ...Array(4).fill('word/embeddings/a.bin'),
  ]);
});

test("an object's cached picture is given only where the document has no metafile of it", () => {
  expect(listing(withObject(equation('x')))).toEqual(['word/media/a preview']);
  expect(listing(withObject(equation('x'), 'a bitmap'))).toEqual(['word/embeddings/a.bin/image1.wmf cache']);
  expect(listing(archive({ 'a.bin': equation('x'), 'b.emf': smallEmf('b') }))).toEqual([
    'b.emf b',
    'a.bin/image1.wmf cache',
  ]);
});

test('the formulas of a docx come in the order of its text, once each', () => {
  const object = (n) => run(oleObject(`o${n}`, `p${n}`));
  const [links, members] = [
    { c: 'image c.emf' },
    { 'word/c.emf': smallEmf('chart'), 'word/unused.emf': smallEmf('unused') },
  ];
  for (const n of [1, 2, 3]) {
    Object.assign(links, { [`o${n}`]: `oleObject ${n}.bin`, [`p${n}`]: `image ${n}.wmf` });
    Object.assign(members, { [`word/${n}.bin`]: equation(`x${n}`), [`word/${n}.wmf`]: bareWmf('p') });
  }
  const body = [paragraph(object(2)), shown('c'), paragraph(run(alternatives(object(1), object(3))), object(2))];
  expect(equationListing(docx(body, links, members))).toEqual([
    'word/2.bin x2 word/2.wmf',
    'word/c.emf chart word/c.emf',
    'word/1.bin x1 word/1.wmf',
    'word/unused.emf unused word/unused.emf',
  ]);
});

test('a damaged object is reported, and its picture is still offered for its formula', () => {
  expect(equationListing(withObject(equation('x').subarray(0, 600)))).toEqual([
    'word/media/a preview word/media/a',
    'word/embeddings/a.bin/unreadable damaged: the compound file is cut off or damaged word/embeddings/a.bin/unreadable',
  ]);
});

test('documents are followed eight deep', () => {
  const nested = (depth) => (depth === 0 ? rtf(pict(smallEmf('deep'))) : archive({ a: nested(depth - 1) }));
  expect(listing(nested(8))).toEqual(['a/a/a/a/a/a/a/a/image1.emf deep']);
  expect(listing(nested(9))).toEqual([expect.stringContaining('limit-exceeded: it is over the limit of 8 levels')]);
});

test('archives that multiply their members are refused', () => {
  const twenty = (inner) => archive(Object.fromEntries(Array.from({ length: 20 }, (_, i) => [i, inner])));
  const pictures = rtf('{\\pict\\emfblip 00}'.repeat(501));
  expect(() => listing(twenty(twenty(pictures)))).toThrow('limit of 200000 pictures and objects');
});

test('an embedded document that says it is huge is not inflated', () => {
  const document = archive({ 'a.docx': archive({ 'a.emf': smallEmf('a') }), 'b.rtf': rtf(pict(smallEmf('b'))) });
  document.writeUInt32LE(2 ** 30, document.indexOf('PK\x01\x02', document.lastIndexOf('a.docx') - 46) + 24);
  expect(listing(document)).toEqual([
    expect.stringContaining('a.docx/unreadable limit-exceeded'),
    'b.rtf/image1.emf b',
  ]);
});

test.each([
  ['docx', compoundFile({ EncryptionInfo: Buffer.alloc(9), EncryptedPackage: Buffer.alloc(9) })],
  ['odt', odt('', { 'Pictures/a.wmf': 'noise' }, { listed: '<manifest:encryption-data manifest:checksum="0"/>' })],
  ['doc', compoundFile(word(['ab'], { flags: 0x100 }))],
  ['xls', compoundFile(excel([], { first: biff(0x2f, Buffer.alloc(6)) }))],
  ['ppt', compoundFile(powerPoint([[]], { encrypted: true }))],
])('a password on a %s is named, also inside another document', (_, document) => {
  expect(() => listing(document)).toThrow(
    expect.objectContaining({ code: 'encrypted', message: expect.stringContaining('password') }),
  );
  expect(listing(withObject(document))).toEqual([
    'word/media/a preview',
    expect.stringMatching(/encrypted: .*password/),
  ]);
});

test('the start of a file tells whether it is a document', () => {
  const documents = [rtf(), Buffer.from(`\ufeff\n${rtf()}`), spool([]), compoundFile({}), archive({})];
  expect(documents.map((document) => isDocument(document.subarray(0, 2048)))).not.toContain(false);
  expect([Buffer.alloc(0), Buffer.from('{"rtf":1}'), bareWmf('a'), smallEmf('a')].map(isDocument)).not.toContain(true);
});
