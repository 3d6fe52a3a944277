import { expect, test } from 'vitest';
import { Typeface } from '../../src/formula/mtef/objects.ts';
import { Selector } from '../../src/formula/mtef/record-types.ts';
import { mt } from '../support/mtef.ts';
import { mathml, written } from './notations.ts';

const { sup, template, text, fn } = mt;
const short = (fence) => `<mo stretchy="false">${fence}</mo>`;

test.each([
  ['<mn>12.5</mn><mo>−</mo><mi>x</mi>', '12.5-x'],
  ['<mi>x</mi><mo>=</mo><mo form="prefix">−</mo><mn>1</mn>', 'x=−1'],
  [`<mrow>${short('(')}<mo form="prefix">−</mo><mn>1</mn>${short(')')}</mrow>`, '(−1)'],
  ['<mi>sin</mi><mo>&#x2061;</mo><mspace width="0.167em"></mspace><mi>x</mi>', [fn('sin'), 'x']],
  ['<mtext>if\u00a0</mtext><mi mathvariant="normal">Δ</mi>', [text('if '), 'Δ']],
  ['<mi>𝐯</mi><mn>𝟎</mn>', mt.styled(Typeface.Vector, 'v0')],
  ['<mrow><mi>f</mi><mo>″</mo></mrow>', mt.embellished('f', 6)],
  ['<msup><mrow><mi>f</mi><mo>′</mo></mrow><mn>2</mn></msup>', ["f'", sup('2')]],
  ['<msup><mfrac><mi>u</mi><mi>v</mi></mfrac><mo>′</mo></msup>', [mt.frac('u', 'v'), "'"]],
  [`<msup><mrow>${short('(')}<mi>a</mi>${short(')')}</mrow><mn>2</mn></msup>`, ['(a)', sup('2')]],
  ['<mrow><mo>(</mo><mfrac><mn>1</mn><mn>2</mn></mfrac><mo>)</mo></mrow>', mt.parens(mt.frac('1', '2'))],
  ['<mroot><mi>x</mi><mn>3</mn></mroot>', mt.sqrt('x', '3')],
  ['<mrow><munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover><mi>x</mi></mrow>', mt.sum('i', 'n', 'x')],
  ['<mrow><msub><mo>∮</mo><mi>C</mi></msub><mi>f</mi></mrow>', template(Selector.Integral, 0x15, 'f', 'C', '')],
  [
    '<mmultiscripts><mi>C</mi><mprescripts></mprescripts><mrow></mrow><mn>14</mn></mmultiscripts>',
    [template(Selector.Sup, 1, '', '14'), 'C'],
  ],
  ['<mover accent="true"><mi>x</mi><mo stretchy="false">ˆ</mo></mover>', mt.embellished('x', 9)],
  [
    '<mover accent="true"><mi>x</mi><mo stretchy="false" style="padding-bottom:0.1em">¯</mo></mover>',
    mt.embellished('x', 17),
  ],
  ['<mstyle mathcolor="#0000FF"><mi>x</mi></mstyle>', [mt.defineColor(0, 0, 1000), mt.color(1), 'x']],
  ['<mtext>a&lt;b&gt;&amp;&quot;c</mtext><mo>&lt;</mo>', [text('a<b>&"c'), '<']],
])('%s', (expected, parts) => {
  expect(mathml(parts)).toBe(expected);
});

test('what MathML Core lacks is said both by attributes and by CSS', () => {
  expect(mathml(template(Selector.Box, 0x0a, 'x'))).toMatch(/notation="top left" style=".*border-top.*border-left/);
  expect(mathml(template(Selector.Strike, 2, 'x'))).toMatch(/notation="updiagonalstrike" style="background:linear/);
  const ruled = mathml(mt.matrix([['a', 'b']], { alignment: 2, columnRules: [0, 2] }));
  expect(ruled).toMatch(/columnalign="right" columnlines="dashed".*text-align:right.*border-left:0.06em dashed/);
});

test('a line that is lined up stays one cell', () => {
  const lines = mathml(mt.pile(4, 'a=b', 'cd=e'));
  expect(lines.match(/<mtd/g)).toHaveLength(2);
  expect(lines.match(/display:table-cell/g)).toHaveLength(4);
});

test('it is a block unless the formula says otherwise', () => {
  const start = (mtef) => written(mtef, 'mathml').text.match(/^<math xmlns="[^"]+MathML" (.*?)>/)[1];
  const inline = mt.equation('x');
  inline[inline.indexOf('DSMT7') + 'DSMT7\0'.length] = 1;
  expect(start(mt.equation('x'))).toBe('display="block"');
  expect(start(inline)).toBe('displaystyle="true"');
});
