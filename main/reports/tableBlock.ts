import type { Content, TableCell } from 'pdfmake/interfaces';
import { range, sum } from '../../app/basics/integers';
import { colourOf, LIGHT_THEME } from '../../app/charts/theme';
import {
  formatCell,
  headingOf,
  type Column,
  type Mark,
  type Row,
  type Table,
} from '../../app/tables/table';
import { caption, text, TEXT_WIDTH_PT } from './blocks';

const FILLS: Record<NonNullable<Mark['tone']>, string> = {
  best: '#dff3e8',
  changed: '#fff3d1',
  warning: '#fde4d8',
};
const MOST_ACROSS = 5;
const MOST_UNBROKEN_ROWS = 16;
const CELL_PADDING_PT = 8;
const LETTERS_ACROSS = 115;

function cellOf(row: Row, column: Column, alignment: 'left' | 'right', isName: boolean): TableCell {
  const { note, tone } = row.marks?.[column.key] ?? {};
  const value = text(formatCell(row.cells[column.key], column), {
    bold: tone === 'best' || isName,
  });
  const swatch = isName && row.colourIndex !== undefined;
  const dot = swatch
    ? [{ text: '• ', bold: true, color: colourOf(LIGHT_THEME, row.colourIndex!) }]
    : [];
  return {
    stack: [
      { text: [...dot, ...(value.text as Content[])], bold: value.bold },
      ...(note ? [text(note, { fontSize: 7, color: LIGHT_THEME.mutedText })] : []),
    ],
    alignment,
    fillColor: tone && FILLS[tone],
  };
}

/** `shares` divide the page's width. Fixed widths make long names wrap and not overflow. */
function ruled(body: TableCell[][], shares: number[]): Content {
  const total = sum(shares);
  return {
    table: {
      headerRows: 1,
      dontBreakRows: true,
      widths: shares.map((share) => (TEXT_WIDTH_PT * share) / total - CELL_PADDING_PT),
      body,
    },
    layout: {
      vLineWidth: () => 0,
      hLineWidth: (line) => (line === 0 ? 0 : line === 1 ? 0.8 : 0.4),
      hLineColor: (line) => (line === 1 ? LIGHT_THEME.axis : LIGHT_THEME.grid),
      paddingTop: () => 2.5,
      paddingBottom: () => 2.5,
    },
    fontSize: 8.5,
    margin: [0, 0, 0, 3],
  };
}

function titled({ title, caption: note }: Table, parts: Content[], lines: number): Content {
  return {
    stack: [text(title, { bold: true, margin: [0, 0, 0, 3] }), ...parts, caption(note)],
    unbreakable: lines <= MOST_UNBROKEN_ROWS,
    margin: [0, 0, 0, 10],
  };
}

export function tableBlock(table: Table): Content {
  const { columns, rows } = table;
  const alignmentOf = ({ format }: Column): 'left' | 'right' =>
    format === undefined ? 'left' : 'right';
  const header = columns.map((column) =>
    text(headingOf(column), { bold: true, alignment: alignmentOf(column) }),
  );
  const body = rows.map((row) =>
    columns.map((column, at) =>
      cellOf(row, column, alignmentOf(column), at === 0 && row.colourIndex !== undefined),
    ),
  );
  const shareOf = (column: Column, most: number): number => {
    const longest = Math.max(
      0,
      ...rows.map(({ cells }) => formatCell(cells[column.key], column).length),
    );
    const longestWord = Math.max(
      ...headingOf(column)
        .split(' ')
        .map(({ length }) => length),
    );
    return Math.max(longestWord + 3, Math.min(most, longest + 5));
  };
  // In a crowded table, long texts wrap so that no heading's word is split.
  const [roomy, tight] = [44, 14].map((most) => columns.map((column) => shareOf(column, most)));
  const shares = sum(roomy) > LETTERS_ACROSS && columns.length > 6 ? tight : roomy;
  return titled(table, rows.length ? [ruled([header, ...body], shares)] : [], rows.length);
}

/** A table turned on its side, for few rows with many figures each. */
export function sidewaysTableBlock(table: Table): Content {
  const [nameColumn, ...figureColumns] = table.columns;
  const parts = range(Math.ceil(table.rows.length / MOST_ACROSS)).map((part) => {
    const rows = table.rows.slice(part * MOST_ACROSS, (part + 1) * MOST_ACROSS);
    const header = [text(''), ...rows.map((row) => cellOf(row, nameColumn, 'right', true))];
    const body = figureColumns.map((column) => [
      text(headingOf(column)),
      ...rows.map((row) => cellOf(row, column, 'right', false)),
    ]);
    return ruled([header, ...body], [1.25, ...rows.map(() => 1)]);
  });
  return titled(table, parts, parts.length * table.columns.length);
}
