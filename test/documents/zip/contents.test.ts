import { expect, test } from 'vitest';
import { embeddingsInOrder } from '../../../src/documents/zip/contents.ts';
import { readZipDirectory } from '../../../src/documents/zip/directory.ts';
import * as o from '../../support/office.ts';

const listed = (document) =>
  embeddingsInOrder(readZipDirectory(document)).map(({ object, picture, isFallback }) =>
    [object?.name, picture?.name, isFallback && 'fallback'].filter(Boolean).join(' '),
  );
const NAMES = ['o1', 'o2', 'o3', 'o4', 'p1', 'p2', 'p3', 'p4'];
const MEMBERS = Object.fromEntries(NAMES.map((name) => [name, name]));
const LINKS = Object.fromEntries(NAMES.map((name) => [name, `${name[0] === 'o' ? 'oleObject' : 'image'} /${name}`]));
const object = (n) => o.paragraph(o.run(o.oleObject(`o${n}`, `p${n}`)));

test("Word's objects come in the order of the text, and its notes after it", () => {
  const body = object(3) + o.shown('p3') + o.alternatives(object(2), object(4));
  const notes = { 'word/n.xml': o.part('w:footnotes', object(1)), 'word/_rels/n.xml.rels': o.relationships(LINKS) };
  const document = o.docx(body, { n: 'footnotes n.xml', ...LINKS }, { ...notes, ...MEMBERS });
  expect(listed(document)).toEqual(['o3 p3', 'o2 p2', 'o4 p4 fallback', 'o1 p1']);
});

test('slides come as they are shown, with pictures from their fallback or their VML', () => {
  const held = `<p:oleObj r:id="o1">${o.picture('p1', 1, 1)}</p:oleObj>`;
  const document = o.pptx([2, 1], {
    'ppt/slides/slide1.xml': o.slide(o.alternatives('<p:oleObj spid="gone" r:id="o1"/>', held)),
    'ppt/slides/slide2.xml': o.slide('<p:oleObj spid="shape-p2" r:id="o2"/>', o.picture('p3', 1, 1)),
    'ppt/slides/_rels/slide1.xml.rels': o.relationships(LINKS),
    'ppt/slides/_rels/slide2.xml.rels': o.relationships({ ...LINKS, v: 'vmlDrawing /v.vml' }),
    'v.vml': o.part('xml', o.vmlShape('p2')),
    '_rels/v.vml.rels': o.relationships(LINKS),
    ...MEMBERS,
  });
  expect(listed(document)).toEqual(['o2 p2', 'p3', 'o1 p1']);
});

test("a sheet's object names its VML shape by number", () => {
  const shapes = o.part('xml', o.vmlShape('p1').replace('shape-p1', '_x0000_s1025'));
  const members = { 'v.vml': shapes, '_rels/v.vml.rels': o.relationships(LINKS), ...MEMBERS };
  const sheet = '<oleObjects><oleObject shapeId="1025" r:id="o1"/></oleObjects>';
  expect(listed(o.xlsx(sheet, { ...LINKS, v: 'vmlDrawing /v.vml' }, members))).toEqual(['o1 p1']);
});

test('an OpenDocument frame holds an object and its picture, and a plain archive nothing', () => {
  const body = o.frame(o.odfImage('p2')) + o.frame(`<draw:object-ole xlink:href="./o1"/>${o.odfImage('./p1')}`);
  expect(listed(o.odt(body, MEMBERS))).toEqual(['p2', 'o1 p1']);
  expect(listed(o.archive(MEMBERS))).toEqual([]);
});
