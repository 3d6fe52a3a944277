import {
  ArrowForm,
  BarForm,
  BraceForm,
  Fence,
  FractionForm,
  INTERVAL_FENCES,
  IntegralForm,
  LimitForm,
  ScriptForm,
  Selector,
  VectorForm,
} from './record-types.js';

/** A selector and a variation of MTEF 5. */
type Equivalent = readonly [number, number];

const { Loop } = IntegralForm;
const { SumStyle } = LimitForm;
const each = (selector: number, ...variations: number[]): Equivalent[] => variations.map((one) => [selector, one]);
const fence = (selector: number): Equivalent[] => each(selector, Fence.Both, Fence.Left, Fence.Right);
const interval = ([open, close]: string): Equivalent[] =>
  each(Selector.Interval, INTERVAL_FENCES.indexOf(open) | (INTERVAL_FENCES.indexOf(close) << 4));
const scripts = (form: number): Equivalent[] => [Selector.Sup, Selector.Sub, Selector.SubSup].map((one) => [one, form]);
const arrow = (heads: number): Equivalent[] => each(Selector.Arrow, heads | ArrowForm.Top, heads | ArrowForm.Bottom);
const vector = (side: number): Equivalent[] =>
  each(Selector.Vector, side | VectorForm.Left, side | VectorForm.Right, side | VectorForm.Left | VectorForm.Right);
/** With limits under and over it, and then beside it. The variations only say which limits there are. */
const bigOperator = (selector: number): Equivalent[][] => [
  each(selector, SumStyle, SumStyle, SumStyle),
  each(selector, 0, 0),
];

/** By the old selector, and then by the old variation. The number in an integral's variation counts its signs. */
const equivalents = (): Equivalent[][] => [
  ...[Selector.Angle, Selector.Paren, Selector.Brace, Selector.Bracket].map(fence),
  ...[Selector.Bar, Selector.DoubleBar, Selector.Floor, Selector.Ceiling].map(fence),
  ...['[[', ']]', '][', '[)', '(]'].map(interval),
  each(Selector.Root, 0, 1),
  each(Selector.Fraction, 0, FractionForm.Small),
  scripts(0),
  each(Selector.UnderBar, 0, BarForm.Double),
  each(Selector.OverBar, 0, BarForm.Double),
  ...[ArrowForm.Left, ArrowForm.Right, ArrowForm.Left | ArrowForm.Right].map(arrow),
  each(Selector.Integral, 1, 1, 1, 1 | Loop, 1 | Loop),
  each(Selector.Integral, 2, 2, 2 | Loop, 2 | Loop),
  each(Selector.Integral, 3, 3, 3 | Loop, 3 | Loop),
  each(Selector.Integral, 1 | SumStyle, 1 | SumStyle, 1 | SumStyle | Loop),
  each(Selector.Integral, 2 | SumStyle | Loop, 2 | SumStyle),
  each(Selector.Integral, 3 | SumStyle | Loop, 3 | SumStyle),
  each(Selector.HorizontalBrace, BraceForm.Top),
  each(Selector.HorizontalBrace, 0),
  ...[Selector.Sum, Selector.Product, Selector.Coproduct, Selector.Union, Selector.Intersection].flatMap(bigOperator),
  each(Selector.Limit, 0, 0, 0),
  each(Selector.LongDivision, 1, 0),
  each(
    Selector.Fraction,
    FractionForm.Slash,
    FractionForm.Slash | FractionForm.Baseline,
    FractionForm.Slash | FractionForm.Small,
  ),
  each(Selector.IntegralStyleOperator, 0, 0, 0),
  each(Selector.SumStyleOperator, SumStyle, SumStyle, SumStyle),
  scripts(ScriptForm.Precedes),
  fence(Selector.Dirac),
  vector(VectorForm.Under),
  vector(0),
  each(Selector.Arc, 0),
];

let table: Equivalent[][] | undefined;

/** What a template of MTEF 1 to 4 is in MTEF 5; undefined if it is not known. */
export function modernTemplate(selector: number, variation: number): Equivalent | undefined {
  table ??= equivalents();
  return table[selector]?.[variation];
}
