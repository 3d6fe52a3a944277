import { expect, test } from 'vitest';
import { Typeface } from '../../src/formula/mtef/objects.ts';
import { Selector } from '../../src/formula/mtef/record-types.ts';
import { mt } from '../support/mtef.ts';
import { omml, warningsOf, written } from './notations.ts';

const { template, text, fn, matrix } = mt;
const run = (property, content) => `<r><rPr><${property}/></rPr><t>${content}</t></r>`;
const NOTHING = run('nor val="1"', '');

test.each([
  ['<f><num>‹a›</num><den>‹12.5›</den></f>', mt.frac('a', '12.5')],
  ['<rad><radPr><degHide val="1"/></radPr><deg></deg><e>‹x›</e></rad>', mt.sqrt('x')],
  ['<sSubSup><e>‹x›</e><sub>‹i›</sub><sup>‹2›</sup></sSubSup>', ['x', mt.subSup('i', '2')]],
  [`<func><fName>${run('sty val="p"', 'sin')}</fName><e>‹2›‹x›</e></func>‹+›‹1›`, [fn('sin'), '2x+1']],
  ['<d><dPr><begChr val="{"/><endChr val=""/></dPr><e>‹x›</e></d>', template(Selector.Brace, 1, 'x')],
  ['<d><dPr><begChr val="|"/><endChr val="|"/><grow val="0"/></dPr><e>‹x›</e></d>', '|x|'],
  [
    '<nary><naryPr><chr val="∑"/><limLoc val="undOvr"/><supHide val="1"/></naryPr><sub>‹i›</sub><sup></sup><e>‹x›</e></nary>',
    [template(Selector.SumStyleOperator, 0x50, '', 'i', '', '∑'), 'x'],
  ],
  ['<limLow><e>‹⋃›</e><lim>‹i›</lim></limLow>‹x›', template(Selector.Union, 0x50, 'x', 'i', '')],
  ['<sSub><e>‹⋂›</e><sub>‹i›</sub></sSub>‹x›', template(Selector.Intersection, 0x10, 'x', 'i', '')],
  ['‹a›<r><rPr><nor val="1"/></rPr><t xml:space="preserve">   </t></r>‹b›‹\u2009›‹c›', 'a\uef05b\uef02c'],
  ['‹a›‹∖›‹b›', 'a\\b'],
  ['<acc><accPr><chr val="\u20d7"/></accPr><e>‹v›</e></acc>', mt.embellished('v', 11)],
  ['<limUpp><e>‹⟶›</e><lim>‹a›</lim></limUpp>', template(Selector.Arrow, 0x24, 'a', '')],
  ['<eqArr><e>‹a›</e><e>‹b›</e></eqArr>', mt.pile(2, 'a', 'b')],
  [run('sty val="b"', 'v'), mt.styled(Typeface.Vector, 'v')],
  [run('nor val="1"', 'a&lt;/t&gt;&amp;b'), text('a</t>&b')],
  [`‹a›${run('lit val="1"', '&amp;')}‹b›`, 'a&b'],
  [`${NOTHING}‹=›<sSup><e>‹x›</e><sup>‹+›${NOTHING}</sup></sSup>`, ['=x', mt.sup('+')]],
  ['‹\u200b›', ''],
])('%s', (expected, parts) => {
  expect(omml(parts)).toBe(expected);
});

test('a base that has a mark is set apart from its limit', () => {
  const apart = '<limUpp><e><d><dPr><begChr val=""/><endChr val=""/></dPr><e>';
  expect(omml(template(Selector.LongDivision, 1, 'a', 'b'))).toContain(`${apart}<bar>`);
  expect(omml(template(Selector.HorizontalBracket, 1, 'a', 'b'))).toContain(`${apart}<groupChr>`);
});

test('colour and size go to every run, and to what an object draws', () => {
  const mtef = mt.equation(mt.defineColor(1000, 0, 0), mt.color(1), mt.frac('a', 'b'));
  const look = '<w:rPr><w:color w:val="FF0000"/><w:sz w:val="21"/></w:rPr>';
  const { text: markup } = written(mtef, 'omml', { halfPoints: 21 });
  expect(markup).toContain(`<m:ctrlPr>${look}</m:ctrlPr>`);
  expect(markup).toContain(`<m:r>${look}<m:t>b</m:t>`);
});

test('a rule between columns parts the matrix; one between rows is warned of', () => {
  const augmented = matrix([['a', 'b', 'c']], { columnRules: [0, 0, 1] });
  expect(omml(augmented)).toMatch(/<sepChr val="\|"\/>.*<e>‹a›<\/e><e>‹b›<\/e><\/mr><\/m><\/e><e><m>.*‹c›/);
  expect(warningsOf(augmented, 'omml')).toEqual([]);
  expect(warningsOf(matrix([['a'], ['b']], { rowRules: [0, 1] }), 'omml')).toEqual([
    expect.stringContaining('left out'),
  ]);
});
