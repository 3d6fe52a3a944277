import { isBlank } from '../nodes.js';
import type { Accent, Arrow, Edge, Fenced, Fraction, Mark, Row, Side, Strike } from '../tree.js';
import type { Context } from './context.js';
import { damaged, type Template } from './objects.js';
import { bigOperator, limits } from './operators.js';
import {
  ArrowForm,
  BarForm,
  BoxForm,
  BraceForm,
  Fence,
  FractionForm,
  INTERVAL_FENCES,
  ScriptForm,
  Selector,
  StrikeForm,
  VectorForm,
} from './record-types.js';
import { UNKNOWN_OLD_SELECTORS } from './records.js';

/** By selector. */
const FENCES = ['⟨⟩', '()', '{}', '[]', '||', '‖‖', '⌊⌋', '⌈⌉', '⟦⟧'];
const EDGES: readonly Edge[] = ['top', 'bottom', 'left', 'right'];

/** Scripts come without their base. */
export function templateNodes(template: Template, context: Context): Row {
  const slots = template.slots.map((slot) => context.row([slot]));
  let used = 0;
  const nodes = nodesOf(template, () => slots[used++] ?? [], context);
  if (!nodes) {
    const selector = template.selector % UNKNOWN_OLD_SELECTORS;
    context.warnings.add(
      'unsupported-record',
      `the formula's template ${selector} is not known; only its contents are written`,
    );
    return slots.flat();
  }
  if (slots.slice(used).some((slot) => slot.length > 0)) throw damaged('a template has more slots than it can have');
  return nodes;
}

function nodesOf(template: Template, next: () => Row, context: Context): Row | undefined {
  const { selector, variation } = template;
  const has = (bits: number): boolean => (variation & bits) !== 0;
  if (selector < FENCES.length) {
    const [open, close] = FENCES[selector];
    return [fenced(has(Fence.Left) ? open : '', has(Fence.Right) ? close : '', next())];
  }
  if (selector >= Selector.Integral && selector <= Selector.SumStyleOperator)
    return bigOperator(template, next, context);
  switch (selector) {
    case Selector.Interval:
      return [fenced(INTERVAL_FENCES[variation & 0b11], INTERVAL_FENCES[(variation >> 4) & 0b11], next())];
    case Selector.Dirac:
      return [dirac(has(Fence.Left), has(Fence.Right), next(), next())];
    case Selector.Root:
      return [{ kind: 'root', radicand: next(), index: next() }];
    case Selector.Fraction:
      return [{ kind: 'fraction', form: fractionForm(has), numerator: next(), denominator: next() }];
    case Selector.UnderBar:
    case Selector.OverBar: {
      const side = selector === Selector.OverBar ? 'over' : 'under';
      const barred = wide(next(), 'bar', side);
      return has(BarForm.Double) ? wide(barred, 'bar', side) : barred;
    }
    case Selector.Arrow:
      return [arrow(template, next(), next(), context)];
    case Selector.Limit:
      return limits(next(), next(), next());
    case Selector.HorizontalBrace:
    case Selector.HorizontalBracket: {
      const side = has(BraceForm.Top) ? 'over' : 'under';
      return [{ kind: 'brace', base: next(), label: next(), side, isSquare: selector === Selector.HorizontalBracket }];
    }
    case Selector.JointStatus:
      return [{ kind: 'brace', base: next(), label: [], side: 'over', isSquare: true }];
    case Selector.LongDivision: {
      const [base, upper] = [wide([fenced(')', '', next())], 'bar'), next()];
      return upper.length > 0 ? [{ kind: 'limits', base, lower: [], upper, keepsSize: true }] : base;
    }
    case Selector.Sub:
    case Selector.Sup:
    case Selector.SubSup:
      return scripts(template, next(), next());
    case Selector.Vector:
      return wide(next(), vectorMark(has), has(VectorForm.Under) ? 'under' : 'over');
    case Selector.Tilde:
      return wide(next(), 'tilde');
    case Selector.Hat:
      return wide(next(), 'hat');
    case Selector.Arc:
      return wide(next(), 'frown');
    case Selector.Strike:
      return [{ kind: 'strike', body: next(), line: strikeLine(has) }];
    case Selector.Box: {
      const edges = EDGES.filter((edge) => has(BoxForm[edge]));
      return edges.length > 0 ? [{ kind: 'box', body: next(), edges, isRound: has(BoxForm.round) }] : next();
    }
    default:
      return undefined;
  }
}

type Has = (bits: number) => boolean;

const fenced = (open: string, close: string, ...parts: Row[]): Fenced => ({
  kind: 'fenced',
  open,
  close,
  parts,
  grows: true,
});
const wide = (base: Row, mark: Mark, side: Side = 'over'): Accent[] => [
  { kind: 'accent', base, mark, side, isWide: true },
];

function dirac(hasBra: boolean, hasKet: boolean, bra: Row, ket: Row): Fenced {
  if (hasBra === hasKet) return fenced('⟨', '⟩', bra, ket);
  return hasBra ? fenced('⟨', '|', [...bra, ...ket]) : fenced('|', '⟩', [...bra, ...ket]);
}

function scripts({ selector, variation, slots }: Template, first: Row, second: Row): Row {
  // Some writers leave out the absent subscript.
  const [sub, sup] = (selector === Selector.Sup && slots.length === 1 ? [[], first] : [first, second]).map((row) =>
    isBlank(row) ? [] : row,
  );
  const precedes = (variation & ScriptForm.Precedes) !== 0;
  return sub.length + sup.length > 0 ? [{ kind: 'scripts', base: [], sub, sup, precedes }] : [];
}

function fractionForm(has: Has): Fraction['form'] {
  if (has(FractionForm.Slash)) return has(FractionForm.Baseline) ? 'linear' : 'skewed';
  return has(FractionForm.Small) ? 'small' : 'stacked';
}

function arrow({ variation, slots }: Template, first: Row, second: Row, { warnings }: Context): Arrow {
  // Before MTEF 5 there is one slot, for either side.
  const isOnlyUnder = slots.length === 1 && (variation & ArrowForm.Top) === 0;
  const [upper, lower] = isOnlyUnder ? [second, first] : [first, second];
  const heads = variation & (ArrowForm.Left | ArrowForm.Right);
  const pair = variation & ArrowForm.Double ? '⇄' : variation & ArrowForm.Harpoon ? '⇌' : undefined;
  if (pair && heads) warnings.add('approximated', 'a pair of arrows of unequal length is written with equal ones');
  const single = heads === ArrowForm.Left ? '←' : heads & ArrowForm.Left ? '↔' : '→';
  return { kind: 'arrow', sign: pair ?? single, lower, upper };
}

function vectorMark(has: Has): Mark {
  if (has(VectorForm.Left) && has(VectorForm.Right)) return 'bothArrow';
  return `${has(VectorForm.Left) ? 'left' : 'right'}${has(VectorForm.Harpoon) ? 'Harpoon' : 'Arrow'}`;
}

function strikeLine(has: Has): Strike['line'] {
  if (has(StrikeForm.Horizontal)) return 'horizontal';
  return !has(StrikeForm.Down) ? 'up' : has(StrikeForm.Up) ? 'cross' : 'down';
}
