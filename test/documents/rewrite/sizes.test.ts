import { expect, test } from 'vitest';
import { rewrite } from '../../../src/index.ts';
import { RED_WMF } from '../../support/cli.ts';
import * as o from '../../support/office.ts';

/** 100 x 50 pixels at 96 dpi. */
const NATURAL = [313, 156];
const PICTURE = { 'a.wmf': RED_WMF };
const LINK = { a: 'image /a.wmf' };

async function sizeIn(document, options = {}) {
  const [{ width, height }] = (await rewrite(document, options)).members;
  return [width, height];
}

const inRun = (content) => o.paragraph(o.run(content));
const vml = (content) => inRun(`<w:pict>${content}</w:pict>`);
const group = (prefix, outer, inner, content) =>
  `<${prefix}:grpSp><${prefix}:grpSpPr><a:xfrm><a:ext ${outer}/><a:chExt ${inner}/></a:xfrm></${prefix}:grpSpPr>${content}</${prefix}:grpSp>`;
const textBox = (body) => `<wps:wsp><wps:txbx><w:txbxContent>${body}</w:txbxContent></wps:txbx></wps:wsp>`;
const doubled = (content) => inRun(o.inline(2, 2, group('wpg', o.size(2, 2), o.size(1, 1), content)));

test.each([
  ['stretched', o.shown('a', 1, 2), [300, 600]],
  ['twice', o.shown('a', 0.5, 0.25) + o.shown('a', 2, 1), [600, 300]],
  ['cropped', o.shown('a', 1, 1, { fill: '<a:srcRect l="25000" r="25000" b="20000"/>' }), [600, 375]],
  ['cropped in the strict form', o.shown('a', 1, 1, { fill: '<a:srcRect t="50%"/>' }), [300, 600]],
  ['cropped to nothing', o.shown('a', 1, 1, { fill: '<a:srcRect l="100000"/>' }), [300, 300]],
  ['inset', o.shown('a', 1, 1, { fill: '<a:stretch><a:fillRect l="-100000"/></a:stretch>' }), [600, 300]],
  ['as a tile', o.shown('a', 5, 5, { fill: '<a:tile/>' }), NATURAL],
  ['larger than the cap', o.shown('a', 40, 0.4), [4000, 40]],
  ['at the size of its anchor', inRun(o.inline(2, 1, o.picture('a', 1, 1))), [600, 300]],
  ['in a group', doubled(o.picture('a', 0.5, 0.25)), [300, 150]],
  ['in a text box in a group', doubled(textBox(o.shown('a', 0.5, 0.25))), [150, 75]],
  ['in VML', vml(o.vmlShape('a', 'position:absolute; WIDTH: 2.54cm;height:48px')), [300, 150]],
  ['cropped in VML', vml(o.vmlShape('a', undefined, 'cropleft="32768f" croptop=".25"')), [600, 200]],
  [
    'in a VML group',
    vml(
      `<v:group style="width:2in;height:1in" coordsize="200,400">${o.vmlShape('a', 'width:50;height:200')}</v:group>`,
    ),
    [150, 150],
  ],
  ['nowhere', '', NATURAL],
])('a picture that Word shows %s', async (_, body, size) => {
  expect(await sizeIn(o.docx(body, LINK, PICTURE))).toEqual(size);
});

test.each([
  [{ dpi: 96 }, [96, 192]],
  [{ scale: 0.5 }, [150, 300]],
  [{ maxSize: 100 }, [50, 100]],
  [{ width: 80 }, [80, 40]],
  [{ width: 4100, height: 10, fit: 'fill' }, [4100, 10]],
])('the options %o apply', async (options, size) => {
  expect(await sizeIn(o.docx(o.shown('a', 1, 2), LINK, PICTURE), options)).toEqual(size);
});

test('a thumbnail stays small', async () => {
  expect(await sizeIn(o.docx('', {}, { ...PICTURE, packageLinks: { t: 'thumbnail a.wmf' } }))).toEqual([256, 128]);
});

const placeholder = (...size) =>
  o.picture('a', size[0], size[1], { prefix: 'p', head: '<p:nvPicPr><p:nvPr><p:ph idx="7"/></p:nvPr></p:nvPicPr>' });
