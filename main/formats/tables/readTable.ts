import { plural } from '../../../app/basics/format';
import { check } from '../../../app/basics/validation';
import { siteSchema, type Site } from '../../../app/coverage/serviceArea';
import type { Reading } from '../ledger';
import { withoutUndefined } from '../values';
import { CellReader, soundOr, unlessFaulty } from './cells';
import { columnsOf, type Columns } from './columns';
import { isOrbitHeader, orbitReader, type OrbitRow } from './orbitRows';
import { skippedRow, type Sheet, type SheetRow } from './sheet';
import { shellIn, type ShellRow } from './shellRows';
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

function siteIn(reader: CellReader, row: SheetRow, place: number): Site {
  const given = {
    name: reader.name(row, 'name') || `Site ${place + 1}`,
    latDeg: reader.coordinate(row, 'latDeg'),
    lonDeg: reader.coordinate(row, 'lonDeg'),
    minElevationDeg: reader.number(row, 'minElevationDeg'),
    heightM: reader.number(row, 'heightM'),
    demandGbps: reader.number(row, 'demandGbps'),
  };
  const { value, problems } = check(siteSchema, withoutUndefined(given));
  return soundOr(value, problems);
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
  const itemsIn = <Item>(own: SheetRow[], itemIn: (row: SheetRow, at: number) => Item): Item[] =>
    own.flatMap((row, at) => unlessFaulty(row, ledger, () => itemIn(row, at)));
  if (isOrbitHeader(sheet.headings))
    return { content: 'orbits', orbits: itemsIn(rows, orbitReader(sheet, reading)) };
  const table = columnsOf(sheet, reading);
  const reader = new CellReader(sheet, table, reading);
  const { content } = table;
  const settled = table.questions.length ? [] : rows;
  if (content === 'shells')
    return { content, table, rows: itemsIn(settled, (row) => shellIn(reader, row, reading)) };
  refuseIfTooManySites(rows.length);
  return { content, table, sites: itemsIn(settled, (row, at) => siteIn(reader, row, at)) };
}
