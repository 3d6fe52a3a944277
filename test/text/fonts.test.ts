import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { convert, inspect } from '../../src/index.ts';
import { EmfPlus } from '../../src/metafile/emfplus/records/record-types.ts';
import { FontLibrary } from '../../src/text/font-library.ts';
import { i32 } from '../support/bytes.ts';
import { emf } from '../support/emf.ts';
import { emfPlus, p, plusRecord } from '../support/emfplus.ts';
import { draw, svgOf } from '../support/picture.ts';
import { Eto, et, textsIn } from '../support/text.ts';

const dejaVu = (name) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
const root = mkdtempSync(join(tmpdir(), 'metaconv-fonts-'));
afterAll(() => rmSync(root, { recursive: true }));

function folder(name) {
  mkdirSync(join(root, name), { recursive: true });
  return join(root, name);
}

const saying = (name, text = 'Hi', font = {}, more = {}) =>
  emf([et.plain(), et.font(name, -40, font), et.textOut(5, 50, text, more)], { width: 300 });
const drawnWith = async (metafile, options) =>
  (await inspect(metafile, { systemFonts: false, ...options })).fonts[0].drawnWith;

test('Latin, Cyrillic, Greek and a formula are drawn with no system fonts', async () => {
  const lines = [
    ['Arial', 'Café'],
    ['Calibri', 'Привет'],
    ['Cambria', 'Γειά'],
    ['Symbol', '\xe5a\xa3\xa5'],
  ];
  const records = lines.map(([name, text], i) => [et.font(name, -30), et.textOut(5, 40 * i, text)]);
  const metafile = emf(records, { width: 200, height: 160 });
  const picture = await draw(metafile, { systemFonts: false });
  expect(picture.warnings).toEqual([]);
  for (const i of lines.keys())
    expect(picture.row(40 * i + 20).filter((color) => color < 0x800000).length).toBeGreaterThan(10);
  const svg = await svgOf(metafile, { systemFonts: false });
  expect(textsIn(svg)).toEqual(['Café', 'Привет', 'Γειά', '∑α≤∞']);
});

test.each([
  ['ARIAL', 'Arimo'],
  ['Helvetica', 'Arimo'],
  ['TimesNewRomanPS-BoldMT', 'Tinos'],
  ['Courier', 'Cousine'],
  ['Calibri Light', 'Carlito'],
  ['Cambria', 'Caladea'],
  ['Segoe UI', 'Arimo'],
  ['Verdana', 'DejaVu Sans'],
  ['Consolas', 'Cousine'],
  ['Unheard Of Mono', 'Cousine'],
])('%s is drawn with %s, without a warning', async (name, family) => {
  const { fonts, warnings } = await inspect(saying(name), { systemFonts: false });
  expect({ fonts, warnings }).toEqual({ fonts: [{ name, drawnWith: family }], warnings: [] });
});

test('an unknown face goes by the family that the file states', async () => {
  expect(await drawnWith(saying('Unheard Of', 'Hi', { family: 0x10 }))).toBe('Tinos');
});

test('a narrow face is drawn narrow', async () => {
  const rightOf = async (name) => (await draw(saying(name, 'HHHHHHHH'))).boundsOf()[2] - 5;
  expect((await rightOf('Arial Narrow')) / (await rightOf('Arial'))).toBeCloseTo(0.82, 1);
});

test('a missing glyph comes from another bundled font, or says what to install', async () => {
  expect((await draw(saying('Cambria', '∮ب✈'))).warnings).toEqual([]);
  expect((await draw(saying('Arial', '𠀀'))).warnings).toMatchObject([
    { code: 'missing-glyph', message: expect.stringContaining('fonts-noto-cjk') },
  ]);
});

test('a font folder is searched in depth, for names and for missing glyphs', async () => {
  const fontDir = folder('deep');
  copyFileSync(dejaVu('DejaVuSerif'), join(folder('deep/er'), 'any.ttf'));
  symlinkSync(fontDir, join(fontDir, 'circle'), 'junction');
  expect(await drawnWith(saying('dejavu serif'), { fontDir })).toBe('DejaVu Serif');
  const onlyInDejaVuSerif = saying('Arial', '\uf6d1');
  expect((await draw(onlyInDejaVuSerif)).warnings).toHaveLength(1);
  expect((await draw(onlyInDejaVuSerif, { fontDir })).warnings).toEqual([]);
});

