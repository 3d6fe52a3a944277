import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync, inflateSync } from 'node:zlib';
import jpeg from 'jpeg-js';
import { expect } from 'vitest';
import { convert } from '../../src/index.ts';
import { compoundFile, equationStorage } from './compound.ts';
import { dib } from './dib.ts';
import { e, emf } from './emf.ts';
import { mt } from './mtef.ts';
import { docx, oleObject, paragraph, run, shown } from './office.ts';
import { RED, readPicture } from './picture.ts';
import { et, wt } from './text.ts';
import { wmf } from './wmf.ts';

export const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));

const [BI_JPEG, SHIFTJIS_CHARSET, OEM_CHARSET] = [4, 128, 255];
const photo = jpeg.encode({ width: 8, height: 8, data: Buffer.alloc(8 * 8 * 4, 200) }).data;
const rows = Array(8).fill(Array(8).fill(0));

export const written = (text, face = 'Arial') => emf([et.plain(), et.font(face, -20), et.textOut(5, 50, text)]);
export const SHAPES = emf([e.brush(RED), e.ellipse(10, 10, 90, 60)]);
export const FRACTION = compoundFile(equationStorage(mt.equation(mt.frac('a', 'b'))));
export const PAPER = docx(
  shown('a') + paragraph(run(oleObject('e', 'b'))),
  { a: 'image a.emf', b: 'image b.emf', e: 'oleObject e.bin' },
  { 'word/b.emf': SHAPES, 'word/a.emf': written('Hello'), 'word/e.bin': FRACTION },
);

/** Between them they need everything that is loaded late: [name, metafile, options]. */
export const LAZY_CASES = [
  ['shapes', SHAPES, {}],
  ['gzip', gzipSync(SHAPES), { background: 'teal' }],
  ['the rasteriser', SHAPES, { format: 'png' }],
  ['a font', written('Hello'), {}],
  ['East Asian text', written('漢字かな한글'), {}],
  ['Arabic', written('مرحبا abc'), { format: 'png' }],
  ['dingbats', written('\uf028\uf04a', 'Webdings'), {}],
  [
    'a DOS code page',
    wmf([wt.plain(), wt.font('Arial', -20, { charset: OEM_CHARSET }), wt.textOut(5, 50, '\x82\xe1')]),
    {},
  ],
  [
    'a JPEG inside',
    emf(e.stretchDib(dib(rows, { compression: BI_JPEG, bitCount: 0, bits: photo }), [0, 0, 80, 80])),
    { format: 'png' },
  ],
  ['JPEG output', SHAPES, { format: 'jpeg' }],
  [
    'a double-byte code page',
    wmf([wt.plain(), wt.font('MS Gothic', -20, { charset: SHIFTJIS_CHARSET }), wt.textOut(5, 50, '\x93\xfa\x96\x7b')]),
    {},
  ],
  ['PDF output', written('Hello 漢字'), { format: 'pdf' }],
  ['LaTeX', FRACTION, { format: 'latex' }],
  ['MathML', FRACTION, { format: 'mathml' }],
];

const objectsOfPdf = (bytes) =>
  Buffer.from(bytes)
    .toString('latin1')
    .replace(/\nxref\n.*|\/Length \d+/gs, '')
    .replace(/(?<=\nstream\n)x.*?(?=\nendstream)/gs, (data) =>
      inflateSync(Buffer.from(data, 'latin1')).toString('latin1'),
    );

/** Hosts deflate differently, and their rasterisers round differently. */
export async function expectAsInNode(data, metafile, options) {
  const expected = await convert(metafile, { ...options, systemFonts: false });
  expect(expected.warnings).toEqual([]);
  const decode = { png: readPicture, jpeg: jpeg.decode }[options.format];
  const textOf = options.format === 'pdf' ? objectsOfPdf : (bytes) => Buffer.from(bytes).toString();
  if (!decode) return expect(textOf(data)).toBe(textOf(expected.data));
  const [ours, theirs] = [data, expected.data].map((bytes) => decode(Buffer.from(bytes)).data);
  expect(ours.length).toBe(theirs.length);
  expect(ours.filter((value, i) => Math.abs(value - theirs[i]) > 2).length).toBe(0);
}

/** A temporary folder, and how to remove it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'metaconv-'));
  return [folder, () => rmSync(folder, { recursive: true, force: true })];
}

/** Copies the built package into an app, as npm would. */
export function installInto(app) {
  for (const part of ['package.json', 'dist', 'fonts'])
    cpSync(join(PACKAGE, part), join(app, 'node_modules/metaconv', part), { recursive: true });
}
