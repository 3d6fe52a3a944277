import { describe, expect, test } from 'vitest';
import { Typeface } from '../../src/formula/mtef/objects.ts';
import { CharOption, LineOption, Option, RecordType, Selector } from '../../src/formula/mtef/record-types.ts';
import { i16, join, u8 } from '../support/bytes.ts';
import { mt, mtefWriter } from '../support/mtef.ts';
import { latex, mathml, warningsOf, written } from './notations.ts';

const r = String.raw;
const failure = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });
const faceByte = (typeface) => typeface + 128;

describe('MTEF 3', () => {
  const old = mtefWriter(3);
  const read = (...parts) => written(old.equation(parts)).text;

  test.each([
    [r`\{x`, 2, 1, 'x'],
    ['(x]', 12, 0, 'x'],
    [r`\sqrt[3]{x}`, 13, 1, 'x', '3'],
    [r`\tfrac{a}{b}`, 14, 1, 'a', 'b'],
    ['{}_a^b', 15, 2, 'a', 'b'],
    [r`\xleftarrow[a]{}`, 18, 1, 'a'],
    [r`\oint_a x`, 21, 4, 'x', 'a', ''],
    [r`\oiint\limits_a x`, 25, 0, 'x', 'a', ''],
    [r`\overbrace{x}^a`, 27, 0, 'x', 'a'],
    [r`\sum_a^b x`, 29, 1, 'x', 'a', 'b'],
    [r`\bigcap\nolimits_a x`, 38, 0, 'x', 'a', ''],
    ['a/b', 41, 1, 'a', 'b'],
    ['S_a^b', 42, 2, '', 'a', 'b', 'S'],
    [r`\langle a|`, 45, 1, 'a', ''],
    [r`\underleftarrow{x}`, 46, 0, 'x'],
    [r`\overrightarrow{x}`, 47, 1, 'x'],
  ])('%s', (expected, selector, variation, ...slots) => {
    expect(read(old.template(selector, variation, ...slots))).toBe(expected);
  });

  test('an embellishment of two bytes, or of one as specified, does not end its line', () => {
    const specified = join(old.char('A', undefined, 2), u8(RecordType.Embellishment, 5, RecordType.End));
    expect(read(old.embellished('A', 17, 5), '+B')).toBe(r`\bar{A}'+B`);
    expect(read(specified, '+B', specified)).toBe("A'+BA'");
    const padded = join(old.equation(old.template(14, 0, specified, 'B')), u8(0, 0, 0));
    expect(written(padded).text).toBe(r`\frac{A'}{B}`);
  });

  test('names of functions that touch are parted, and its own spaces are known', () => {
    expect(read(old.styled(Typeface.Function, 'lnsin'), old.char('\ueb05', Typeface.Space), 'x')).toBe(
      r`\ln\sin\quad x`,
    );
  });

  test('style 1 of a font is bold', () => {
    const font = join(u8(RecordType.FontStyleDefinition, 2, 1), Buffer.from('Arial\0'));
    expect(read(font, old.styled(-2, 'AB'))).toBe(r`\mathbf{AB}`);
  });
});

test('the bytes of MTEF 2 are places in Symbol, MT Extra and the text font', () => {
  const { equation, styled } = mtefWriter(2);
  const mtef = equation(
    styled(Typeface.Symbol, '\xd1\xb4'),
    styled(Typeface.LowerGreek, 'fj'),
    styled(Typeface.MtExtra, 'L'),
    styled(Typeface.Text, 'f\xfcr'),
  );
  expect(written(mtef).text).toBe(r`\nabla\times\phi\varphi\cdots\text{für}`);
});

test('an East Asian byte of MTEF 2 is not taken for a Western one', () => {
  const { equation, styled } = mtefWriter(2);
  expect(written(equation(styled(Typeface.FarEastText, '\xd6'))).warnings).toMatchObject([{ code: 'missing-glyph' }]);
});

