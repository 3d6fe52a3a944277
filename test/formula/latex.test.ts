import katex from 'katex';
import { expect, test } from 'vitest';
import { symbolCommands } from '../../src/formula/latex/symbols.ts';
import { Typeface } from '../../src/formula/mtef/objects.ts';
import { Selector } from '../../src/formula/mtef/record-types.ts';
import { mt } from '../support/mtef.ts';
import { latex, warningsOf } from './notations.ts';

const { frac, sqrt, sub, sup, subSup, parens, template, text, fn, pile, matrix, embellished } = mt;
const half = frac('1', '2');
const square = [
  ['a', 'b'],
  ['c', 'd'],
];
const r = String.raw;
const farEast = (words) => mt.styled(Typeface.FarEastText, words);

test.each([
  [r`\frac{-b\pm\sqrt{b^2-4ac}}{2a}`, frac(['−b±', sqrt(['b', sup('2'), '−4ac'])], '2a')],
  [r`\sin x+\operatorname{sgn}y`, [fn('sin'), 'x+', fn('sgn'), 'y']],
  [r`\sin^2\theta`, [fn('sin'), sup('2'), 'θ']],
  [r`\text{if }x\ge 12.5`, [text('if '), 'x≥12.5']],
  [r`0.15\text{ m/s}`, ['0', text('.15 m/s')]],
  [r`(3\text{ kg})`, ['(3', text(' kg)')]],
  [r`\mathrm{d}x`, [text('d'), 'x']],
  [r`\mathbf{v}\cdot\boldsymbol{\omega}`, [mt.styled(Typeface.Vector, 'v'), '⋅', mt.styled(Typeface.Vector, 'ω')]],
  [r`x\text{的值}`, ['x', farEast('的值')]],
  [r`x\in\mathbb{R}\mathfrak{g}\mathcal{L}`, 'x∈ℝ\uf020\uf10b'],
  [r`\text{in }\mathbb{R}`, text('in ℝ')],
  [r`x=(a+12)\text{（米）}`, ['x', farEast('＝（'), 'a', farEast('＋１２'), ')', farEast('（米）')]],
  [r`\xrightarrow[{[a}]{}`, template(Selector.Arrow, 0x28, '', '[a')],
  [r`{\stackrel{\frown}{{AB}}}{\stackrel{\frown}{a}}`, [template(Selector.Arc, 0, 'AB'), embellished('a', 19)]],
  [r`a\,b\ c\quad d\qquad e`, 'a\uef02b\uef04c\uef05d\uef05\uef05e'],
  [r`45^\circ+30^\circ`, ['45°+30', sup('°')]],
  [r`x_{ij}^2 y_1 2`, ['x', subSup('ij', '2'), 'y', sub('1'), '2']],
  ['R^a{}_b', ['R', sup('a'), sub('b')]],
  [r`x^{\ne}`, ['x', sup('≠')]],
  ["f''_i+g'^2+h'", [embellished('f', 6), sub('i'), "+g'", sup('2'), '+h', sup("'")]],
  ['{}_6^{14}C', [template(Selector.SubSup, 1, '6', '14'), 'C']],
  [r`\sqrt[3]{x}\sqrt[{[n]}]{x}`, [sqrt('x', '3'), sqrt('x', '[n]')]],
  [r`\tfrac{1}{2}+a/b`, [template(Selector.Fraction, 1, '1', '2'), '+', template(Selector.Fraction, 6, 'a', 'b')]],
  [r`(a+b)^2\left(\frac{1}{2}\right)^2`, [parens('a+b'), sup('2'), parens(half), sup('2')]],
  [r`\left.\frac{1}{2}\right|_0`, [template(Selector.Bar, 2, half), sub('0')]],
  [r`\lvert-x\rvert`, template(Selector.Bar, 3, '−x')],
  ['[0,1)', template(Selector.Interval, 0x12, '0,1')],
  [r`\langle a|b\rangle+|c\rangle`, [template(Selector.Dirac, 3, 'a', 'b'), '+', template(Selector.Dirac, 2, '', 'c')]],
  [r`\sum_{k=1}^n k`, mt.sum('k=1', 'n', 'k')],
  [r`\prod\nolimits_i x`, template(Selector.Product, 0x10, 'x', 'i', '')],
  [
    r`\int_a^b f\iint\limits_D g\oint h`,
    [template(15, 0x131, 'f', 'a', 'b'), template(15, 0x52, 'g', 'D'), template(15, 5, 'h')],
  ],
  [r`\bigoplus_i V`, template(Selector.SumStyleOperator, 0x50, 'V', 'i', '', '⊕')],
  [r`\lim_{\substack{x\to 0\\y\to 0}}f`, [template(Selector.Limit, 0x10, fn('lim'), pile(2, 'x→0', 'y→0')), 'f']],
  [r`\operatorname*{argmax}_x`, template(Selector.Limit, 0x10, fn('argmax'), 'x')],
  [r`\mathop{\Sigma}\limits_a^b`, template(Selector.Limit, 0x30, 'Σ', 'a', 'b')],
  [r`\overset{?}{=}`, template(Selector.Limit, 0x20, '=', '', '?')],
  [r`\overrightarrow{AB}`, template(Selector.Limit, 0x20, 'AB', '', '\u20d7')],
  [r`\xrightarrow[b]{a}\overset{a}{\rightleftharpoons}`, [template(14, 0x2c, 'a', 'b'), template(14, 0x06, 'a', '')]],
  [r`\dot{x}\hat{y}\vec{v}\bar{z}\underline{u}`, [2, 9, 11, 17, 29].map((type, i) => embellished('xyvzu'[i], type))],
  [r`\notin\not\equiv\not\perp`, [...'∈≡⊥'].map((sign) => embellished(sign, 10))],
  [r`\overline{\overline{AB}}\widehat{xy}`, [template(Selector.OverBar, 1, 'AB'), template(Selector.Hat, 0, 'xy')]],
  [r`\underbrace{a+b}_n`, template(Selector.HorizontalBrace, 0, 'a+b', 'n')],
  [r`\boxed{x}\xcancel{y}`, [template(Selector.Box, 0x1e, 'x'), template(Selector.Strike, 6, 'y')]],
  [r`\overline{)12}`, template(Selector.LongDivision, 0, '12', '')],
  [r`\begin{pmatrix}a&b\\c&d\end{pmatrix}`, parens(matrix(square))],
  [
    r`\begin{array}{r|r}a&b\\c&d\\\hline\end{array}`,
    matrix(square, { alignment: 2, columnRules: [0, 1], rowRules: [0, 0, 1] }),
  ],
  [r`\begin{cases}1&x>0\\0\end{cases}`, template(Selector.Brace, 1, pile(1, '1\tx>0', '0'))],
  [r`\begin{aligned}f(a=1)&=b\\&\le c\end{aligned}`, pile(4, 'f(a=1)=b', '≤c', '')],
  [r`\begin{aligned}a=b&+c\\&+d\end{aligned}`, pile(1, 'a=b\uef00+c', '+d')],
  [r`\begin{aligned}12&.5\\3\end{aligned}`, pile(5, '12.5', '3')],
  [r`\begin{aligned}{}&a\\&\sqrt{b}\end{aligned}`, pile(1, 'a', sqrt('b'))],
  [r`\begin{aligned}{}&a\\&b[c]\end{aligned}`, pile(1, 'a', 'b[c]')],
  [r`\begin{gathered}a\\{}[b]\end{gathered}`, pile(2, 'a', '[b]')],
  [r`a\textcolor{red}{+b^2}c`, ['a', mt.defineColor(1000, 0, 0), mt.color(1), '+b', sup('2'), mt.color(0), 'c']],
])('%s', (expected, parts) => {
  expect(latex(parts)).toBe(expected);
  expect(warningsOf(parts)).toEqual([]);
  katex.renderToString(expected, { strict: false, displayMode: true });
});

