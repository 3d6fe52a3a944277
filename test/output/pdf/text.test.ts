import { expect, test } from 'vitest';
import { e, emf } from '../../support/emf.ts';
import { brush, emfPlus, p } from '../../support/emfplus.ts';
import { lettersIn, outlineOf, pdfOf, textIn } from '../../support/pdf.ts';
import { BLUE, draw, RED } from '../../support/picture.ts';
import { et } from '../../support/text.ts';

const page = (...records) => emf([et.plain(), records], { width: 300, height: 300 });
const arial = et.font('Arial', -20);

test.each([
  ['Arial', 'Two words (a) \\ <b>', 'Two words (a) \\ <b>'],
  ['Times New Roman', 'Осадки βροχή 𝒜', 'Осадки βροχή 𝒜'],
  ['SimSun', '中文 かな 한국', '中文 かな 한국'],
  ['Symbol', Buffer.from('a\xa3\xe5', 'latin1'), 'α≤∑'],
  ['Arial', 'שלום', 'םולש'],
  ['Arial', 'سلام', 'مالس'],
])('%s text %s is spelt from left to right', async (face, text, spelt) => {
  const font = et.font(face, -20, { charset: face === 'Symbol' ? 2 : 0 });
  expect(textIn((await pdfOf(page(font, et.textOut(10, 50, text)))).marks)).toBe(spelt);
});

test.each([
  ['plain', et.font('Times New Roman', -40), 'Quartz'],
  ['narrowed', et.font('Arial', -40, { width: 8, italic: true }), 'Quartz'],
  ['slanting', et.font('Arial', -40, { angle: 30 }), 'Quartz'],
  ['vertical', et.font('@MS Mincho', -40, { angle: 270, charset: 128 }), '縦書き'],
  ['squeezed', et.font('Unknown Face', -40), 'Wimp', { dx: [22, 12, 20, 22] }],
])('the embedded outlines of %s text lie where the PNG has its ink', async (_, font, text, more) => {
  const file = page(font, et.textOut(100, 120, text, more));
  const boxes = lettersIn((await pdfOf(file)).marks).map((letter) => outlineOf(letter).bbox);
  const edge = (pick, name) => pick(...boxes.map((box) => box[name]));
  const edges = [edge(Math.min, 'minX'), edge(Math.min, 'minY'), edge(Math.max, 'maxX'), edge(Math.max, 'maxY')];
  for (const [i, inked] of (await draw(file)).boundsOf().entries())
    expect(Math.abs(edges[i] - inked)).toBeLessThan(1.2);
});

test('each letter is at its step, and a font holds each glyph once', async () => {
  const { marks } = await pdfOf(page(arial, et.textOut(10, 50, 'abab', { dx: [30, 41, 25, 20] })));
  const letters = lettersIn(marks);
  expect(letters.map(({ x }) => x)).toEqual([10, 40, 81, 106].map((x) => expect.closeTo(x, 1)));
  expect(letters.map(({ code }) => code)).toEqual([1, 2, 1, 2]);
});

test.each([
  ['open', 14],
  ['it is', 14],
])('the letters of "%s", %d pixels apart, leave no gap that would end a word', async (text, step) => {
  const letters = lettersIn(
    (await pdfOf(page(arial, et.textOut(10, 50, text, { dx: Array(text.length).fill(step) })))).marks,
  );
  expect(letters).toHaveLength(text.length);
  for (let i = 1; i < letters.length; i++)
    if (text[i - 1] !== ' ') expect(Math.abs(letters[i].start - letters[i - 1].end)).toBeLessThan(0.1);
});

test('a vertical column is one line that runs down', async () => {
  const font = et.font('@MS Mincho', -20, { angle: 270, charset: 128 });
  const { marks } = await pdfOf(page(font, et.textOut(100, 20, '縦書き')));
  expect(marks).toMatchObject([{ line: { a: expect.closeTo(0), b: expect.closeTo(20) }, letters: { length: 3 } }]);
});

test('only a slanting line also states its text as a whole', async () => {
  const turned = (angle) => [et.font('Arial', -20, { angle }), et.textOut(100, 100, 'a) b')];
  const { marks } = await pdfOf(page(turned(45), turned(90), turned(0)));
  expect(marks.map(({ actualText }) => actualText)).toEqual(['\ufeffa) b', undefined, undefined]);
});

test('a face name cannot add syntax', async () => {
  const { ofSubtype, text } = await pdfOf(
    page(et.font('Arial)>>/JS(x#20', -20, { bold: true }), et.textOut(9, 50, 'a')),
  );
  expect(ofSubtype('/Type0')).toMatchObject([{ BaseFont: expect.stringMatching(/^\/[A-Z]{6}\+[A-Za-z0-9]+-Bold$/) }]);
  expect(text).not.toContain('/JS');
});

test('subsets of other glyphs have other names', async () => {
  const nameOf = async (text) => (await pdfOf(page(arial, et.textOut(9, 50, text)))).ofSubtype('/Type0')[0].BaseFont;
  expect(await nameOf('ab')).not.toBe(await nameOf('cd'));
});

test('a word too long for a glyph is drawn as a shape, and still spelt', async () => {
  const word = 'س'.repeat(40);
  const { marks } = await pdfOf(page(e.textColor(RED), et.font('Arial', -6), et.textOut(5, 50, word)));
  expect(textIn(marks)).toBe(word);
  expect(marks.at(-1)).toMatchObject({ operator: 'f', fill: { color: [255, 0, 0] } });
});

test('text in a hatch of two colours is there once', async () => {
  const { marks } = await pdfOf(
    emfPlus([p.font(20), p.string('ab', [0, 0, 90, 50], undefined, brush.hatch(4, RED, BLUE))]),
  );
  expect(marks.map(({ operator }) => operator)).toEqual(['TJ', 'f']);
  expect(textIn(marks)).toBe('ab');
});
