import { MAX_TAB_COLUMNS } from '../limits.js';
import { CLOSING, OPENING, RELATION } from '../nodes.js';
import type { Alignment, Row, Rule, Table } from '../tree.js';
import { layoutOf } from './characters.js';
import type { Context } from './context.js';
import type { Matrix, MtefObject, Pile, Slot } from './objects.js';
import { Selector } from './record-types.js';

/** A pile counts these from 1. A matrix counts them from 0, and adds a bit for columns of equal width. */
const ALIGNMENTS = ['left', 'center', 'right', 'relation', 'decimal'] as const;
const EQUAL_WIDTHS = 0x80;
const RULES: readonly Rule[] = ['none', 'solid', 'dashed', 'dotted'];

type Objects = readonly MtefObject[];

const objectsOf = (slot: Slot): Objects => (slot.type === 'line' ? slot.objects : [slot]);
const is = (layout: 'tab' | 'mark') => (object: MtefObject) => object.type === 'char' && layoutOf(object) === layout;

export function pileNodes(pile: Pile, context: Context): Row {
  const all = pile.lines.map(objectsOf);
  const lines = all.slice(0, all.findLastIndex((line) => line.length > 0) + 1);
  return lines.length > 1
    ? [stacked(lines, ALIGNMENTS[pile.alignment - 1] ?? 'left', context)]
    : context.row(lines[0] ?? []);
}

function stacked(lines: readonly Objects[], alignment: (typeof ALIGNMENTS)[number], context: Context): Table {
  const table = (form: Table['form'], cut: readonly (readonly Objects[])[], columns: Alignment[]): Table => {
    const rows = cut.map((cells) => columns.map((_, column) => context.row(cells[column] ?? [])));
    return { kind: 'table', form, rows, columns, rowRules: [], columnRules: [] };
  };
  if (lines.some((line) => line.some(is('tab')))) {
    const cut = lines.map(cutAtTabs);
    const count = cut.reduce((most, { length }) => Math.max(most, length), 0);
    return table('lines', cut, Array<Alignment>(count).fill('left'));
  }
  const isLinedUp = alignment === 'relation' || alignment === 'decimal';
  if (!isLinedUp && !lines.some((line) => line.some(is('mark'))))
    return table(
      'lines',
      lines.map((line) => [line]),
      [alignment],
    );
  const cut = lines.map((line) => {
    const at = alignmentPoint(line, alignment, context);
    return [line.slice(0, at), line.slice(at)];
  });
  return table('aligned', cut, ['right', 'left']);
}

function cutAtTabs(line: Objects): Objects[] {
  const cells: MtefObject[][] = [[]];
  for (const object of line) {
    if (is('tab')(object) && cells.length < MAX_TAB_COLUMNS) cells.push([]);
    else cells[cells.length - 1].push(object);
  }
  return cells;
}

/** The line's own mark outranks the pile's alignment. A line with nothing to line up ends where the others do. */
function alignmentPoint(line: Objects, alignment: (typeof ALIGNMENTS)[number], context: Context): number {
  const mark = line.findIndex(is('mark'));
  if (mark >= 0) return mark;
  if (alignment === 'left' || alignment === 'center') return 0;
  let depth = 0;
  const at = line.findIndex((object) => {
    if (object.type !== 'char')
      return alignment === 'relation' && object.type === 'template' && object.selector === Selector.Arrow;
    const text = context.peek(object);
    depth += Number(OPENING.test(text)) - Number(CLOSING.test(text));
    return alignment === 'decimal'
      ? /^[.,]$/.test(text)
      : alignment === 'relation' && depth <= 0 && RELATION.test(text);
  });
  return at < 0 ? line.length : at;
}

export function matrixNodes(matrix: Matrix, context: Context): Row {
  const { cells, columnCount } = matrix;
  const hasRules = [...matrix.rowRules, ...matrix.columnRules].some((rule) => RULES[rule] !== 'none');
  if (cells.length === 0 || (cells.length === 1 && !hasRules)) return context.row(cells);
  let alignment = ALIGNMENTS[matrix.alignment & ~EQUAL_WIDTHS] ?? 'center';
  if (alignment === 'relation' || alignment === 'decimal') {
    if (columnCount === 1 && !hasRules) return [stacked(cells.map(objectsOf), alignment, context)];
    context.warnings.add('approximated', 'the columns of a matrix that line up at a sign are centred');
    alignment = 'center';
  }
  const rows = Array.from({ length: cells.length / columnCount }, (_, row) =>
    cells.slice(row * columnCount, (row + 1) * columnCount).map((cell) => context.row([cell])),
  );
  const [rowRules, columnRules] = [matrix.rowRules, matrix.columnRules].map((rules) =>
    hasRules ? rules.map((rule) => RULES[rule]) : [],
  );
  return [
    {
      kind: 'table',
      form: 'matrix',
      rows,
      columns: Array<Alignment>(columnCount).fill(alignment),
      rowRules,
      columnRules,
    },
  ];
}
