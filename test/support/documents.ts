// Pictures to put into documents, writers of RTF and spool files, and what the readers make of a document.
import { equationsInDocument, metafilesInDocument } from '../../src/documents/document.ts';
import { equationData } from '../../src/documents/ole/equation.ts';
import { convert } from '../../src/index.ts';
import { i32, join } from './bytes.ts';
import { e, emf } from './emf.ts';
import { w, wmf } from './wmf.ts';

const LABEL = /<(\w+)>/;
const labelled = (label) => Buffer.from(`<${label}>`);

/** As containers keep it, without a placeable header. `label` lies behind its end, and tells it from others. */
export const bareWmf = (label, padding = 0) =>
  join(
    wmf([w.window(0, 0, 40, 40), w.box(0xff0000, 0, 0, 20, 40)], { placeable: false }),
    Buffer.alloc(padding),
    labelled(label),
  );

/** 100 pixels square. */
export const smallEmf = (label) => join(emf(e.box(0x0000ff, 0, 0, 50, 100)), labelled(label));

export const rtf = (...body) => Buffer.from(`{\\rtf1\\ansi ${body.join('')}}`, 'latin1');
export const hex = (bytes) => bytes.toString('hex').replace(/.{61}/g, '$&\r\n');
export const pict = (metafile, words = '\\picwgoal2880\\pichgoal1440') =>
  `{\\pict${metafile.includes(' EMF') ? '\\emfblip' : '\\wmetafile8'}${words} ${hex(metafile)}}`;
export const rtfObject = (data, result = '') => `{\\object\\objemb{\\*\\objdata ${hex(data)}}{\\result ${result}}}`;

export function spool(pages) {
  const record = (type, data) => [i32(type, data.length), data];
  const records = pages.map((page, i) => [
    record(i % 2 ? 1 : 12, page),
    record(3, Buffer.alloc(8)),
    record(13, i32(0, 0)),
  ]);
  return join(i32(0x10000, 20, 16, 0), Buffer.from('a\0', 'utf16le'), records);
}

function described({ name, read }, describe) {
  try {
    return `${name} ${describe(Buffer.from(read()))}`;
  } catch (error) {
    return `${name} ${error.code}: ${error.message}`;
  }
}

const labelOf = (bytes) => LABEL.exec(bytes.toString('latin1').slice(-20))?.[1];

/** A line for each member: its name, and its label or its error. */
export const listing = (document) => metafilesInDocument(document).map((member) => described(member, labelOf));

/** A line for each formula: its name, its label and the name of its picture. */
export const equationListing = (document) =>
  equationsInDocument(document).map((member) => {
    const text = (bytes) => labelOf(bytes) ?? Buffer.from(equationData(bytes).subarray(5)).toString();
    return `${described(member, text)} ${member.picture}`;
  });

/** In pixels, as they are drawn. */
export async function sizesIn(document) {
  const pictures = metafilesInDocument(document).map(({ read }) => convert(read(), { systemFonts: false }));
  return (await Promise.all(pictures)).map(({ width, height }) => [width, height]);
}
