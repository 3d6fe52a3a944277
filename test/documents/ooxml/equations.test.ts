import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MetafileError } from '../../../src/base/errors.ts';
import { planRewriting } from '../../../src/documents/rewrite/rewriter.ts';
import * as o from '../../support/office.ts';

const { paragraph, run, text } = o;
const MAIN = 'word/document.xml';
const MATH = 'http://schemas.openxmlformats.org/officeDocument/2006/math';
const CONTENTS = { x: 'x', y: 'y', none: '', part: 'part', image: '', copy: 'z' };
const LINKS = Object.fromEntries(
  Object.keys(CONTENTS).map((id) => [id, `${['image', 'copy'].includes(id) ? 'image' : 'oleObject'} ${id}.bin`]),
);
const MEMBERS = Object.fromEntries(Object.entries(CONTENTS).map(([id, content]) => [`word/${id}.bin`, content]));
const object = (id, options) => o.oleObject(id, 'image', options);
const math = (letters) => `<m:oMath><m:r><m:t>${letters}</m:t></m:r></m:oMath>`;
const displayed = (side) =>
  `<m:oMathPara><m:oMathParaPr><m:jc m:val="${side}"/></m:oMathParaPr>${math('x')}</m:oMathPara>`;

/** An object here holds its formula as plain text. */
function writeFormula(bytes) {
  const letters = Buffer.from(bytes).toString();
  if (letters === '') throw new MetafileError('no-formula', 'it holds no formula');
  return {
    text: math(letters),
    warnings: letters === 'part' ? [{ code: 'truncated', message: 'cut off', count: 1 }] : [],
  };
}

function replaced(document) {
  const steps = planRewriting(document, writeFormula);
  let step = steps.next();
  while (!step.done) step = steps.next();
  const members = o.membersOf(step.value.changes.write());
  for (const [name, content] of Object.entries(members)) if (/\.(xml|rels)$/.test(name)) o.checkXml(content);
  return { members, report: step.value.equations, body: /<w:body>(.*)<\/w:body>/s.exec(members[MAIN])?.[1] };
}

const inBody = (body, members = {}, links = {}) =>
  replaced(o.docx(body, { ...LINKS, ...links }, { ...MEMBERS, ...members }));
const BOLD = '<w:rPr><w:b/></w:rPr>';
const A = run(text('a'));
const wrapped = (name, content, id = 1) => `<w:${name} w:id="${id}">${content}</w:${name}>`;
const mark = (type) => run(`<w:fldChar w:fldCharType="${type}"/>`);
const field = (code, result) =>
  mark('begin') + run(`<w:instrText>${code}</w:instrText>`) + mark('separate') + result + mark('end');

test.each([
  ['its own run', A + run(BOLD, object('x')), A + math('x')],
  [
    'a run with text',
    run(BOLD, text('a'), object('x'), object('y'), text('b')),
    run(BOLD, text('a')) + math('x') + math('y') + run(BOLD, text('b')),
  ],
  ['a hyperlink', wrapped('hyperlink', run(object('x'))), wrapped('hyperlink', math('x'))],
  ['a deletion', A + wrapped('del', run(object('x'))), A + wrapped('del', math('x'))],
  ['an insertion', wrapped('ins', A + run(object('x')) + A), wrapped('ins', A) + math('x') + wrapped('ins', A, 1e9)],
  ['alternate content', A + run(o.alternatives(object('x'), object('y'))), A + math('x')],
  ['an EMBED field', A + field(' EMBED Equation.3', run(object('x'))), A + math('x')],
  [
    'a simple EMBED field',
    `${A}<w:fldSimple w:instr="EMBED Equation.3">${run(object('x'))}</w:fldSimple>`,
    A + math('x'),
  ],
  ['another field', A + field('REF a', run(object('x'))), A + field('REF a', math('x'))],
  [
    'another equation',
    `<m:oMath xmlns:m="${MATH}"><m:r>${object('x')}</m:r></m:oMath>`,
    `<m:oMath xmlns:m="${MATH}"><m:box><m:e><m:r><m:t>x</m:t></m:r></m:e></m:box></m:oMath>`,
  ],
  ['its picture only', A + run(o.oleObject('none', 'copy')), A + math('z')],
])('an equation in %s', (_, before, after) => {
  expect(inBody(paragraph(before)).body).toBe(paragraph(after));
});