const nested = group('p', o.size(2, 1), o.size(1, 1), group('p', o.size(1, 1), o.size(4, 4), placeholder(2, 2)));
const background = '<p:cSld><p:bg><p:bgPr><a:blipFill><a:blip r:embed="a"/></a:blipFill></p:bgPr></p:bg></p:cSld>';

test.each([
  ['in nested groups', o.slide(nested), [300, 150]],
  ['in a placeholder', o.slide(placeholder()), [450, 75]],
  ['as its background', o.part('p:sld', background), [1200, 900]],
])('a picture that a slide shows %s', async (_, slide, size) => {
  const members = {
    'ppt/slides/slide1.xml': slide,
    'ppt/slides/_rels/slide1.xml.rels': o.relationships({ ...LINK, l: 'slideLayout ../layout.xml' }),
    'ppt/layout.xml': o.slide(placeholder(1.5, 0.25)),
  };
  expect(await sizeIn(o.pptx([1], { ...members, ...PICTURE }))).toEqual(size);
});

const corner = (name, column, row, offset = 0) =>
  `<${name}><xdr:col>${column}</xdr:col><xdr:colOff>${offset}</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></${name}>`;
/** Two columns of an inch and one of 64 pixels, less a sixth of an inch; a hidden row, one of an inch, and 18 points. */
const CELLS = corner('from', 1, 1, 152_400) + corner('to', 4, 4);
const GRID =
  '<sheetFormatPr defaultRowHeight="18"/><cols><col min="1" max="3" width="13.7143"/></cols>' +
  '<sheetData><row r="1" ht="99"/><row r="2" hidden="1"/><row ht="72"><c><v>1</v></c></row></sheetData>';
const anchored = (kind, place, ...size) =>
  `<xdr:${kind}>${place}${o.picture('a', size[0], size[1], { prefix: 'xdr' })}</xdr:${kind}>`;

test.each([
  ['between cells', anchored('twoCellAnchor', CELLS), [750, 375]],
  ['between cells, at about its stated size', anchored('twoCellAnchor', CELLS, 2.4, 1.2), [720, 360]],
  ['between cells, far from its stated size', anchored('twoCellAnchor', CELLS, 0.5, 0.5), [750, 375]],
  ['at one cell', anchored('oneCellAnchor', `<xdr:ext ${o.size(1, 1)}/>`), [300, 300]],
])('a picture that a sheet shows %s', async (_, anchor, size) => {
  const drawing = { 'xl/d.xml': o.part('xdr:wsDr', anchor), 'xl/_rels/d.xml.rels': o.relationships(LINK) };
  expect(await sizeIn(o.xlsx(GRID, { d: 'drawing ../d.xml' }, { ...drawing, ...PICTURE }))).toEqual(size);
});

test("a sheet's object, and its VML that is not well-formed", async () => {
  const object = `<oleObjects><oleObject><objectPr r:id="a"><anchor>${CELLS}</anchor></objectPr></oleObject></oleObjects>`;
  expect(await sizeIn(o.xlsx(GRID + object, LINK, PICTURE))).toEqual([750, 375]);
  const shapes = o.part('xml', '<div>a<br>b</div>', o.vmlShape('a').replace('r:id', 'o:relid'));
  const legacy = { 'xl/v.vml': shapes, 'xl/_rels/v.vml.rels': o.relationships(LINK) };
  expect(await sizeIn(o.xlsx('', { v: 'vmlDrawing ../v.vml' }, { ...legacy, ...PICTURE }))).toEqual([300, 150]);
});

test('an OpenDocument frame is cropped in lengths of the picture itself, whose physical size the PNG keeps', async () => {
  const styles =
    '<style:style style:name="framed" style:family="graphic" style:parent-style-name="cut"/>' +
    '<style:style style:name="cut" style:family="graphic"><style:graphic-properties fo:clip="rect(0in, 25px, 0in, 25px)"/></style:style>';
  const { data, members } = await rewrite(o.odt(o.frame(o.odfImage('a.wmf')), PICTURE, { styles }));
  expect(members).toMatchObject([{ width: 600, height: 150 }]);
  const png = o.membersOf(data)['a.png'];
  const [x, y] = [4, 8].map((offset) => png.readUInt32BE(png.indexOf('pHYs') + offset) * 0.0254);
  expect([(600 / x) * 96, (150 / y) * 96].map(Math.round)).toEqual([100, 50]);
});
