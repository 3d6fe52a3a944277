import { isTall } from '../nodes.js';
import type { Edge, Row, Rule, Table } from '../tree.js';
import { hiddenEdges } from './decorations.js';
import { m, ON, propertyElements, type Writer } from './markup.js';

/** A value of `cGpRule`. */
const EXACT_GAP = 3;

/** An equation array has as many lines as a matrix has columns. */
const MOST_IN_WORD = { rows: 255, columns: 64 } as const;

const isDrawn = (rule: Rule | undefined): boolean => rule !== undefined && rule !== 'none';
const cellsOf = (cells: readonly Row[], writer: Writer): string => cells.map((cell) => writer.slot('e', cell)).join('');

/** Lines that are not centred are a matrix too: only Word reads the `&` that lines up an equation array. */
export function tableOmml(table: Table, writer: Writer): string {
  const { form, rows, columns, rowRules, columnRules } = table;
  if (form === 'lines' && columns[0] === 'center' && rows.length <= MOST_IN_WORD.columns)
    return writer.object('eqArr', {}, cellsOf(rows.flat(), writer));
  if (rows.length > MOST_IN_WORD.rows || columns.length > MOST_IN_WORD.columns)
    writer.warnings.add('unsupported-record', 'a matrix is larger than Word allows');
  // Word has no rules in a matrix. Bars can part it into several, whose rows stay level only if none is tall.
  const inner = columns.flatMap((_, column) => (column > 0 && isDrawn(columnRules[column]) ? column : []));
  const cuts = rows.some((cells) => cells.some(isTall)) ? [] : inner;
  const blocks = [0, ...cuts].map((start, index) => matrix(table, start, cuts[index], writer));
  const parted = { begChr: '', sepChr: '|', endChr: '' };
  const whole = cuts.length > 0 ? writer.object('d', parted, ...blocks.map((block) => m('e', block))) : blocks[0];
  if (cuts.length < inner.length || rowRules.slice(1, -1).some(isDrawn))
    writer.warnings.add('approximated', 'rules inside a matrix are left out in Word');
  if ([...rowRules, ...columnRules].some((rule) => rule === 'dashed' || rule === 'dotted'))
    writer.warnings.add('approximated', 'Word has no dashed or dotted rules');
  const outer = { top: rowRules[0], bottom: rowRules.at(-1), left: columnRules[0], right: columnRules.at(-1) };
  const edges = (Object.keys(outer) as Edge[]).filter((edge) => isDrawn(outer[edge]));
  return edges.length > 0 ? writer.object('borderBox', hiddenEdges(edges), m('e', whole)) : whole;
}

function matrix({ form, rows, columns }: Table, start: number, end: number | undefined, writer: Writer): string {
  const layout = columns.slice(start, end).map((mcJc) => m('mc', m('mcPr', propertyElements({ count: 1, mcJc }))));
  const gap = form === 'aligned' ? { cGpRule: EXACT_GAP, cGp: 0 } : {};
  const properties = m('mPr', propertyElements({ plcHide: ON, ...gap }), m('mcs', ...layout));
  return m('m', properties, rows.map((cells) => m('mr', cellsOf(cells.slice(start, end), writer))).join(''));
}