test('a conversion does not depend on the fonts of an earlier one', async () => {
  const fontDir = folder('changing');
  const before = await svgOf(saying('DejaVu Serif'), { fontDir, text: 'outlines' });
  copyFileSync(dejaVu('DejaVuSerif'), join(fontDir, 'new.ttf'));
  expect(await svgOf(saying('DejaVu Serif'), { fontDir, text: 'outlines' })).not.toBe(before);
  expect(await svgOf(saying('DejaVu Serif'), { text: 'outlines' })).toBe(before);
});

test("the original's own font draws its glyph indexes", async () => {
  const fontDir = folder('indexes');
  copyFileSync(dejaVu('DejaVuSerif'), join(fontDir, 'serif.ttf'));
  const indexed = await draw(saying('DejaVu Serif', [43, 166], {}, { options: Eto.GlyphIndex }), { fontDir });
  expect(indexed.warnings).toEqual([]);
  expect(indexed.data.equals((await draw(saying('DejaVu Serif', 'Hä'), { fontDir })).data)).toBe(true);
});

test('the font map takes a family or a file', async () => {
  expect(await drawnWith(saying('Arial'), { fontMap: { arial: 'Times New Roman' } })).toBe('Tinos');
  expect(await drawnWith(saying('Arial'), { fontMap: { Arial: dejaVu('DejaVuSansMono') } })).toBe('DejaVu Sans Mono');
  expect(textsIn(await svgOf(saying('Old Greek', 'a'), { fontMap: { 'Old Greek': 'Symbol' } }))).toEqual(['α']);
});

test('a face name is never taken for a path', async () => {
  copyFileSync(dejaVu('DejaVuSerif'), join(root, 'a.ttf'));
  const name = join(root, 'a.ttf');
  expect(new FontLibrary({ systemFonts: false }).face({ name }).source.drawnWith).toBe('Arimo');
});

test('damaged font files are passed over', async () => {
  const fontDir = folder('damaged');
  const font = readFileSync(dejaVu('DejaVuSerif'));
  writeFileSync(join(fontDir, 'empty.ttf'), '');
  writeFileSync(join(fontDir, 'cut.ttf'), font.subarray(0, 5000));
  writeFileSync(join(fontDir, 'noise.ttc'), Buffer.concat([Buffer.from('ttcf'), Buffer.alloc(99, 0xff)]));
  expect(await drawnWith(saying('DejaVu Serif'), { fontDir })).toBe('Tinos');
});

test.each([
  { fontDir: join(root, 'absent') },
  { fontMap: { Arial: join(root, 'absent.ttf') } },
  { fontMap: { Arial: 1 } },
])('font options that cannot work are refused', (options) =>
  expect(convert(saying('Arial'), options)).rejects.toMatchObject({ code: 'invalid-option' }),
);

test('a font map that names a family which is nowhere gets a warning', async () => {
  const warningsOf = async (target) => (await draw(saying('Arial'), { fontMap: { Arial: target } })).warnings;
  expect(await warningsOf('Nonesuch')).toMatchObject([
    { code: 'approximated', message: expect.stringContaining('Nonesuch') },
  ]);
  for (const family of ['Tinos', 'DejaVu Sans', 'Georgia']) expect(await warningsOf(family)).toEqual([]);
});

test('a missing glyph is still reported after falling back to the GDI half of a dual file', async () => {
  const broken = plusRecord(EmfPlus.DrawPath, 9, i32(9));
  const plus = [p.font(20, { name: 'Arial' }), p.string('𠀀', [0, 0, 90, 90]), broken];
  const { warnings } = await draw(emfPlus([plus, et.font('Arial', -20), et.textOut(0, 0, '𠀀')], { dual: true }));
  expect(warnings.map(({ code }) => code).sort()).toEqual(['fallback', 'missing-glyph']);
});

test('half of a surrogate pair is reported as such, not as a font to install', async () => {
  expect((await draw(saying('Arial', 'a\ud83d'))).warnings).toMatchObject([
    { message: expect.stringContaining('half') },
  ]);
});