const TAB = run('<w:tab/>');
const codes = (...pieces) => pieces.map((piece) => run(`<w:instrText>${piece}</w:instrText>`)).join('');
const NUMBER = mark('begin') + codes(' MACRO', 'BUTTON MTPlaceRef ', '(1)') + mark('end');
test.each([
  ['alone', '', '', '', displayed('left')],
  ['centred', '<w:jc w:val="center"/>', run(text(' ')), '', displayed('center')],
  ["at its style's centre tab", '<w:pStyle w:val="derived"/>', TAB, '', displayed('center')],
  ['before its number', '', TAB, TAB + A, TAB + math('x') + TAB + A],
  [
    "before MathType's number",
    '<w:pStyle w:val="derived"/>',
    TAB,
    TAB + NUMBER,
    TAB + displayed('left') + TAB + NUMBER,
  ],
  ['as a heading', '<w:outlineLvl w:val="0"/>', '', '', math('x')],
  ['in a list', '<w:numPr><w:numId w:val="1"/></w:numPr>', '', '', math('x')],
])('an equation that stands %s', (_, properties, before, after, result) => {
  const styles = o.part(
    'w:styles',
    '<w:style w:styleId="derived"><w:basedOn w:val="base"/></w:style>',
    '<w:style w:styleId="base"><w:pPr><w:tabs><w:tab w:val="center"/></w:tabs></w:pPr></w:style>',
  );
  const head = `<w:pPr>${properties}</w:pPr>`;
  const { body } = inBody(
    paragraph(head, before, run(object('x')), after),
    { 'word/s.xml': styles },
    { s: 'styles s.xml' },
  );
  expect(body).toBe(paragraph(head, result));
});

test('both halves of a text box, in a run that is itself split', () => {
  const box = (content) =>
    `<w:pict><v:shape><w:txbxContent>${paragraph(A, content)}</w:txbxContent></v:shape></w:pict>`;
  const boxes = (content) => o.alternatives(box(content), box(content));
  const { body } = inBody(paragraph(run(object('x'), boxes(run(object('y'))))));
  expect(body).toBe(paragraph(math('x'), run(boxes(math('y')))));
});

test.each(['footnotes', 'endnotes', 'comments', 'header', 'footer'])('an equation in the %s', (kind) => {
  const table = `<w:tbl><w:tr><w:tc>${paragraph(A, run(object('x')))}</w:tc></w:tr></w:tbl>`;
  const parts = { 'word/n.xml': o.part(`w:${kind}`, table), 'word/_rels/n.xml.rels': o.relationships(LINKS) };
  const { members, report } = inBody('', parts, { n: `${kind} n.xml` });
  expect(`${members['word/n.xml']}`).toContain(math('x'));
  expect(report).toEqual([
    { member: 'word/x.bin', status: 'converted', format: 'omml', output: 'word/n.xml', warnings: [] },
  ]);
});

test('parts go with their last use, and a shape type passes to the next shape', () => {
  const type = '<v:shapetype id="_x0000_t75"/>';
  const members = {
    types: '<Override PartName="/word/x.bin" ContentType="a/b"/>',
    'word/_rels/x.bin.rels': o.relationships({ own: 'image own.bin' }),
    'word/own.bin': '',
  };
  const sheet = (before) => run(object('y', { progId: 'Excel.Sheet.8', before }));
  const after = inBody(paragraph(run(object('x', { before: type })), sheet('')), members);
  expect(after.body).toBe(paragraph(math('x'), sheet(type)));
  const all = Object.entries(after.members).flat().join();
  expect(
    ['x.bin', 'own.bin', 'word/y.bin', 'word/image.bin', 'Id="image"'].filter((name) => !all.includes(name)),
  ).toEqual(['x.bin', 'own.bin']);
  expect(inBody(paragraph(run(object('x')))).members).not.toHaveProperty(['word/image.bin']);
});