describe('MTEF 5', () => {
  test('preferences give the fonts of the styles', () => {
    const fonts = join(u8(RecordType.FontDefinition, 2), Buffer.from('Times\0'));
    // One size, "10.5 points"; no spacings; only the seventh style, bold and italic.
    const preferences = u8(RecordType.Preferences, 0, 1, 0x21, 0x0a, 0x5f, 0, 7, 0, 0, 0, 0, 0, 0, 1, 3);
    expect(latex(fonts, preferences, mt.styled(Typeface.Vector, 'v'))).toBe(r`\boldsymbol{v}`);
  });

  test('a character without a code is looked up in its font', () => {
    const options = CharOption.NoCode | CharOption.BytePosition;
    expect(latex(u8(RecordType.Char, options, faceByte(Typeface.Symbol), 0xb1))).toBe(r`\pm`);
    expect(latex(mt.defineFont(1, 'Euclid Math Two'), u8(RecordType.Char, options, faceByte(-1), 0x4e))).toBe(
      r`\mathbb{N}`,
    );
  });

  test('private-use characters, and characters of two records', () => {
    expect(mathml('\ue98f\uea06\uf081\uf0c1𝒜')).toBe('<mo>⋅</mo><mo>≰</mo><mi>𝔹</mi><mi>𝟙</mi><mi>𝒜</mi>');
  });

  test.each([
    ['with', [RecordType.Ruler, 1, 0, 9, 9]],
    ['without', [1, 0, 9, 9]],
    ['of seven stops without', [7, ...Array(7).fill([0, 9, 9]).flat()]],
  ])('a ruler %s its record type', (_, ruler) => {
    expect(latex(u8(RecordType.Line, LineOption.Ruler, ruler), 'abcdefgh', u8(RecordType.End))).toBe('abcdefgh');
  });

  test('future records are passed over', () => {
    expect(latex('a', u8(RecordType.Future + 2, 3, 2, 2, 2), 'b')).toBe('ab');
  });

  test('CMYK colours', () => {
    expect(mathml(u8(RecordType.ColorDefinition, 1), i16(1000, 0, 0, 500), mt.color(1), 'x')).toContain('#008080');
  });

  test('only a size that differs within its line is kept', () => {
    const points = (size) => join(u8(RecordType.Size, 101), i16(size * 32));
    expect(mathml(points(30), 'x')).toBe('<mi>x</mi>');
    expect(latex('ab', u8(RecordType.Sub), 'c')).toBe(r`ab{\scriptstyle c}`);
    expect(mathml('ab', points(24), 'c')).toContain('mathsize="200%"');
  });

  test('small characters that are nudged off their line are a script', () => {
    const nudged = (digit, points) =>
      join(u8(RecordType.Char, Option.Nudge, 128, 128 - points * 32, faceByte(8)), i16(digit.charCodeAt(0)));
    const small = (...parts) => [u8(RecordType.Sub), parts, u8(RecordType.Full)];
    const parts = ['a', small(nudged('1', 3), nudged('2', 3)), '+b', small(nudged('3', -2))];
    expect(latex(parts)).toBe('a^{12}+b_3');
    expect(warningsOf(parts)).toEqual([expect.stringContaining('written as a script')]);
    expect(latex('a', nudged('1', 3), small(nudged('2', 1)))).toBe(r`a1{\scriptstyle 2}`);
  });

  test('a leading script with nothing after it follows what is before', () => {
    expect(latex('e', mt.template(Selector.Sup, 1, '', 'x'))).toBe('e^x');
  });

  test.each([
    ['missing-glyph: the character U+E000', '\ue000'],
    ['missing-glyph: the character U+0007', mt.text('a\x07')],
    ['missing-glyph: the character U+D800', 'a\ud800'],
    ['missing-glyph: the character U+F04A', [mt.defineFont(1, 'Wingdings'), mt.styled(-1, '\uf04a')]],
    ["unsupported-record: the formula's template 99", mt.template(99, 0, 'a')],
    ["unsupported-record: the formula's embellishment 99", mt.embellished('a', 99)],
    [
      'approximated: a character that was nudged',
      join(u8(RecordType.Char, Option.Nudge, 128, 0, faceByte(8)), i16(0x32)),
    ],
    ['approximated: a pair of arrows', mt.template(Selector.Arrow, 0x16, 'a', '')],
  ])('%s', (start, parts) => {
    expect(warningsOf(parts, 'mathml')).toEqual([expect.stringContaining(start)]);
  });
});

describe('bad input', () => {
  test('a stream that is cut off anywhere is damaged', () => {
    const whole = mt.equation(mt.frac('a', mt.embellished('b', 5)));
    for (let length = 1; length < whole.length; length++)
      expect(() => written(whole.subarray(0, length))).toThrow(failure('damaged', 'cut off'));
  });

  test.each([
    ['unknown type 26', u8(26)],
    ['colour', mt.color(1)],
    ['has 3 cells', mt.matrix([['a', 'b'], ['c']])],
    ['more slots', mt.template(Selector.Fraction, 0, 'a', 'b', 'c')],
    ['no character', u8(RecordType.Embellishment, 0, 5)],
  ])('damaged: %s', (words, parts) => {
    expect(() => latex(parts)).toThrow(failure('damaged', words));
  });

  test('an end that comes too early is warned of, and padding is not', () => {
    const early = mt.equation('a', u8(RecordType.End, RecordType.End), '+b');
    expect(written(early).warnings).toMatchObject([{ code: 'damaged-record' }]);
    expect(written(join(mt.equation('a'), u8(1, 2, 3, 0, 0))).warnings).toEqual([]);
  });

  test('limits', () => {
    const nested = (depth) => (depth === 0 ? 'x' : ['((((((', mt.sqrt(nested(depth - 1)), ')^)^)^)^)^)']);
    for (const notation of ['latex', 'mathml', 'omml'])
      expect(written(mt.equation(nested(50)), notation).warnings).toEqual([]);
    expect(() => latex(nested(51))).toThrow(failure('limit-exceeded', '50 levels'));
    expect(() => latex(mt.embellished('x', ...Array(9).fill(2)))).toThrow(failure('limit-exceeded', 'embellishments'));
    expect(() => latex(Buffer.alloc(256 * 1024, RecordType.Full))).toThrow(failure('limit-exceeded', 'bytes'));
  });

  test.each([
    ['scripts', mt.sup('2')],
    ['leading scripts', mt.template(Selector.Sup, 1, '', '2')],
    ['brackets', join(mt.fn('ln'), mt.char('('))],
    ['primes', join(mt.char("'"), mt.sub('i'))],
  ])('a long chain of %s does not exhaust the stack', (_, link) => {
    const mtef = mt.equation('x', Buffer.alloc(link.length * 3000, link), Buffer.alloc(15_000, mt.char(')')));
    for (const notation of ['latex', 'mathml', 'omml'])
      expect(written(mtef, notation).text.length).toBeGreaterThan(6000);
  });
});
