import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equationsInDocument, metafilesInDocument } from '../../src/index.ts';
import * as binary from '../support/binary-office.ts';
import { i16, join, padTo } from '../support/bytes.ts';
import {
  compoundFile,
  equationStorage,
  mtefOf,
  ole1Object,
  packaged,
  presentation,
  withLength,
} from '../support/compound.ts';
import { bareWmf, pict, rtf, rtfObject, smallEmf, spool } from '../support/documents.ts';
import { expectRefusal, mutationsOf, SETTINGS } from '../support/mutations.ts';
import { docx, frame, odfImage, odt, oleObject, paragraph, run } from '../support/office.ts';

const { blip, picf, shape } = binary;
const [WMF, EMF] = [bareWmf('a'), smallEmf('b')];
const store = [blip(WMF), binary.PNG_BLIP, blip(EMF, { compressed: false })];
const EQUATION = { ...equationStorage(mtefOf('x')), '\x02OlePres000': presentation(WMF, 900, 400) };
const OBJECT = compoundFile(EQUATION);
const objects = { 1: EQUATION };

const word = (fastSaved) =>
  binary.word(['a', { picf: picf(blip(WMF)), object: 1 }, { anchor: 5 }], {
    shapes: [binary.group(5, shape({ id: 6, picture: 3 }))],
    boxes: { 6: [{ picf: picf(WMF, { mode: 8 }) }] },
    store,
    objects,
    fastSaved,
  });

const TREES = {
  doc: word(false),
  'fast-saved doc': word(true),
  'Word 95 doc': { WordDocument: join(padTo(32, i16(0xa5dc, 104)), picf(WMF, { mode: 8, headerSize: 58 })) },
  ppt: binary.powerPoint([[binary.objectShape(1, 1)], [shape({ fill: 3 })]], {
    store,
    objects: [OBJECT],
    bullets: store,
  }),
  xls: binary.excel([binary.sheetShape(1, 1), binary.sheetShape(3)], { store, headerStore: store, objects }),
  'OLE object': { ...EQUATION, '\x01Ole10Native': withLength(packaged(EMF)) },
};

const FILES = {
  'compound file': OBJECT,
  'spool file': spool([EMF, EMF]),
  rtf: rtf(pict(EMF), rtfObject(ole1Object('Equation.3', mtefOf('x'), WMF), pict(WMF))),
  docx: docx(
    paragraph(run(oleObject('o', 'p'))),
    { o: 'oleObject a.bin', p: 'image a' },
    { 'word/a.bin': OBJECT, 'word/a': WMF },
  ),
  odt: odt(frame(odfImage('a.wmf')), { 'a.wmf': WMF, 'Object 1': spool([EMF]) }),
};

function expectMembersOrRefusal(document) {
  const attempt = (use) => {
    try {
      return use();
    } catch (error) {
      return expectRefusal(error);
    }
  };
  for (const list of [metafilesInDocument, equationsInDocument]) {
    for (const { read } of attempt(() => list(document)) ?? [])
      attempt(() => expect(read()).toBeInstanceOf(Uint8Array));
  }
}

function check(sound, mutations) {
  expect(metafilesInDocument(sound).map(({ read }) => read())).not.toEqual([]);
  fc.assert(fc.property(mutations, expectMembersOrRefusal), SETTINGS);
}

test.each(Object.entries(FILES))('any mutation of a %s: members or a MetafileError', (_, file) =>
  check(file, mutationsOf([file])),
);

// The compound file stays sound, so that the damage reaches the reader of its kind.
test.each(Object.entries(TREES))('any mutation of a stream of a %s: members or a MetafileError', (_, tree) => {
  const streams = Object.entries(tree).filter(([, content]) => content instanceof Uint8Array);
  const mutations = streams.map(([name, bytes]) => mutationsOf([bytes]).map((stream) => ({ ...tree, [name]: stream })));
  check(
    compoundFile(tree),
    fc.oneof(...mutations).map((mutated) => compoundFile(mutated)),
  );
});

test('any mutation of the data of an object in RTF: members or a MetafileError', () => {
  const objects = [ole1Object('Equation.3', mtefOf('x'), WMF), ole1Object('Package', packaged(EMF))];
  check(
    rtf(rtfObject(objects[1])),
    mutationsOf(objects).map((data) => rtf(rtfObject(data))),
  );
});
