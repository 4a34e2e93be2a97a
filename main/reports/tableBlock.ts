import type { Content, TableCell } from 'pdfmake/interfaces';
import { clamp, range, sum } from '../../app/basics/maths';
import { lettersIn, shortNames, withUnitsAttached } from '../../app/basics/names';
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
import { methodNote } from './methodSection';

const FILLS: Record<NonNullable<Mark['tone']>, string> = {
  best: '#dff3e8',
  changed: '#fff3d1',
  warning: '#fde4d8',
};
/** A longer table may run over two pages, so that it leaves no hole before it. */
const MOST_UNBROKEN_ROWS = 8;
const CELL_PADDING_PT = 8;
const INDENT_PT = 8;
const FONT_PT = 8.5;
/** A word longer than this is split, and a text wider than that is wrapped. */
const [WIDEST_WORD_PT, WIDEST_TEXT_PT] = [150, 230];
const LONGEST_HEADING = 64;

/** A cell before its column has a width. */
interface Entry {
  words: string;
  alignment: 'left' | 'right';
  bold?: boolean;
  /** It follows a column that is set to the right, and would touch it. */
  isIndented?: boolean;
  /** A number stays on one line with its unit. */
  isWhole?: boolean;
  colourIndex?: number;
  mark?: Mark;
}

function entryOf(row: Row, column: Column, alignment: Entry['alignment'], isName: boolean): Entry {
  const [value, mark] = [row.cells[column.key], row.marks?.[column.key]];
  return {
    words: formatCell(value, column),
    alignment,
    bold: mark?.tone === 'best' || isName,
    isWhole: typeof value === 'number',
    colourIndex: isName ? row.colourIndex : undefined,
    mark,
  };
}

function cellOf({
  words,
  alignment,
  bold,
  colourIndex,
  isIndented,
  mark: { note, tone } = {},
}: Entry): TableCell {
  const dot =
    colourIndex === undefined
      ? []
      : [{ text: '•\u00a0', bold: true, color: colourOf(LIGHT_THEME, colourIndex) }];
  return {
    stack: [
      { text: [...dot, ...(text(words).text as Content[])], bold },
      ...(note ? [text(note, { fontSize: 7, color: LIGHT_THEME.mutedText })] : []),
    ],
    alignment,
    margin: [isIndented ? INDENT_PT : 0, 0, 0, 0],
    fillColor: tone && FILLS[tone],
  };
}

/** A little more than Roboto takes. */
function widthOf(words: string): number {
  const count = (letters: RegExp): number => words.match(letters)?.length ?? 0;
  return (
    FONT_PT *
    (0.57 * lettersIn(words) +
      0.12 * count(/[A-Z%]/g) +
      0.3 * count(/[MWmw]/g) -
      0.24 * count(/[ ijlrtf.,:;()°]/g))
  );
}

interface Span {
  /** With no word split. */
  least: number;
  /** With no text wrapped, but for the heading. */
  most: number;
}

function spanOf(column: Entry[]): Span {
  const widths = column.map(({ words, isWhole, isIndented, colourIndex, mark }) => {
    const dot = (colourIndex === undefined ? 0 : 6) + (isIndented ? INDENT_PT : 0);
    // Chinese wraps between any two characters.
    const parts = isWhole ? [words] : words.split(/[ \u2e80-\u9fff]/);
    const note = 0.83 * widthOf(mark?.note ?? '');
    return {
      least: Math.max(note, dot + Math.min(WIDEST_WORD_PT, Math.max(...parts.map(widthOf)))),
      most: dot + widthOf(words),
    };
  });
  const most = Math.min(
    WIDEST_TEXT_PT,
    Math.max(widths[0].most / 2, ...widths.slice(1).map((own) => own.most)),
  );
  // A long text gets room for about three lines.
  const least = Math.max(0.4 * most, ...widths.map((own) => own.least));
  return { least: least + CELL_PADDING_PT, most: Math.max(least, most) + CELL_PADDING_PT };
}

/** Each column gets its least, then the room to unwrap, and then a share of what is left. */
function widthsOf(spans: Span[]): number[] {
  const [least, most] = [sum(spans.map((own) => own.least)), sum(spans.map((own) => own.most))];
  const share = clamp((TEXT_WIDTH_PT - least) / (most - least || 1), 0, 1);
  const widths = spans.map((own) => own.least + share * (own.most - own.least));
  return widths.map(
    (width) => width + (TEXT_WIDTH_PT - sum(widths)) / widths.length - CELL_PADDING_PT,
  );
}

