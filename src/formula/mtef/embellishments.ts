import type { WarningLog } from '../../base/warnings.js';
import { only, operator, PRIME } from '../nodes.js';
import type { Mark, Node, Side, Strike } from '../tree.js';

type ByType<Value> = Readonly<Record<number, Value | undefined>>;

const BACK_PRIME = 7;
const NOT = 10;
const PRIME_COUNTS: ByType<number> = { 5: 1, 6: 2, 18: 3 };
const STRIKES: ByType<Strike['line']> = { [NOT]: 'up', 16: 'horizontal', 21: 'cross', 22: 'up', 23: 'down' };
const MARKS: Readonly<Record<Side, ByType<Mark>>> = {
  over: {
    2: 'dot',
    3: 'twoDots',
    4: 'threeDots',
    8: 'tilde',
    9: 'hat',
    11: 'rightArrow',
    12: 'leftArrow',
    13: 'bothArrow',
    14: 'rightHarpoon',
    15: 'leftHarpoon',
    17: 'bar',
    19: 'frown',
    20: 'smile',
    24: 'fourDots',
  },
  under: {
    25: 'dot',
    26: 'twoDots',
    27: 'threeDots',
    28: 'fourDots',
    29: 'bar',
    30: 'tilde',
    31: 'frown',
    32: 'smile',
    33: 'rightArrow',
    34: 'leftArrow',
    35: 'bothArrow',
    36: 'rightHarpoon',
    37: 'leftHarpoon',
  },
};
const COMBINING_SLASH = '\u0338';

export const primes = (count: number): Node[] => Array.from({ length: count }, () => operator(PRIME));

/** Primes follow as characters, and become a superscript as typed ones do. */
export function embellished(character: Node[], types: readonly number[], warnings: WarningLog): Node[] {
  let base = character;
  let primeCount = 0;
  for (const type of types) {
    const side = MARKS.over[type] ? 'over' : 'under';
    const [mark, line, count] = [MARKS[side][type], STRIKES[type], PRIME_COUNTS[type]];
    if (mark) base = [{ kind: 'accent', base, mark, side, isWide: false }];
    else if (line) base = [(type === NOT && negated(only(base))) || { kind: 'strike', body: base, line }];
    else if (count) primeCount += count;
    else if (type === BACK_PRIME) base = [{ kind: 'scripts', base, sub: [], sup: [operator('‵')], precedes: true }];
    else warnings.add('unsupported-record', `the formula's embellishment ${type} is not known, and is left out`);
  }
  return [...base, ...primes(primeCount)];
}

/** `≠` for `=`, where Unicode has such a character. */
function negated(node: Node | undefined): Node | undefined {
  if (node?.kind !== 'operator') return undefined;
  const text = (node.text + COMBINING_SLASH).normalize('NFC');
  return text.length === 1 ? { ...node, text } : undefined;
}