test('text stays text', () => {
  expect(latex(text(r`\input{x} $5 & 10% #a_b^c~ <--`))).toBe(
    r`\text{\textbackslash{}input\{x\} \$5 \& 10\% \#a\_b\textasciicircum{}c\textasciitilde{} }<\text{-{}-}`,
  );
  expect(latex(r`\input$%&#_^^5c`)).toBe(r`\backslash input\$\%\&\#\_\hat{}\hat{}5c`);
});

test('a matrix too wide for amsmath is an array', () => {
  expect(latex(matrix([[...'abcdefghijk']]))).toContain(r`\begin{array}{ccccccccccc}`);
});

test('KaTeX knows every command for a symbol', () => {
  expect(symbolCommands().size).toBeGreaterThan(300);
  katex.renderToString([...symbolCommands().values()].join(' '));
});

test.each([
  ['slanted fraction', template(Selector.Fraction, 2, 'a', 'b')],
  ['written as ∮', template(Selector.Integral, 9, 'a')],
  ['no command for U+2A72', 'a⩲b'],
  ['#E60000 is written as red', [mt.defineColor(900, 0, 0), mt.color(1), 'a']],
  ['round corners', template(Selector.Box, 0x1f, 'a')],
])('warns: %s', (words, parts) => {
  expect(warningsOf(parts)).toEqual([expect.stringContaining(words)]);
});

test('a sign without a command keeps its meaning, with a warning', () => {
  expect(latex('a⋰')).toBe(r`a\text{⋰}`);
  expect(warningsOf('⋰')).toEqual([expect.stringMatching(/^approximated: LaTeX has no command for U\+22F0/)]);
});
