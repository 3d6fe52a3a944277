// Writers of small Office Open XML and OpenDocument files. Sizes are in inches.
import { unzipSync, zipSync } from 'fflate';
import { SaxesParser } from 'saxes';

const EMUS_PER_INCH = 914_400;
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const DRAWING = 'http://schemas.openxmlformats.org/drawingml/2006';
const TYPE = 'application/vnd.openxmlformats-officedocument';
const NAMESPACES = Object.entries({
  w: 'http://schemas.openxmlformats.org/wordprocessingml/2006/main',
  p: 'http://schemas.openxmlformats.org/presentationml/2006/main',
  r: `${OFFICE}/relationships`,
  a: `${DRAWING}/main`,
  wp: `${DRAWING}/wordprocessingDrawing`,
  pic: `${DRAWING}/picture`,
  xdr: `${DRAWING}/spreadsheetDrawing`,
  wps: 'http://schemas.microsoft.com/office/word/2010/wordprocessingShape',
  wpg: 'http://schemas.microsoft.com/office/word/2010/wordprocessingGroup',
  mc: 'http://schemas.openxmlformats.org/markup-compatibility/2006',
  v: 'urn:schemas-microsoft-com:vml',
  o: 'urn:schemas-microsoft-com:office:office',
})
  .map(([prefix, namespace]) => ` xmlns:${prefix}="${namespace}"`)
  .join('');

/** Members are text or bytes; an undefined one is left out. */
export function archive(members) {
  const present = Object.entries(members).filter(([, content]) => content !== undefined);
  const files = present.map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { mtime: new Date(2020, 1, 2) }));
}

export const membersOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, content]) => [name, Buffer.from(content)]));

/** A root element that declares every prefix of these writers. */
export const part = (root, ...content) =>
  `<?xml version="1.0"?>\n<${root}${NAMESPACES}>${content.flat().join('')}</${root}>`;

/** From `{ id: 'kind target' }`. */
export function relationships(links) {
  const list = Object.entries(links).map(([id, link]) => {
    const [, kind, target] = /^(\S+) (.*)$/.exec(link);
    const mode = target.includes('://') ? ' TargetMode="External"' : '';
    return `<Relationship Id="${id}" Type="${OFFICE}/relationships/${kind}" Target="${target}"${mode}/>`;
  });
  return `<Relationships xmlns="${PACKAGE}/relationships">${list.join('')}</Relationships>`;
}

function ooxml(main, mainType, content, links, { types = '', packageLinks = {}, ...members }) {
  const defaults = {
    rels: 'application/vnd.openxmlformats-package.relationships+xml',
    xml: 'application/xml',
    wmf: 'image/x-wmf',
    emf: 'image/x-emf',
    bin: `${TYPE}.oleObject`,
  };
  const byExtension = Object.entries(defaults).map(([e, type]) => `<Default Extension="${e}" ContentType="${type}"/>`);
  const ofMain = `<Override PartName="/${main}" ContentType="${TYPE}.${mainType}.main+xml"/>`;
  return archive({
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types">${byExtension.join('')}${ofMain}${types}</Types>`,
    '_rels/.rels': relationships({ main: `officeDocument ${main}`, ...packageLinks }),
    [main]: content,
    [`${main.replace('/', '/_rels/')}.rels`]: relationships(links),
    ...members,
  });
}

/** Beside members, `members` may hold `types`, more markup for the content types, and `packageLinks`. */
export const docx = (body, links = {}, members = {}) =>
  ooxml(
    'word/document.xml',
    'wordprocessingml.document',
    part('w:document', '<w:body>', body, '</w:body>'),
    links,
    members,
  );

/** `slides` gives the number of each slide part, in the order in which they are shown. */
export function pptx(slides, members) {
  const list = slides.map((n) => `<p:sldId id="${255 + n}" r:id="s${n}"/>`);
  const content = part('p:presentation', '<p:sldIdLst>', list, '</p:sldIdLst>', `<p:sldSz ${size(4, 3)}/>`);
  const links = Object.fromEntries(slides.toSorted().map((n) => [`s${n}`, `slide slides/slide${n}.xml`]));
  return ooxml('ppt/presentation.xml', 'presentationml.presentation', content, links, members);
}

export const slide = (...shapes) => part('p:sld', '<p:cSld><p:spTree>', ...shapes, '</p:spTree></p:cSld>');

