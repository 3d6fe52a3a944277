import fc from 'fast-check';
import katex from 'katex';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { MetafileError } from '../../src/base/errors.ts';
import { written } from './notations.ts';
import { anyEquation } from './random.ts';

const SETTINGS = { seed: 1987, numRuns: 150 };
const TOKENS = ['mi', 'mn', 'mo', 'mtext', 'm:t'];
const MATH = '((acc|bar|box|borderBox|d|eqArr|f|func|groupChr|limLow|limUpp|m|nary|rad|sPre|sSub|sSubSup|sSup|r) )*';
const optional = (names) => names.replace(/\S+ ?/g, (name) => `(${name.trim()} )?`);
const object = (name, slots, properties = '') => ({
  [name]: `(${name}Pr )?${slots} `,
  [`${name}Pr`]: optional(`${properties} ctrlPr`.trim()),
});

/** The children that the schema of OMML allows, as patterns over their names. */
const OMML = {
  ...Object.fromEntries(
    ['oMath', 'e', 'num', 'den', 'sub', 'sup', 'deg', 'lim', 'fName'].map((name) => [name, `(argPr )?${MATH}`]),
  ),
  ...object('acc', 'e', 'chr'),
  ...object('bar', 'e', 'pos'),
  ...object('box', 'e'),
  ...object('borderBox', 'e', 'hideTop hideBot hideLeft hideRight strikeH strikeV strikeBLTR strikeTLBR'),
  ...object('d', '(e )*e', 'begChr sepChr endChr grow shp'),
  ...object('eqArr', '(e )*e'),
  ...object('f', 'num den', 'type'),
  ...object('func', 'fName e'),
  ...object('groupChr', 'e', 'chr pos vertJc'),
  ...object('limLow', 'e lim'),
  ...object('limUpp', 'e lim'),
  ...object('m', '(mr )*mr', 'baseJc plcHide rSpRule cGpRule rSp cSp cGp mcs'),
  ...object('nary', 'sub sup e', 'chr limLoc grow subHide supHide'),
  ...object('rad', 'deg e', 'degHide'),
  ...object('sPre', 'sub sup e'),
  ...object('sSub', 'e sub'),
  ...object('sSup', 'e sup'),
  ...object('sSubSup', 'e sub sup'),
  mr: '(e )+',
  mcs: '(mc )+',
  mc: 'mcPr ',
  mcPr: optional('count mcJc'),
  argPr: 'argSz ',
  ctrlPr: 'w:rPr ',
  r: optional('rPr w:rPr t'),
  rPr: '(lit )?(nor |sty )?',
  'w:rPr': optional('w:b w:i w:color w:sz'),
};
const ANY = '(\\S+ )*';
const exactly = (count, names) => Object.fromEntries(names.split(' ').map((name) => [name, `(\\S+ ){${count}}`]));
const MATHML = {
  ...Object.fromEntries(['math', 'mrow', 'mstyle', 'msqrt', 'menclose', 'mtd'].map((name) => [name, ANY])),
  ...exactly(2, 'mfrac mroot msub msup munder mover'),
  ...exactly(3, 'msubsup munderover'),
  mmultiscripts: '\\S+ mprescripts \\S+ \\S+ ',
  mtable: '(mtr )+',
  mtr: '(mtd )+',
};

/** Throws unless it is well-formed, and each element has the children that `grammar` gives it, or none. */
function validate(xml, grammar) {
  const parser = new SaxesParser();
  const open = [{ name: '', children: '' }];
  parser.on('opentag', ({ name }) => {
    open.at(-1).children += `${name.replace('m:', '')} `;
    open.push({ name, children: '' });
  });
  parser.on('text', () => {
    if (!TOKENS.includes(open.at(-1).name)) throw new Error(`text in ${open.at(-1).name}`);
  });
  parser.on('closetag', () => {
    const { name, children } = open.pop();
    if (!new RegExp(`^(${grammar[name.replace('m:', '')] ?? ''})$`).test(children))
      throw new Error(`${name} holds ${children}`);
  });
  parser.write(xml).close();
}

function checkAll(mtef) {
  validate(written(mtef, 'omml', { halfPoints: 20 }).text, OMML);
  validate(written(mtef, 'mathml').text, MATHML);
  const { text } = written(mtef);
  katex.renderToString(text, { strict: false, displayMode: true });
  expect(text.replace(/\\./g, '')).not.toMatch(/[$%#\p{Cc}]/u);
}

test('the check of the markup can fail', () => {
  expect(() => validate('<m:f><m:den></m:den><m:num></m:num></m:f>', OMML)).toThrow('holds den num');
  expect(() => validate('<msup><mi>x</mi></msup>', MATHML)).toThrow('holds mi');
});

test('any formula gives LaTeX that KaTeX reads, and valid MathML and OMML', () => {
  fc.assert(fc.property(anyEquation, checkAll), SETTINGS);
});

test('a formula with changed bytes gives the same, or an error that names the cause', () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(anyEquation, changes, (mtef, edits) => {
      const changed = Buffer.from(mtef);
      for (const [at, value] of edits) changed[at % changed.length] = value;
      try {
        checkAll(changed);
      } catch (error) {
        if (!(error instanceof MetafileError)) throw error;
        expect(['damaged', 'limit-exceeded', 'no-formula']).toContain(error.code);
      }
    }),
    SETTINGS,
  );
});
