import { isToken, LARGE_OPERATOR, only } from '../nodes.js';
import type { Mark, Row } from '../tree.js';
import type { Context } from './context.js';
import type { Template } from './objects.js';
import { IntegralForm, LimitForm, Selector } from './record-types.js';

/** By selector, from the sum on. */
const SIGNS = '∑∏∐⋃⋂';
const LARGE_FORMS: Readonly<Record<string, string | undefined>> = {
  '∪': '⋃',
  '∩': '⋂',
  '∧': '⋀',
  '∨': '⋁',
  '⊕': '⨁',
  '⊗': '⨂',
  '⊙': '⨀',
};
/** Authors who miss the template for an accent put its character in a limit. */
const MARKS: Readonly<Record<string, Mark | undefined>> = {
  '→': 'rightArrow',
  '←': 'leftArrow',
  '↔': 'bothArrow',
  '⇀': 'rightHarpoon',
  '↼': 'leftHarpoon',
  '⌢': 'frown',
  '⌣': 'smile',
  ˆ: 'hat',
  '^': 'hat',
  '˜': 'tilde',
  '¯': 'bar',
  '˙': 'dot',
  '¨': 'twoDots',
};

function textOf(row: Row): string {
  const node = only(row);
  return isToken(node) ? node.text : '';
}

/** The limits are in the order lower, upper, although the specification has them the other way round. */
export function bigOperator(template: Template, next: () => Row, context: Context): Row {
  const { selector, variation } = template;
  const [body, lower, upper] = [next(), next(), next()];
  const hasLimitsBeside =
    selector === Selector.IntegralStyleOperator ||
    (selector !== Selector.SumStyleOperator && !(variation & LimitForm.SumStyle));
  const node = { kind: 'bigOperator', lower, upper, hasLimitsBeside, body } as const;
  if (selector === Selector.Integral) return [{ ...node, sign: integralSign(variation) }];
  if (selector < Selector.IntegralStyleOperator) return [{ ...node, sign: SIGNS[selector - Selector.Sum] }];
  // The author's own operator is a fourth slot, or a character.
  const base = [...next(), ...context.row(template.signs)];
  const sign = LARGE_FORMS[textOf(base)] ?? textOf(base);
  if (LARGE_OPERATOR.test(sign)) return [{ ...node, sign }];
  if (!hasLimitsBeside || lower.length + upper.length === 0) return [...limits(base, lower, upper), ...body];
  return [...base.slice(0, -1), { kind: 'scripts', base: base.slice(-1), sub: lower, sup: upper }, ...body];
}

function integralSign(variation: number): string {
  const count = variation & IntegralForm.Count || 1;
  const loop = variation & IntegralForm.Loops;
  if (count === 1 && loop === IntegralForm.Clockwise) return '∲';
  if (count === 1 && loop === IntegralForm.Anticlockwise) return '∳';
  return (loop ? '∮∯∰' : '∫∬∭')[count - 1];
}

export function limits(base: Row, lower: Row, upper: Row): Row {
  if (lower.length + upper.length === 0) return base;
  const sign = textOf(base);
  if (LARGE_OPERATOR.test(sign)) return [{ kind: 'bigOperator', sign, lower, upper, hasLimitsBeside: false, body: [] }];
  const mark = upper.length === 1 && upper[0].kind === 'operator' ? MARKS[upper[0].text] : undefined;
  if (mark) return limits([{ kind: 'accent', base, mark, side: 'over', isWide: base.length > 1 }], lower, []);
  return [{ kind: 'limits', base, lower, upper }];
}