/** The columns after the first, in the fewest even parts that each fit the page beside it. */
function partsOf([first, ...rest]: Span[]): number[][] {
  const cut = (count: number): number[][] =>
    range(count).map((part) =>
      range(rest.length).filter((at) => Math.floor((at * count) / rest.length) === part),
    );
  const fits = (part: number[]): boolean =>
    first.least + sum(part.map((at) => rest[at].least)) <= TEXT_WIDTH_PT;
  let count = 1;
  while (count < rest.length && !cut(count).every(fits)) count++;
  return cut(count).map((part) => [0, ...part.map((at) => at + 1)]);
}

/** The title is a header row, so that it stays with the rows and is repeated over a page. */
function ruled(title: string, rows: Entry[][], widths: number[], isUnbroken: boolean): Content {
  const heading = {
    ...text(title, { bold: true, fontSize: 9.5, margin: [-4, 0, 0, 0] }),
    colSpan: widths.length,
  };
  return {
    table: {
      headerRows: 2,
      keepWithHeaderRows: Math.min(2, rows.length - 1),
      dontBreakRows: rows.every((row) => row.every(({ words }) => words.length < 1000)),
      widths,
      body: [[heading, ...widths.slice(1).map(() => '')], ...rows.map((row) => row.map(cellOf))],
    },
    layout: {
      vLineWidth: () => 0,
      hLineWidth: (line) => (line < 2 ? 0 : line === 2 ? 0.8 : 0.4),
      hLineColor: (line) => (line === 2 ? LIGHT_THEME.axis : LIGHT_THEME.grid),
      paddingTop: (line) => (line ? 2.5 : 0),
      paddingBottom: (line) => (line ? 2.5 : 0),
    },
    unbreakable: isUnbroken,
    fontSize: FONT_PT,
    margin: [0, 0, 0, 3],
  };
}

/** A table too wide for the page is printed in parts, each with the first column. */
function laidOut({ title, caption: method, legend }: Table, rows: Entry[][]): Content {
  const spans = rows[0].map((_, at) => spanOf(rows.map((row) => row[at])));
  const lines = sum(
    rows.map((row) =>
      Math.max(
        ...row.map(({ words, mark }) => Math.ceil(lettersIn(words) / 36) + (mark?.note ? 1 : 0)),
      ),
    ),
  );
  const parts = partsOf(spans).map((columns, part) =>
    ruled(
      part ? `${title}, continued` : title,
      rows.map((row) => columns.map((at) => row[at])),
      widthsOf(columns.map((at) => spans[at])),
      lines <= MOST_UNBROKEN_ROWS + 1,
    ),
  );
  return {
    stack: [
      ...(rows.length > 1 ? parts : [text(title, { bold: true })]),
      ...(rows.length > 1
        ? [caption(legend), methodNote(title, method)]
        : [caption(legend ?? method)]),
    ],
    unbreakable: parts.length * lines <= MOST_UNBROKEN_ROWS + 1,
    margin: [0, 0, 0, 10],
  };
}

export function tableBlock(table: Table): Content {
  const alignmentOf = ({ format }: Column): Entry['alignment'] =>
    format === undefined ? 'left' : 'right';
  const labels = shortNames(
    table.columns.map(({ label }) => label),
    LONGEST_HEADING,
  );
  const header = table.columns.map((column, at) => ({
    words: headingOf({
      ...column,
      unit: column.unit?.replaceAll(' ', '\u00a0'),
      label: withUnitsAttached(
        lettersIn(column.label) > LONGEST_HEADING ? labels[at] : column.label,
      ),
    }),
    bold: true,
    alignment: alignmentOf(column),
  }));
  const body = table.rows.map((row) =>
    table.columns.map((column, at) =>
      entryOf(row, column, alignmentOf(column), at === 0 && row.colourIndex !== undefined),
    ),
  );
  const isIndented = (at: number): boolean =>
    header[at].alignment === 'left' && header[at - 1]?.alignment === 'right';
  return laidOut(
    table,
    [header, ...body].map((row) =>
      row.map((entry, at) => ({ ...entry, isIndented: isIndented(at) })),
    ),
  );
}

/** A table turned on its side, for few rows with many figures each. */
export function sidewaysTableBlock(table: Table): Content {
  return laidOut(
    table,
    table.columns.map((column, at) => [
      { words: at ? withUnitsAttached(headingOf(column)) : '', alignment: 'left' },
      ...table.rows.map((row) => entryOf(row, column, 'right', at === 0)),
    ]),
  );
}