export const xlsx = (sheet, links, members) =>
  ooxml(
    'xl/workbook.xml',
    'spreadsheetml.sheet',
    part('workbook', '<sheets><sheet r:id="s"/></sheets>'),
    { s: 'worksheet worksheets/sheet1.xml' },
    {
      'xl/worksheets/sheet1.xml': part('worksheet', sheet),
      'xl/worksheets/_rels/sheet1.xml.rels': relationships(links),
      ...members,
    },
  );

export const size = (width, height) => `cx="${width * EMUS_PER_INCH}" cy="${height * EMUS_PER_INCH}"`;
export const paragraph = (...content) => `<w:p>${content.join('')}</w:p>`;
export const run = (...content) => `<w:r>${content.join('')}</w:r>`;
export const text = (words) => `<w:t xml:space="preserve">${words}</w:t>`;
export const alternatives = (choice, fallback) =>
  `<mc:AlternateContent><mc:Choice Requires="wps">${choice}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`;

/** A DrawingML picture; without a width it states no size. */
export function picture(id, width, height, { prefix = 'pic', fill = '', head = '' } = {}) {
  const transform = width === undefined ? '' : `<a:xfrm><a:ext ${size(width, height)}/></a:xfrm>`;
  const blip = `<${prefix}:blipFill><a:blip r:embed="${id}"/>${fill}</${prefix}:blipFill>`;
  return `<${prefix}:pic>${head}${blip}<${prefix}:spPr>${transform}</${prefix}:spPr></${prefix}:pic>`;
}

export const inline = (width, height, content) =>
  `<w:drawing><wp:inline><wp:extent ${size(width, height)}/><a:graphic><a:graphicData>${content}</a:graphicData></a:graphic></wp:inline></w:drawing>`;

/** A paragraph that shows one picture. */
export const shown = (id, width = 1, height = 0.5, options = {}) =>
  paragraph(run(inline(width, height, picture(id, width, height, options))));

export const vmlShape = (id, style = 'width:72pt;height:36pt', crop = '') =>
  `<v:shape id="shape-${id}" type="#_x0000_t75" style="${style}"><v:imagedata r:id="${id}" ${crop}/></v:shape>`;

export const oleObject = (objectId, pictureId, { progId = 'Equation.DSMT4', before = '', style } = {}) =>
  `<w:object>${before}${vmlShape(pictureId, style)}<o:OLEObject Type="Embed" ProgID="${progId}" ShapeID="shape-${pictureId}" r:id="${objectId}"/></w:object>`;

const ODF = 'urn:oasis:names:tc:opendocument:xmlns';
const ODF_NAMESPACES = `xmlns:office="${ODF}:office:1.0" xmlns:draw="${ODF}:drawing:1.0" xmlns:style="${ODF}:style:1.0" xmlns:svg="${ODF}:svg-compatible:1.0" xmlns:fo="${ODF}:xsl-fo-compatible:1.0" xmlns:xlink="http://www.w3.org/1999/xlink"`;

export const odfContent = (body, styles = '') =>
  `<office:document-content ${ODF_NAMESPACES}><office:automatic-styles>${styles}</office:automatic-styles><office:body>${body}</office:body></office:document-content>`;

export const frame = (content, width = 1, height = 0.5) =>
  `<draw:frame draw:style-name="framed" svg:width="${width}in" svg:height="${height * 2.54}cm">${content}</draw:frame>`;
export const odfImage = (href, more = '') => `<draw:image xlink:href="${href}"${more}/>`;

/** The manifest lists every member; `listed` is markup for inside each of its entries. */
export function odt(body, members, { styles = '', listed = '' } = {}) {
  const all = { 'content.xml': odfContent(body, styles), ...members };
  const entries = Object.keys(all).map(
    (name) =>
      `<manifest:file-entry manifest:full-path="${name}" manifest:media-type="">${listed}</manifest:file-entry>`,
  );
  return archive({
    mimetype: 'application/vnd.oasis.opendocument.text',
    'META-INF/manifest.xml': `<manifest:manifest xmlns:manifest="${ODF}:manifest:1.0">${entries.join('')}</manifest:manifest>`,
    ...all,
  });
}

/** Throws unless it is well-formed XML in which every prefix is declared. */
export const checkXml = (content) => void new SaxesParser({ xmlns: true }).write(String(content)).close();