test.each([
  ['holds no formula', run(object('none'))],
  ['cut off', run(object('part'))],
  ['missing', run(object('gone'))],
  ['hidden', run('<w:rPr><w:vanish/></w:rPr>', object('x'))],
  ['linked', run(object('x').replace('Embed', 'Link'))],
  ['part of a drawing', run(object('x', { before: '<v:group/>' }))],
])('an equation stays a picture: %s', (reason, content) => {
  const { body, report } = inBody(paragraph(content), {}, { gone: 'oleObject gone.bin' });
  expect(body).toBe(paragraph(content));
  expect(report).toMatchObject([
    { status: 'kept', warnings: [{ code: 'kept-as-picture', message: expect.stringContaining(reason) }] },
  ]);
});

test("a slide's equation stays a picture, and is named once", () => {
  const equation = '<p:oleObj progId="Equation.3" r:id="x"/>';
  const { report } = replaced(
    o.pptx([1], {
      'ppt/slides/slide1.xml': o.slide(o.alternatives(equation, equation), '<p:oleObj progId="Package" r:id="y"/>'),
      'ppt/slides/_rels/slide1.xml.rels': o.relationships({ x: 'oleObject /word/x.bin', y: 'oleObject /word/y.bin' }),
      ...MEMBERS,
    }),
  );
  expect(report).toMatchObject([{ member: 'word/x.bin', status: 'kept', warnings: [{ code: 'kept-as-picture' }] }]);
});

test('a floating equation and an accepted insertion are warned about', () => {
  const { report } = inBody(
    paragraph(run(object('x', { style: 'position:absolute' })), wrapped('ins', run(object('y')))),
  );
  expect(report.map(({ warnings }) => warnings[0].message)).toEqual([
    expect.stringContaining('floated'),
    expect.stringContaining('accepted'),
  ]);
});

test('a strict document with other prefixes gets the strict namespaces', () => {
  const strict = 'http://purl.oclc.org/ooxml';
  const content = o
    .part('w:document', `<w:body xmlns:m="other">${paragraph(A, run(object('x')))}</w:body>`)
    .replace(/xmlns:w="[^"]*"/, `xmlns:word="${strict}/wordprocessingml/main"`)
    .replace(/xmlns:r="[^"]*"/, `xmlns:link="${strict}/officeDocument/relationships"`)
    .replace(/(<\/?)w:/g, '$1word:')
    .replaceAll(' r:', ' link:');
  const after = `${inBody('', { [MAIN]: content }).members[MAIN]}`;
  expect(after).toContain(`<m:oMath xmlns:m="${strict}/officeDocument/math">`);
  expect(after).toContain(`<word:document xmlns:w="${strict}/wordprocessingml/main"`);
});

test('in any mix of runs, text and equations keep their order and no equation is inside a run', () => {
  const piece = fc.constantFrom(text('a'), text('b'), '<w:br/>', object('x'), object('y'), object('none'));
  const runs = fc.array(
    fc.array(piece, { maxLength: 4 }).map((pieces) => run(BOLD, ...pieces)),
    { maxLength: 3 },
  );
  const wrapper = fc.constantFrom(undefined, 'ins', 'del', 'hyperlink');
  const stretch = fc.tuple(wrapper, runs).map(([name, all]) => (name ? wrapped(name, all.join('')) : all.join('')));
  const letters = (xml) =>
    [...xml.matchAll(/>(\w)<|r:id="(x|y|none)"|<w:(br)/g)].map((match) => match.slice(1).join(''));
  const property = fc.property(fc.array(stretch, { maxLength: 4 }), (stretches) => {
    const before = paragraph(...stretches);
    const { body } = inBody(before);
    expect(letters(body)).toEqual(letters(before));
    expect(body).not.toMatch(/<w:r>(?!<w:rPr>)|<w:r>((?!<\/w:r>).)*<m:oMath|r:id="[xy]"/);
  });
  fc.assert(property, { seed: 14, numRuns: 100 });
});
