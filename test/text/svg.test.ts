import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emf } from '../support/emf.ts';
import { draw, drawSvg, svgOf } from '../support/picture.ts';
import { et, labelsIn, positionsIn, textsIn } from '../support/text.ts';

const SIZE = { width: 300 };
const saying = (name, text, more) => emf([et.plain(), et.font(name, -20), et.textOut(10, 50, text, more)], SIZE);
const formula = emf(
  [
    et.plain(),
    et.font('Times New Roman', -40, { italic: 1 }),
    et.textOut(0, 50, 'xxx'),
    et.font('Symbol', -40),
    et.textOut(90, 50, '\xa3p'),
  ],
  SIZE,
);

test.each([
  ['auto', ['xxx'], ['≤π']],
  ['text', ['xxx', '≤π'], []],
  ['outlines', [], ['xxx', '≤π']],
])('the text mode %s', async (text, texts, labels) => {
  const svg = await svgOf(formula, { text });
  expect([textsIn(svg), labelsIn(svg)]).toEqual([texts, labels]);
});

test('each outline is defined once, and draws as the PNG does', async () => {
  const [vector, raster] = [await drawSvg(formula), await draw(formula)];
  expect(vector.markup.match(/<path id=/g)).toHaveLength(3);
  expect(vector.boundsOf((color) => color < 0x800000)).toEqual(raster.boundsOf((color) => color < 0x800000));
});

test('text has a font stack and a position for each character', async () => {
  const svg = await svgOf(saying('Tahoma', 'a  b', { dx: [12, 6, 6, 12] }));
  expect(svg).toContain('font-family="Tahoma,Arial,Liberation Sans,sans-serif"');
  expect(svg).toContain('xml:space="preserve"');
  expect(positionsIn(svg)).toEqual([10, 22, 28, 34]);
});

test('a jump starts a new span, for viewers that read one position only', async () => {
  expect(await svgOf(saying('Arial', 'ab', { dx: [80, 9] }))).toMatch(/>a<tspan x="[\d.]+">b</);
});

test('markup in a string or a face name stays text', async () => {
  const svg = await svgOf(saying(`"><b>';}url(x)`, '<b>&amp;'));
  expect(textsIn(svg)).toEqual(['&lt;b&gt;&amp;amp;']);
  expect(svg).not.toMatch(/<b>|url\(x/);
});

test('any string and name give well-formed XML', () => {
  const unit = fc.oneof(fc.nat(0x7f), fc.nat(0xffff), fc.constantFrom(0xd800, 0xdc00, 0xfffe, 0xffff, 0x202e));
  const units = fc.array(unit, { maxLength: 20 }).map((codes) => String.fromCharCode(...codes));
  const property = fc.asyncProperty(units, units, fc.constantFrom('auto', 'outlines'), async (name, string, text) => {
    expect(await svgOf(saying(name, string), { text })).not.toContain('NaN');
  });
  return fc.assert(property, { seed: 1, numRuns: 200 });
});
