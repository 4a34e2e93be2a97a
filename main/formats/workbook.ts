import writeExcelFile, {
  type Cell as SheetCell,
  type Row as SheetRow,
} from 'write-excel-file/universal';
import { clamp } from '../../app/basics/maths';
import { lettersIn } from '../../app/basics/names';
import { formatCell, headingOf, type Cell, type Column, type Table } from '../../app/tables/table';

/** Excel's limits. */
const [LONGEST_SHEET_NAME, LONGEST_TEXT] = [31, 32_767];
const [NARROWEST, WIDEST] = [10, 60];
/** A cell keeps the number in the unit that the engine has, which these formats do not show. */
const HIDDEN_UNITS: Partial<Record<NonNullable<Column['format']>, string>> = {
  duration: 's',
  minutes: 's',
  span: 'days',
  'time-of-day': 'h',
};

/** Names that Excel takes: short, distinct whatever their case, and without its reserved characters. */
export function sheetNames(titles: string[]): string[] {
  const taken = new Set(['history']);
  return titles.map((title) => {
    const plain =
      title
        .replace(/\s*\(.*\)$/, '')
        .replace(/[\p{C}[\]:*?/\\']/gu, ' ')
        .trim() || 'Table';
    for (let count = 1; ; count++) {
      const ending = count > 1 ? ` ${count}` : '';
      const name =
        plain
          .slice(0, LONGEST_SHEET_NAME - ending.length)
          .replace(/[\ud800-\udbff]$/, '')
          .trim() + ending;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  });
}

/** A text cell is never a formula, whatever it starts with. */
function textCell(text: string, style: object = {}): SheetCell {
  return { type: String, value: text.slice(0, LONGEST_TEXT), alignVertical: 'top', ...style };
}

function cellOf(value: Cell, column: Column): SheetCell {
  if (value === undefined || Number.isNaN(value)) return null;
  if (typeof value === 'number' && Number.isFinite(value))
    return { type: Number, value: Number(value.toPrecision(10)), alignVertical: 'top' };
  return textCell(formatCell(value, column), { wrap: true });
}

function sheetOf({ title, caption, legend, columns, rows }: Table): {
  data: SheetRow[];
  columns: { width: number }[];
} {
  const headings = columns.map((column) =>
    headingOf({ ...column, unit: (column.format && HIDDEN_UNITS[column.format]) || column.unit }),
  );
  const notes = rows.map(({ marks = {} }) =>
    columns
      .flatMap(({ key, label }) => (marks[key]?.note ? `${label}: ${marks[key].note}` : []))
      .join('; '),
  );
  const hasNotes = notes.some(Boolean);
  const body = rows.map(({ cells }, at) => [
    ...columns.map((column) => cellOf(cells[column.key], column)),
    ...(hasNotes ? [textCell(notes[at])] : []),
  ]);
  const widthOf = ({ key }: Column, at: number): number =>
    rows.reduce(
      (most, { cells }) =>
        Math.max(most, typeof cells[key] === 'string' ? lettersIn(cells[key]) : 0),
      lettersIn(headings[at]),
    );
  return {
    data: [
      [...headings, ...(hasNotes ? ['Notes'] : [])].map((text) =>
        textCell(text, { fontWeight: 'bold' }),
      ),
      ...body,
      [],
      ...[title, legend, caption].flatMap((text) =>
        text ? [[textCell(text, { fontStyle: 'italic' })]] : [],
      ),
    ],
    columns: columns.map((column, at) => ({
      width: clamp(widthOf(column, at) + 2, NARROWEST, WIDEST),
    })),
  };
}

/** A workbook with a sheet for each table. Its headings are the first row, and its numbers are not rounded for show. */
export async function workbookOf(tables: Table[]): Promise<Uint8Array> {
  const names = sheetNames(tables.map(({ title }) => title));
  const sheets = tables.map((table, at) => ({
    ...sheetOf(table),
    sheet: names[at],
    stickyRowsCount: 1,
  }));
  return new Uint8Array(await (await writeExcelFile(sheets).toBlob()).arrayBuffer());
}
