import { ACCENT_SIGNS, ARROW_MARK, braceSign } from '../marks.js';
import { only, operator } from '../nodes.js';
import type { Accent, Arrow, Box, Brace, Edge, Mark, Node, Row, Side, Strike } from '../tree.js';
import { m, ON, type Properties, type Writer } from './markup.js';

const POSITIONS = { over: 'top', under: 'bot' } as const;
/** LibreOffice knows these as accents, and draws any other as an acute. */
const ACCENTS: readonly Mark[] = ['dot', 'twoDots', 'threeDots', 'tilde', 'hat', 'bar', 'smile', 'rightArrow'];

const LONG_ARROWS = { '→': '⟶', '←': '⟵', '↔': '⟷', '⇄': '⇄', '⇌': '⇌' } as const;

export function limitsOmml(base: Row, lower: Row, upper: Row, writer: Writer): string {
  const e = writer.slot('e', base);
  return limitsOn(hasMark(only(base)) ? enclosed(e, writer) : e, lower, upper, writer);
}

const hasMark = (node: Node | undefined): boolean => node?.kind === 'accent' || node?.kind === 'limits';

/** LibreOffice would take a limit for a second mark of its base, or put it under the base's bar. */
const enclosed = (e: string, writer: Writer): string => m('e', writer.object('d', { begChr: '', endChr: '' }, e));

function limitsOn(e: string, lower: Row, upper: Row, writer: Writer): string {
  if (upper.length === 0) return writer.object('limLow', {}, e, writer.slot('lim', lower));
  const inner = lower.length > 0 ? m('e', writer.object('limLow', {}, e, writer.slot('lim', lower))) : e;
  return writer.object('limUpp', {}, inner, writer.slot('lim', upper));
}

/** A character that stretches along `e`, which stays on the baseline. */
function grouped(sign: string, side: Side, e: string, writer: Writer): string {
  return writer.object('groupChr', { chr: sign, pos: POSITIONS[side], vertJc: side === 'over' ? 'bot' : 'top' }, e);
}

export function accentOmml({ base, mark, side, isWide }: Accent, writer: Writer): string {
  const e = writer.slot('e', base);
  const { combining, spacing, spacingUnder = spacing } = ACCENT_SIGNS[mark];
  if (mark === 'bar' && (isWide || side === 'under')) return writer.object('bar', { pos: POSITIONS[side] }, e);
  if (side === 'over' && ACCENTS.includes(mark)) return writer.object('acc', { chr: combining }, e);
  const sign = side === 'over' ? spacing : spacingUnder;
  // Under its base, pandoc takes such a character for the base.
  if (side === 'over' && (mark === 'frown' || ARROW_MARK.test(mark))) return grouped(sign, side, e, writer);
  return limitsOmml(base, side === 'under' ? [operator(sign)] : [], side === 'over' ? [operator(sign)] : [], writer);
}

export function braceOmml(brace: Brace, writer: Writer): string {
  const { base, label, side } = brace;
  const braced = grouped(braceSign(brace), side, writer.slot('e', base), writer);
  if (label.length === 0) return braced;
  const e = brace.isSquare ? enclosed(m('e', braced), writer) : m('e', braced);
  return side === 'over' ? limitsOn(e, [], label, writer) : limitsOn(e, label, [], writer);
}

/** Word's own stretching arrow has the label for its base, which other readers set on the line. */
export function arrowOmml({ sign, lower, upper }: Arrow, writer: Writer): string {
  return limitsOmml([operator(LONG_ARROWS[sign])], lower, upper, writer);
}

export function hiddenEdges(shown: readonly Edge[]): Properties {
  const hide = (edge: Edge): number | undefined => (shown.includes(edge) ? undefined : ON);
  return { hideTop: hide('top'), hideBot: hide('bottom'), hideLeft: hide('left'), hideRight: hide('right') };
}

export function boxOmml({ body, edges, isRound }: Box, writer: Writer): string {
  if (isRound) writer.warnings.add('approximated', 'the round corners of a box are square in Word');
  return writer.object('borderBox', hiddenEdges(edges), writer.slot('e', body));
}

export function strikeOmml({ body, line }: Strike, writer: Writer): string {
  const when = (...lines: Strike['line'][]): number | undefined => (lines.includes(line) ? ON : undefined);
  const strikes = { strikeH: when('horizontal'), strikeBLTR: when('up', 'cross'), strikeTLBR: when('down', 'cross') };
  return writer.object('borderBox', { ...hiddenEdges([]), ...strikes }, writer.slot('e', body));
}
