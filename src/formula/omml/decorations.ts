import { ACCENT_SIGNS, braceSign } from '../marks.js';
import { operator } from '../nodes.js';
import type { Accent, Arrow, Box, Brace, Edge, Side, Strike, Table } from '../tree.js';
import { m, ON, type Properties, propertyElements, type Writer } from './markup.js';

const POSITIONS = { over: 'top', under: 'bot' } as const;
/** Values of `cGpRule`. */
const EXACT_GAP = 3;

/** `base` is markup. */
export function limitOmml(base: string, side: Side, limit: string, writer: Writer): string {
  return writer.object(side === 'over' ? 'limUpp' : 'limLow', {}, m('e', base), limit);
}

/** A character that stretches along `e`, which stays on the baseline. */
function grouped(sign: string, side: Side, e: string, writer: Writer): string {
  return writer.object('groupChr', { chr: sign, pos: POSITIONS[side], vertJc: side === 'over' ? 'bot' : 'top' }, e);
}

export function accentOmml({ base, mark, side, isWide }: Accent, writer: Writer): string {
  const e = writer.slot('e', base);
  const { combining, spacing, spacingUnder = spacing } = ACCENT_SIGNS[mark];
  if (mark === 'bar' && (isWide || side === 'under')) return writer.object('bar', { pos: POSITIONS[side] }, e);
  if (side === 'under') return writer.object('limLow', {}, e, writer.slot('lim', [operator(spacingUnder)]));
  return writer.object('acc', { chr: combining }, e);
}

export function braceOmml(brace: Brace, writer: Writer): string {
  const { base, label, side } = brace;
  const braced = grouped(braceSign(brace), side, writer.slot('e', base), writer);
  return label.length > 0 ? limitOmml(braced, side, writer.slot('lim', label), writer) : braced;
}

/** As Word builds its own: the arrow stretches under or over a label, and is itself on the baseline. */
export function arrowOmml({ sign, lower, upper }: Arrow, writer: Writer): string {
  const isUnderLabel = upper.length > 0;
  const position = POSITIONS[isUnderLabel ? 'under' : 'over'];
  const arrow = writer.object(
    'groupChr',
    { chr: sign, pos: position, vertJc: position },
    writer.slot('e', isUnderLabel ? upper : lower),
  );
  return isUnderLabel && lower.length > 0 ? limitOmml(arrow, 'under', writer.slot('lim', lower), writer) : arrow;
}

function hiddenEdges(shown: readonly Edge[]): Properties {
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

/** Lines that are not centred are a matrix too: only Word reads the `&` that lines up an equation array. */
export function tableOmml({ form, rows, columns, rowRules, columnRules }: Table, writer: Writer): string {
  const cellsOf = (cells: Table['rows'][number]): string => cells.map((cell) => writer.slot('e', cell)).join('');
  if (form === 'lines' && columns[0] === 'center') return writer.object('eqArr', {}, rows.map(cellsOf).join(''));
  const layout = columns.map((mcJc) => m('mc', m('mcPr', propertyElements({ count: 1, mcJc })))).join('');
  const gap = form === 'aligned' ? { cGpRule: EXACT_GAP, cGp: 0 } : {};
  const properties = m('mPr', propertyElements({ plcHide: ON, ...gap }), m('mcs', layout));
  const matrix = m('m', properties, rows.map((cells) => m('mr', cellsOf(cells))).join(''));
  const outer = { top: rowRules[0], bottom: rowRules.at(-1), left: columnRules[0], right: columnRules.at(-1) };
  const edges = (Object.keys(outer) as Edge[]).filter((edge) => (outer[edge] ?? 'none') !== 'none');
  const hasInner = [rowRules, columnRules].some((rules) => rules.slice(1, -1).some((rule) => rule !== 'none'));
  if (hasInner) writer.warnings.add('unsupported-record', 'Word has no rules inside a matrix; they are left out');
  if (edges.some((edge) => outer[edge] !== 'solid'))
    writer.warnings.add('approximated', 'the rules round a matrix are solid in Word');
  return edges.length > 0 ? writer.object('borderBox', hiddenEdges(edges), m('e', matrix)) : matrix;
}
