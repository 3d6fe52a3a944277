import { expect, test } from 'vitest';
import { emf } from '../support/emf.ts';
import { draw, drawSvg, svgOf, WHITE } from '../support/picture.ts';
import { et, positionsIn, textsIn, wt } from '../support/text.ts';
import { wmf } from '../support/wmf.ts';

const SYMBOL_CHARSET = 2;
const SIZE = { width: 400, height: 400 };
const inFace = (name, height, ...records) =>
  wmf([wt.plain(), wt.font(name, height, { charset: SYMBOL_CHARSET }), records], SIZE);
const isDark = (color) => color >> 16 < 0x60;

test.each([
  ['Symbol', 'a\xa3\xe5\xf2fj', 'α≤∑∫ϕφ'],
  ['Euclid Symbol', 'p=', 'π='],
  ['MT Extra', 'KLMOU\xa1', '…⋯⋮⋱∪ℝ'],
  ['Euclid Math One', 'L', 'ℒ'],
  ['Euclid Math Two', 'Z', 'ℤ'],
  ['Euclid Fraktur', 'g', '𝔤'],
  ['Fences', 'afchnsz', '()(){}∫'],
  ['Wingdings', '\xfc', '✓'],
  ['Wingdings 2', 'R', '☑'],
  ['Wingdings 3', 'p', '▲'],
  ['Webdings', 'a', '✔'],
  ['Marlett', 'a', '✓'],
  ['Monotype Sorts', '4H', '✔★'],
])('%s is drawn and spelled in Unicode', async (name, bytes, text) => {
  const metafile = inFace(name, -40, wt.textOut(10, 60, bytes));
  expect(textsIn(await svgOf(metafile))).toEqual([text]);
  const { boundsOf, warnings } = await draw(metafile);
  expect(boundsOf()[0]).toBeLessThan(30);
  expect(warnings).toEqual([]);
});

test.each(['Symbol', 'Wingdings', 'Wingdings 2', 'Wingdings 3', 'Webdings'])('%s lacks no glyph', async (name) => {
  const bytes = Array.from({ length: 224 }, (_, i) => 32 + i);
  expect((await draw(inFace(name, -2, wt.textOut(0, 9, bytes)))).warnings).toEqual([]);
});

test('Unicode text reaches a symbol by its byte or at U+F000, under any charset', async () => {
  expect(textsIn(await svgOf(emf([et.font('Symbol', -20, { charset: 1 }), et.textOut(0, 0, 'a\uf061')])))).toEqual([
    'αα',
  ]);
});

test("Symbol keeps the original's widths", async () => {
  const svg = await svgOf(inFace('Symbol', -100, wt.textOut(0, 99, 'a=\xe5b')), { text: 'text' });
  expect(positionsIn(svg).map(Math.round)).toEqual([0, 63, 118, 189]);
});

test.each([
  ['parenthesis', '\xe6\xe7\xe8'],
  ['closing parenthesis', '\xf6\xf7\xf8'],
  ['bracket', '\xe9\xea\xeb'],
  ['brace', '\xec\xed\xef\xee'],
  ['integral', '\xf3\xf4\xf5'],
])('a tall %s has no gap', async (_, pieces) => {
  const metafile = inFace(
    'Symbol',
    -90,
    [...pieces].map((piece, i) => wt.textOut(50, 95 + 87 * i, piece)),
  );
  for (const { boundsOf, row } of [await draw(metafile), await drawSvg(metafile)]) {
    const [, top, , bottom] = boundsOf(isDark);
    expect(bottom - top).toBeGreaterThan(85 * pieces.length);
    for (let y = top; y < bottom; y++) expect(row(y).some(isDark)).toBe(true);
  }
});

test.each(['FGH', 'IJK', 'LMN', 'OPQ', 'RS|T', 'XYZ'])('the pieces %s of Fences make one slim sign', async (pieces) => {
  const stack = [...pieces].map((piece, i) => wt.textOut(50, 100 + 96 * i, piece));
  const { boundsOf, row, warnings } = await draw(wmf([wt.plain(), wt.font('Fences', -200), stack], SIZE));
  const [left, top, right, bottom] = boundsOf(isDark);
  expect(right - left).toBeLessThan(60);
  expect(bottom - top).toBeGreaterThan(90 * pieces.length);
  for (let y = top; y < bottom; y++) expect(row(y).some(isDark)).toBe(true);
  expect(warnings).toEqual([]);
});

test.each([
  ['Euclid Math Two', 'Z'],
  ['MT Extra', '\xa2'],
])('a double-struck letter of %s stays light in bold', async (name, letter) => {
  const inWeight = (bold) =>
    svgOf(wmf([wt.font(name, -90, { charset: SYMBOL_CHARSET, bold }), wt.textOut(0, 0, letter)]), { text: 'outlines' });
  expect(await inWeight(true)).toContain('ℤ');
  expect(await inWeight(true)).toBe(await inWeight(false));
});

test.each(['14243', '64748', 'suur'])('the wide sign %s has no gap', async (pieces) => {
  const { boundsOf, column } = await draw(inFace('MT Extra', -120, wt.textOut(10, 99, pieces)));
  const [left, , right] = boundsOf(isDark);
  expect(right - left).toBeGreaterThan(150);
  for (let x = left; x < right; x++) expect(column(x).some(isDark)).toBe(true);
});

test('a dot accent on the baseline of a letter sits over it', async () => {
  const [left, , right, bottom] = (await draw(inFace('MT Extra', -100, wt.textOut(0, 100, '&')))).boundsOf();
  expect(left).toBeGreaterThan(5);
  expect(right).toBeLessThan(35);
  expect(bottom).toBeLessThan(54);
});

test('bold and italic are made up for a face that has neither', async () => {
  const bar = (style) =>
    draw(
      wmf([wt.plain(), wt.font('Symbol', -200, { charset: SYMBOL_CHARSET, ...style }), wt.textOut(50, 200, '|')], SIZE),
    );
  const [plain, bold, italic] = await Promise.all([{}, { bold: true }, { italic: true }].map(bar));
  expect(bold.row(150).filter(isDark).length).toBeGreaterThan(plain.row(150).filter(isDark).length + 4);
  expect(italic.row(80).findIndex(isDark)).toBeGreaterThan(italic.row(200).findIndex(isDark) + 20);
});

test('an unknown symbol face and an unknown symbol are warned about', async () => {
  expect((await draw(inFace('Unheard Of', -20, wt.textOut(0, 50, 'a')))).warnings).toMatchObject([
    { code: 'approximated' },
  ]);
  expect((await draw(inFace('MT Extra', -20, wt.textOut(0, 50, '!')))).warnings).toMatchObject([
    { code: 'missing-glyph' },
  ]);
});

test('wide punctuation needs no East Asian font', async () => {
  const { warnings, column, boundsOf } = await draw(emf([et.plain(), et.font('SimSun', -80), et.textOut(0, 80, '（')]));
  expect(warnings).toEqual([]);
  expect(boundsOf()[2]).toBeLessThanOrEqual(80);
  expect(column(30).every((color) => color === WHITE)).toBe(true);
});
