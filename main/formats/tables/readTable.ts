import { plural } from '../../../app/basics/format';
import type { Site } from '../../../app/coverage/serviceArea';
import { Ledger, type Reading } from '../ledger';
import { CellReader, unlessFaulty } from './cells';
import { columnsOf, type Columns } from './columns';
import { isOrbitHeader, orbitReader, type OrbitRow } from './orbitRows';
import { skippedRow, type Sheet, type SheetRow } from './sheet';
import { shellIn, type ShellRow } from './shellRows';
import { siteIn } from './siteRows';
import { refuseIfTooManySites } from './tableLimits';

export type TableContents =
  | { content: 'shells'; rows: ShellRow[]; table: Columns }
  | { content: 'sites'; sites: Site[]; table: Columns }
  | { content: 'orbits'; orbits: OrbitRow[] };

const TOTAL = /^((grand |sub)?totals?|sum|mean|average|median|平均|合计|总计|小计):?$/i;

/** A row's cells must line up with the headings. Between spaces a blank cell leaves no trace, so none may be missing. */
export function misalignment(
  { cells }: SheetRow,
  { headings, delimiter }: Sheet,
  needsAll = false,
): string | undefined {
  const isShort = (needsAll || delimiter === ' ') && cells.length < headings.length;
  return isShort || cells.slice(headings.length).some(Boolean)
    ? `the row has ${plural(cells.length, 'field')} and the header ${headings.length}`
    : undefined;
}

function itemsIn<Item>(
  sheet: Sheet,
  ledger: Ledger,
  itemIn: (row: SheetRow, place: number) => Item,
): Item[] {
  return sheet.rows.flatMap((row, place) => unlessFaulty(row, ledger, () => itemIn(row, place)));
}

/** The shells, sites or orbits of the first table. Rows under other headings are skipped, as they may mean other things. */
export function readTable([first, ...later]: Sheet[], reading: Reading): TableContents {
  const { ledger } = reading;
  const isSame = ({ headings }: Sheet): boolean =>
    headings.join('\n') === first.headings.join('\n');
  for (const other of later.filter((one) => !isSame(one))) {
    ledger.leaveLine(other.line, other.headings.join(' '));
    for (const row of other.rows)
      ledger.skip(
        skippedRow(
          row,
          `it is under other headings, from line ${other.line}; import that table by itself`,
        ),
      );
  }
  const rows = [first, ...later.filter(isSame)]
    .flatMap((one) => one.rows)
    .filter((row) => {
      const isTotal = TOTAL.test(row.cells.find(Boolean)!);
      const reason = misalignment(row, first) ?? (isTotal ? 'the row is a total' : undefined);
      if (reason) ledger.skip(skippedRow(row, reason));
      return !reason;
    });
  const sheet = { ...first, rows };
  if (isOrbitHeader(sheet.headings))
    return { content: 'orbits', orbits: itemsIn(sheet, ledger, orbitReader(sheet, reading)) };
  const table = columnsOf(sheet, reading);
  const reader = new CellReader(sheet, table, reading);
  const settled = table.questions.length ? { ...sheet, rows: [] } : sheet;
  if (table.content === 'sites') {
    refuseIfTooManySites(rows.length);
    return {
      content: 'sites',
      table,
      sites: itemsIn(settled, ledger, (row, place) => siteIn(reader, row, place)),
    };
  }
  return {
    content: 'shells',
    table,
    rows: itemsIn(settled, ledger, (row) => shellIn(reader, row, reading)),
  };
}
