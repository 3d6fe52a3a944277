import { isFunction, operator } from '../nodes.js';
import type { BigOperator, Node, Row } from '../tree.js';
import { m, ON, type Writer } from './markup.js';

/** LibreOffice drops any other sign of an `m:nary`, such as that of a union. */
const N_ARY = /^[∑∏∐∫-∰]$/;

export function bigOperatorOmml({ sign, lower, upper, hasLimitsBeside, body }: BigOperator, writer: Writer): string {
  if (!N_ARY.test(sign)) {
    const base = [operator(sign)];
    const head: Node = hasLimitsBeside
      ? { kind: 'scripts', base, sub: lower, sup: upper }
      : { kind: 'limits', base, lower, upper };
    return writer.row(lower.length + upper.length > 0 ? [head] : base) + writer.row(body);
  }
  const hide = (limit: Row): number | undefined => (limit.length > 0 ? undefined : ON);
  const properties = {
    chr: sign,
    limLoc: hasLimitsBeside ? 'subSup' : 'undOvr',
    subHide: hide(lower),
    supHide: hide(upper),
  };
  const limits = m('sub', writer.row(lower)) + m('sup', writer.row(upper));
  return writer.object('nary', properties, limits, writer.slot('e', body));
}

/** The factors that follow, or just a bracket. It stops at the next function or sum, so that nothing nests without end. */
export function operandAt(row: Row, start: number): Row {
  const isFactor = (node: Node | undefined): boolean =>
    node !== undefined &&
    !['operator', 'space', 'text', 'arrow', 'bigOperator'].includes(node.kind) &&
    !isFunction(node);
  if (row[start]?.kind === 'fenced') return [row[start]];
  let end = start;
  while (isFactor(row[end])) end++;
  return row.slice(start, end);
}
