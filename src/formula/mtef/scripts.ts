import { MAX_BRACKET_DEPTH } from '../limits.js';
import { isBlank, isOperator, PRIME } from '../nodes.js';
import type { Node, Row, Scripts, Token } from '../tree.js';

/** An interval may end with the other bracket. */
const CLOSERS: Readonly<Record<string, string | undefined>> = { '(': ')]', '[': '])', '{': '}', '⟨': '⟩' };

/** In MTEF a script has no base and a typed bracket no partner. This finds both. */
export function structured(nodes: Row): Row {
  const open: { bracket: Token; before: Node[] }[] = [];
  let current: Node[] = [];
  for (const node of nodes) {
    const last = open.at(-1);
    if (node.kind === 'operator' && !node.isBold && CLOSERS[node.text] && open.length < MAX_BRACKET_DEPTH) {
      open.push({ bracket: node, before: current });
      current = [];
    } else if (last && node.kind === 'operator' && CLOSERS[last.bracket.text]?.includes(node.text)) {
      last.before.push(typed(last.bracket.text, withBases(withBars(current)), node.text));
      current = last.before;
      open.pop();
    } else current.push(node);
  }
  return withBases(withBars([...open.flatMap(({ before, bracket }) => [...before, bracket]), ...current]));
}

const typed = (open: string, body: Row, close: string): Node => ({
  kind: 'fenced',
  open,
  close,
  parts: [body],
  grows: false,
});

/** Bars are paired only where each pair plainly holds something, as in `|a|+|b|`. */
function withBars(nodes: Row): Row {
  const pieces: Node[][] = [[]];
  for (const node of nodes) {
    if (isOperator(node, '|')) pieces.push([]);
    else pieces[pieces.length - 1].push(node);
  }
  const isWhole = (piece: Row): boolean =>
    !isBlank(piece) && !lacksBase(piece[0]) && !isOperator(piece.at(-1), /[+−=]/);
  if (pieces.length % 2 === 0 || !pieces.every((piece, at) => at % 2 === 0 || isWhole(piece))) return nodes;
  return pieces.flatMap((piece, at) => (at % 2 === 0 ? piece : typed('|', withBases(piece), '|')));
}

const lacksBase = (node: Node | undefined): node is Scripts => node?.kind === 'scripts' && node.base.length === 0;
const canBeBase = (node: Node | undefined): node is Node =>
  node !== undefined && node.kind !== 'space' && !lacksBase(node);

function withBases(nodes: Row): Row {
  const result: Node[] = [];
  for (let at = 0; at < nodes.length; at++) {
    let node = nodes[at];
    const before = result.at(-1);
    if (isOperator(node, PRIME) && canBeBase(before) && !isOperator(before, PRIME)) {
      const start = at;
      while (isOperator(nodes[at + 1], PRIME)) at++;
      node = { kind: 'scripts', base: [], sub: [], sup: nodes.slice(start, at + 1) };
    }
    // Authors also pick the template for leading scripts where nothing follows.
    if (lacksBase(node) && node.precedes && at === nodes.length - 1) node = { ...node, precedes: false };
    const joined = lacksBase(node) && !node.precedes && canBeBase(before) ? attached(node, before) : undefined;
    if (joined) result[result.length - 1] = joined;
    else result.push(node);
  }
  return withLeadingScripts(result);
}

/** Undefined where the scripts stand beside earlier ones, as the indices of a tensor do. */
function attached(scripts: Scripts, base: Node): Scripts | undefined {
  if (base.kind !== 'scripts' || base.precedes) return { ...scripts, base: [base] };
  const arePrimes = (row: Row): boolean => row.length > 0 && row.every((node) => isOperator(node, PRIME));
  if (base.sub.length === 0 && arePrimes(base.sup))
    return { ...base, sub: scripts.sub, sup: [...base.sup, ...scripts.sup] };
  if (base.sup.length === 0 && scripts.sub.length === 0 && arePrimes(scripts.sup)) return { ...base, sup: scripts.sup };
  return undefined;
}

function withLeadingScripts(nodes: Row): Row {
  const result: Node[] = [];
  for (let at = 0; at < nodes.length; at++) {
    const [node, next] = [nodes[at], nodes[at + 1]];
    const takesNext = lacksBase(node) && node.precedes && canBeBase(next) && next.kind !== 'operator';
    result.push(takesNext ? { ...node, base: [nodes[++at]] } : node);
  }
  return result;
}
