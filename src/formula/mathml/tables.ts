import type { Alignment, Row, Rule, Table } from '../tree.js';
import { element } from '../xml.js';
import type { Writer } from './markup.js';

// MathML Core leaves alignment and rules to CSS. The attributes say the same to readers of the full MathML.

/** Chromium moves the formula in a cell only for its own keywords. */
const aligned = (alignment: Alignment): string[] =>
  alignment === 'center' ? [] : [`text-align:${alignment}`, `text-align:-webkit-${alignment}`];
const styleOf = (declarations: readonly string[]): string | undefined => declarations.join(';') || undefined;

export function tableMathml(table: Table, writer: Writer): string {
  const { form, rows, columns, rowRules, columnRules } = table;
  const isCut = form !== 'matrix' && columns.length > 1;
  const lines = rows.map((cells, row) => (isCut ? cutLine(table, cells, writer) : tableRow(table, row, writer)));
  const inner = (rules: readonly Rule[]): string | undefined =>
    rules
      .slice(1, -1)
      .map((rule) => (rule === 'dotted' ? 'dashed' : rule))
      .join(' ') || undefined;
  return element('mtable', lines.join(''), {
    // An equation editor keeps fractions at full size in a matrix.
    displaystyle: true,
    columnalign: isCut ? 'left' : columns[0] === 'center' ? undefined : columns[0],
    rowlines: inner(rowRules),
    columnlines: inner(columnRules),
    style: rowRules.length > 0 ? 'border-collapse:collapse' : undefined,
  });
}

function tableRow({ rows, columns, rowRules, columnRules }: Table, row: number, writer: Writer): string {
  const cells = rows[row].map((cell, column) => {
    const rules = {
      top: rowRules[row],
      left: columnRules[column],
      bottom: row === rows.length - 1 ? rowRules[row + 1] : undefined,
      right: column === columns.length - 1 ? columnRules[column + 1] : undefined,
    };
    const borders = Object.entries(rules).flatMap(([edge, rule]) =>
      rule && rule !== 'none' ? `border-${edge}:0.06em ${rule}` : [],
    );
    return element('mtd', writer.row(cell), { style: styleOf([...aligned(columns[column]), ...borders]) });
  });
  return element('mtr', cells.join(''));
}

/** A line stays one cell, so that it is spoken and converted as one equation. CSS lines its parts up. */
function cutLine({ form, columns }: Table, cells: readonly Row[], writer: Writer): string {
  const padding = `padding:0.5ex ${form === 'aligned' ? 0 : '0.4em'}`;
  const parts = cells.map((cell, column) =>
    element('mrow', element('mrow', writer.row(cell), { style: 'display:math' }), {
      style: styleOf(['display:table-cell', padding, ...aligned(columns[column])]),
    }),
  );
  const line = element('mtd', parts.join(''), { style: 'display:table-row' });
  return element('mtr', line, { style: 'display:table-row-group' });
}
