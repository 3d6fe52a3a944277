import { createRequire } from 'node:module';
import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { glyphData, UNITS_PER_EM } from '../../src/output/svg/glyph-data.ts';
import { pathData } from '../../src/output/svg/path-data.ts';
import { scaling } from '../../src/scene/matrix.ts';
import { transformPath } from '../../src/scene/path.ts';
import { FontLibrary } from '../../src/text/font-library.ts';
import { emf } from '../support/emf.ts';
import { draw, drawSvg, svgOf } from '../support/picture.ts';
import { Eto, et, labelsIn, positionsIn, textsIn } from '../support/text.ts';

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
  ['auto', ['xxx ≤π'], []],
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

test.each(['auto', 'text'])('%s text has a font stack and a position for each character', async (text) => {
  const svg = await svgOf(saying('Tahoma', 'a  b', { dx: [12, 6, 6, 12] }), { text });
  expect(svg).toContain('font-family="Tahoma,Arial,Liberation Sans,sans-serif"');
  expect(svg).toContain('xml:space="preserve"');
  expect(positionsIn(svg)).toEqual([10, 22, 28, 34]);
});

test('a jump starts a new span, for viewers that read one position only', async () => {
  expect(await svgOf(saying('Arial', 'ab', { dx: [80, 9] }), { text: 'text' })).toMatch(/>a<tspan x="[\d.]+">b</);
});

test('markup in a string or a face name stays text', async () => {
  const svg = await svgOf(saying(`"><b>';}url(x)`, '<b>&amp;'));
  expect(textsIn(svg)).toEqual(['&lt;b&gt;&amp;amp;']);
  expect(svg).not.toMatch(/<b>|url\(x/);
});

test('any string and name give well-formed XML', () => {
  const unit = fc.oneof(fc.nat(0x7f), fc.nat(0xffff), fc.constantFrom(0xd800, 0xdc00, 0xfffe, 0xffff, 0x202e));
  const units = fc.array(unit, { maxLength: 20 }).map((codes) => String.fromCharCode(...codes));
  const property = fc.asyncProperty(
    units,
    units,
    fc.constantFrom('auto', 'text', 'outlines'),
    async (name, string, text) => {
      expect(await svgOf(saying(name, string), { text })).not.toContain('NaN');
    },
  );
  return fc.assert(property, { seed: 1, numRuns: 200 });
});

describe('the default SVG', () => {
  const page = (...records) => emf([et.plain(), et.font('Arial', -20), records], SIZE);
  const linesOf = async (...records) => textsIn(await svgOf(page(records)));

  test('looks the same in a viewer with another font as in one with none', async () => {
    const svg = await svgOf(formula);
    const fontFiles = [createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf')];
    const font = { loadSystemFonts: false, fontFiles, defaultFontFamily: 'DejaVu Sans', serifFamily: 'DejaVu Sans' };
    const pixelsOf = (markup) => new Resvg(markup, { font }).render().pixels;
    const outlines = pixelsOf(await svgOf(formula, { text: 'outlines' }));
    expect(pixelsOf(svg).equals(outlines)).toBe(true);
    expect(pixelsOf(await svgOf(formula, { text: 'text' })).equals(outlines)).toBe(false);
  });

  test('has its text last, where no shape or clip keeps the pointer from it', async () => {
    const svg = await svgOf(page(et.textOut(10, 50, 'cut', { options: Eto.Clipped, box: [0, 0, 20, 99] })));
    expect(svg).toMatch(/<\/g>\s*<g fill-opacity="0">\s*<text[^>]*>cut<\/text>\s*<\/g>\s*<\/svg>/);
  });

  test('joins a line that is drawn in pieces, but not columns or other lines', async () => {
    const pieces = [et.textOut(10, 50, 'wo'), et.textOut(36, 50, 'rd'), et.textOut(60, 50, 'two')];
    expect(await linesOf(pieces, et.textOut(200, 50, 'column'), et.textOut(10, 80, 'below'))).toEqual([
      'word two',
      'column',
      'below',
    ]);
  });

  test('reads a formula from left to right, though it is drawn font by font', async () => {
    const letters = et.textOut(10, 50, 'xyz', { dx: [30, 30, 10] });
    expect(await linesOf(letters, et.font('Symbol', -20), et.textOut(24, 50, '+\xa3', { dx: [30, 9] }))).toEqual([
      'x+y≤z',
    ]);
  });

  test('reads a shadow once, a doubled letter twice, and overprinted words apart', async () => {
    expect(await linesOf(et.textOut(11, 51, 'Title'), et.textOut(10, 50, 'Title'))).toEqual(['Title']);
    expect(await linesOf(et.textOut(10, 50, 'l'), et.textOut(14, 50, 'l'))).toEqual(['ll']);
    expect(await linesOf(et.textOut(10, 50, 'old'), et.textOut(10, 50, 'new'))).toEqual(['old', 'new']);
  });

  test('turns its text with the letters', async () => {
    const svg = await svgOf(page(et.font('Arial', -20, { angle: 90 }), et.textOut(30, 90, 'up', { dx: [12, 12] })));
    expect(svg).toMatch(/<text[^>]* transform="matrix\(0 -1 1 0 0 0\)" x="-\d[^"]*" y="30">up</);
    expect(positionsIn(svg).map(Math.round)).toEqual([-90, -78]);
  });

  test('holds right-to-left text in reading order, also when it is stored in drawing order', async () => {
    expect(await linesOf(et.textOut(10, 50, 'ab אב (גד) 12'))).toEqual(['ab אב (גד) 12']);
    expect(await linesOf(et.textOut(10, 50, 'דג בא', { options: Eto.IgnoreLanguage }))).toEqual(['אב גד']);
    const [first, second] = positionsIn(await svgOf(page(et.textOut(10, 50, 'אב'))));
    expect(first).toBeGreaterThan(second);
  });
});

test('the short path data of a glyph draws its outline', () => {
  const face = new FontLibrary({ systemFonts: false }).face({ name: 'Georgia', bold: true, italic: true });
  const pixelsOf = (d, scale) =>
    new Resvg(
      `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400"><path transform="translate(50 280) scale(${scale})" d="${d}"/></svg>`,
      { font: { loadSystemFonts: false } },
    ).render().pixels;
  for (const letter of 'g&@Å∮') {
    const { outline } = face.glyph(letter.codePointAt(0));
    const { x, y, steps } = glyphData(outline);
    const exact = pixelsOf(pathData(transformPath(outline, scaling(300))), 1);
    const short = pixelsOf(`M${x} ${y}${steps}`, 300 / UNITS_PER_EM);
    expect(exact.some((value) => value > 0)).toBe(true);
    expect(short.filter((value, i) => Math.abs(value - exact[i]) > 160)).toHaveLength(0);
  }
});
