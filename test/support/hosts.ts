import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import jpeg from 'jpeg-js';
import { expect } from 'vitest';
import { convert } from '../../src/index.ts';
import { dib } from './dib.ts';
import { e, emf } from './emf.ts';
import { RED, readPicture } from './picture.ts';
import { et, wt } from './text.ts';
import { wmf } from './wmf.ts';

export const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));

const [BI_JPEG, OEM_CHARSET] = [4, 255];
const photo = jpeg.encode({ width: 8, height: 8, data: Buffer.alloc(8 * 8 * 4, 200) }).data;
const rows = Array(8).fill(Array(8).fill(0));

export const written = (text, face = 'Arial') => emf([et.plain(), et.font(face, -20), et.textOut(5, 50, text)]);
export const SHAPES = emf([e.brush(RED), e.ellipse(10, 10, 90, 60)]);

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
];

/** Hosts deflate differently, and their rasterisers round differently. */
export async function expectAsInNode(data, metafile, options) {
  const expected = await convert(metafile, { ...options, systemFonts: false });
  expect(expected.warnings).toEqual([]);
  const decode = { png: readPicture, jpeg: jpeg.decode }[options.format];
  if (!decode) return expect(Buffer.from(data).toString()).toBe(Buffer.from(expected.data).toString());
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
