import { only } from '../nodes.js';
import type { Fenced, Row, Rule, Table } from '../tree.js';
import { command, joined, type Writer } from './markup.js';

/** amsmath's matrices have no more columns than this. */
const MATRIX_COLUMNS = 10;
const MATRICES: Readonly<Record<string, string | undefined>> = {
  '()': 'pmatrix',
  '[]': 'bmatrix',
  '{}': 'Bmatrix',
  '||': 'vmatrix',
  '‖‖': 'Vmatrix',
};
const ROW_RULES: Readonly<Record<Rule, string>> = {
  none: '',
  solid: '\\hline',
  dashed: '\\hdashline',
  dotted: '\\hdashline',
};
const COLUMN_RULES: Readonly<Record<Rule, string>> = { none: '', solid: '|', dashed: ':', dotted: ':' };

const isPlainMatrix = ({ columns, rowRules }: Table): boolean =>
  rowRules.length === 0 && columns.length <= MATRIX_COLUMNS && columns[0] === 'center';

export function tableLatex(table: Table, writer: Writer): string {
  const { form, columns, rowRules, columnRules } = table;
  if (form === 'aligned') return environment('aligned', table, writer);
  if (form === 'lines' && columns.length === 1) {
    const rows = columns[0] === 'left' ? table.rows.map((cells) => [[], ...cells]) : table.rows;
    return environment(columns[0] === 'center' ? 'gathered' : 'aligned', { ...table, rows }, writer);
  }
  if (isPlainMatrix(table)) return environment('matrix', table, writer);
  if ([...rowRules, ...columnRules].includes('dotted'))
    writer.warnings.add('approximated', 'dotted rules are dashed in LaTeX');
  const rule = (index: number): string => COLUMN_RULES[columnRules[index] ?? 'none'];
  const layout = columns.map((alignment, index) => rule(index) + alignment[0]).join('') + rule(columns.length);
  return environment('array', table, writer, `{${layout}}`);
}

/** `cases`, `pmatrix` and their kin; undefined where no environment has these fences. */
export function fencedTableLatex({ open, close, parts, grows }: Fenced, writer: Writer): string | undefined {
  const table = parts.length === 1 && grows ? only(parts[0]) : undefined;
  if (table?.kind !== 'table' || table.form === 'aligned' || table.rowRules.length > 0) return undefined;
  if (open === '{' && close === '' && table.columns.length <= 2 && table.columns[0] !== 'right')
    return environment('cases', table, writer);
  const name = MATRICES[open + close];
  // A pile in brackets is a column vector, and left-aligned only because piles start so.
  const isVector = open !== '{' && table.form === 'lines' && table.columns.length === 1 && table.columns[0] === 'left';
  return name && (isPlainMatrix(table) || isVector) ? environment(name, table, writer) : undefined;
}

/** Several lines in a limit are set small and close. */
export function limitLatex(limit: Row, writer: Writer): string {
  const table = only(limit);
  if (table?.kind !== 'table' || table.rowRules.length > 0 || (table.form === 'matrix' && table.columns.length > 1))
    return writer.row(limit);
  return command('substack', body({ ...table, rows: table.rows.map((cells) => [cells.flat()]) }, writer));
}

function environment(name: string, table: Table, writer: Writer, layout = ''): string {
  const text = body(table, writer);
  // With mathtools loaded, a root or a square bracket is an error in an `aligned` that starts with `&`.
  const guard = name === 'aligned' && text.startsWith('&') && /\\sqrt|\[/.test(text) ? '{}' : '';
  return `\\begin{${name}}${layout}${guard}${text}\\end{${name}}`;
}

function body({ rows, rowRules }: Table, writer: Writer): string {
  const rule = (index: number): string => ROW_RULES[rowRules[index] ?? 'none'];
  const lines = rows.map((cells, index) => {
    const line = cells
      .map((cell) => writer.row(cell))
      .join('&')
      .replace(/(?<!\\)&+$/, '');
    // After \\ or \begin, these would be read as an option.
    return joined([rule(index), /^[[*]/.test(line) ? '{}' : '', line]);
  });
  return (rule(rows.length) ? [...lines, rule(rows.length)] : lines).join('\\\\');
}
