import { readXlsx as readWorkbook, type Sheet as Worksheet } from 'hucre/xlsx';
import { badInput } from '../../../app/basics/errors';
import { listOf } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { quote } from '../../../app/basics/validation';
import { question } from '../../../app/files/importing';
import { cellOf } from '../json';
import { Ledger, type Reading } from '../ledger';
import type { Archive } from '../zip';
import { UNCALCULATED } from './cells';
import { isValue, layoutOf, sheetsOf, withoutBlanks, type Sheet, type SheetRow } from './sheet';
import { asWholePackage, cellLessTabs, filledRangeOf } from './workbookParts';

/** A time of day is a date on the first day of the workbook's calendar. */
function textOf(cell: unknown): string {
  if (!(cell instanceof Date)) return cellOf(cell);
  if (Number.isNaN(cell.getTime())) return '#NUM!';
  const text = cell.toISOString();
  return /^(1899-12-3|1904-01-01)/.test(text)
    ? new Date(cell.getTime() + 500).toISOString().slice(11, 19)
    : text;
}

function rowsOf({ rows, cells }: Worksheet): SheetRow[] {
  const all = rows.map((row, at) => ({ line: at + 1, cells: row.map(textOf) }));
  for (const [place, { formula, value }] of cells ?? []) {
    const [row, column] = place.split(',').map(Number);
    if (formula && value === null && all[row]) all[row].cells[column] = UNCALCULATED;
  }
  return withoutBlanks(all);
}

/** Under the headings, a merged cell holds for every row that it spans, and a number for every column too. */
function fillMerged(rows: SheetRow[], { merges = [] }: Worksheet, ledger: Ledger): void {
  const { kind, at } = layoutOf(rows);
  const byLine = new Map(
    rows.slice(kind === 'rows' ? at + 1 : 0).map((row) => [row.line, row.cells]),
  );
  const lastLine = rows[rows.length - 1].line;
  let room = LIMITS.tableRows * 100;
  for (const { startRow, startCol, endRow, endCol } of merges) {
    const cell = byLine.get(startRow + 1)?.[startCol];
    if (!cell) continue;
    const spansColumns = kind === 'columns' ? startCol > 0 : isValue(cell);
    for (let line = startRow + 1; line <= Math.min(endRow + 1, lastLine); line++) {
      const cells = byLine.get(line) ?? [];
      const end = Math.min(spansColumns ? endCol : startCol, cells.length - 1);
      room -= 1 + Math.max(0, end - startCol);
      if (room < 0) throw badInput('has too many merged cells; unmerge them.');
      for (let column = startCol; column <= end; column++)
        if (!cells[column]) {
          cells[column] = cell;
          ledger.assume('A merged cell applies to each of the cells that it spans.');
        }
    }
  }
}

export interface Workbook {
  tables: Sheet[];
  /** The worksheets that hold a table, where there is a choice. */
  sheets?: string[];
  countsFrom1904: boolean;
}

/** The tables of the worksheet that the user names, or else of the visible one that has the best headings. */
export async function readXlsx(
  bytes: Uint8Array,
  archive: Archive,
  { options, ledger }: Reading,
): Promise<Workbook> {
  const range = filledRangeOf(archive);
  const names: string[] = [];
  const read = async (): ReturnType<typeof readWorkbook> => {
    const skipped = cellLessTabs(archive);
    return readWorkbook(asWholePackage(bytes, archive), {
      range,
      sheets: ({ name }, at) => {
        names[at] = name;
        if (skipped.includes(at)) ledger.leaveNamed('Charts', name);
        return !skipped.includes(at);
      },
    });
  };
  const { sheets, dateSystem } = await read().catch(() => {
    throw badInput('is not an xlsx workbook that can be read. Save the table as CSV.');
  });
  const filled = sheets
    .map((sheet) => {
      const rows = rowsOf(sheet);
      return {
        sheet,
        rows,
        name: sheet.name,
        score: layoutOf(rows).score,
        isHidden: Boolean(sheet.hidden || sheet.veryHidden),
      };
    })
    .filter(({ rows }) => rows.length);
  const tabled = filled.filter(({ score }) => score);
  const wanted = options.sheet?.toLowerCase();
  const chosen =
    wanted === undefined
      ? [...tabled]
          .sort((a, b) => Number(a.isHidden) - Number(b.isHidden) || b.score - a.score)
          .at(0)
      : (tabled.find(({ name }) => name.toLowerCase() === wanted) ??
        tabled.find(({ name }) => name === names[Number(wanted) - 1]));
  if (!tabled.length)
    throw badInput('has no worksheet with a table of shells, sites or element sets.');
  const choices = tabled.map(({ name }) => name);
  if (!chosen)
    throw question(
      'sheet',
      `has no table on a worksheet ${quote(options.sheet)}; there is one on ${listOf(choices.slice(0, 20).map(quote), 'and')}.`,
    );
  if (tabled.length > 1 || chosen.isHidden)
    ledger.assume(
      `The table is that of the ${chosen.isHidden ? 'hidden ' : ''}worksheet ${quote(chosen.name)}.`,
      'sheet',
      chosen.name,
    );
  for (const { name, isHidden } of filled)
    if (name !== chosen.name)
      ledger.leaveNamed(isHidden ? 'Hidden worksheets' : 'Worksheets', name);
  const { rowDefs, columns = [] } = chosen.sheet;
  if ([...(rowDefs?.values() ?? []), ...columns].some((own) => own?.hidden))
    ledger.assume('Hidden rows and columns are read like the others.');
  fillMerged(chosen.rows, chosen.sheet, ledger);
  return {
    tables: sheetsOf(chosen.rows, ledger),
    sheets: choices.length > 1 ? choices : undefined,
    countsFrom1904: dateSystem === '1904',
  };
}
