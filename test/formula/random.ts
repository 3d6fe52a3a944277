import fc from 'fast-check';
import { Selector } from '../../src/formula/mtef/record-types.ts';
import { u8 } from '../support/bytes.ts';
import { mt } from '../support/mtef.ts';

const CHARACTERS = [...'xyA12.,+−=<>*/\'°²()[]{}|\\$%&#_^~"` \tαΩ∑∫≠→⋰ℝé中\u0301\uef00\uef04\uf100'];
const TYPEFACES = [1, 2, 3, 6, 7, 12];
const { Root, Fraction, Arrow, HorizontalBrace, HorizontalBracket, LongDivision, Sub, Sup, SubSup, Dirac } = Selector;
const TWO_SLOTS = [Root, Fraction, Arrow, HorizontalBrace, HorizontalBracket, LongDivision, Sub, Sup, SubSup, Dirac];

function slotCount(selector) {
  if (selector === Selector.IntegralStyleOperator || selector === Selector.SumStyleOperator) return 4;
  return selector >= Selector.Integral && selector <= Selector.Limit ? 3 : TWO_SLOTS.includes(selector) ? 2 : 1;
}

const character = fc.constantFrom(...CHARACTERS);
const word = fc.string({ unit: character, minLength: 1, maxLength: 4 });
const many = (item, minLength, maxLength = minLength) => fc.array(item, { minLength, maxLength });
const leaf = fc.oneof(
  word,
  fc.tuple(fc.constantFrom(...TYPEFACES), word).map(([typeface, text]) => mt.styled(typeface, text)),
  fc.tuple(character, many(fc.integer({ min: 2, max: 37 }), 1, 2)).map(([one, types]) => mt.embellished(one, ...types)),
  fc.constantFrom(mt.fn('sin'), mt.fn('lim'), mt.fn('tr'), mt.color(0), mt.color(1), u8(10), u8(11), mt.sup('2')),
);

function row(depth) {
  if (depth === 0) return many(leaf, 0, 2);
  const slot = row(depth - 1);
  const rules = many(fc.nat(3), 0, 3);
  const template = fc
    .tuple(fc.nat(Selector.Box), fc.nat(0x7f), many(slot, 4))
    .map(([selector, variation, slots]) => mt.template(selector, variation, ...slots.slice(0, slotCount(selector))));
  const pile = fc.tuple(fc.integer({ min: 1, max: 5 }), many(slot, 1, 3)).map(([how, lines]) => mt.pile(how, ...lines));
  const matrix = fc
    .tuple(many(many(slot, 2), 2), fc.record({ alignment: fc.nat(4), rowRules: rules, columnRules: rules }))
    .map(([cells, options]) => mt.matrix(cells, options));
  return many(
    fc.oneof(
      { arbitrary: leaf, weight: 5 },
      { arbitrary: template, weight: 6 },
      { arbitrary: pile, weight: 1 },
      { arbitrary: matrix, weight: 1 },
    ),
    0,
    3,
  );
}

/** The MTEF 5 of a sound formula, of every template and variation and of the characters that need care. */
export const anyEquation = row(2).map((parts) => mt.equation(mt.defineColor(1000, 0, 0), parts, 'z'));
