import { listOf, plural } from '../../../app/basics/format';
import { type Site } from '../../../app/coverage/serviceArea';
import type { Meaning } from '../../../app/files/importing';
import { ORBIT_COLUMNS } from '../../numerics/shells/meanElements';
import { Ledger, type Reading } from '../ledger';
import { CellReader, unlessFaulty } from './cells';
import { columnsOf, type Columns } from './columns';
import { labelOf } from './doubts';
import { keyOf } from './headings';
import { PeriodFault } from './orbitCells';
import { atOneEpoch } from './orbitEpochs';
import { orbitReader } from './orbitRows';
import { orbitGroupsOf, type OrbitGroup } from './orbitShells';
import { skippedRow, type Sheet, type SheetRow } from './sheet';
import { shellIn, type ShellRow } from './shellRows';
import { sitesIn } from './siteRows';
import { refuseIfTooManySites } from './tableLimits';

export type TableContents =
  | { content: 'shells'; rows: ShellRow[]; table: Columns }
  | { content: 'sites'; sites: Site[]; table: Columns }
  | { content: 'orbits'; groups: OrbitGroup[]; epoch?: string; table: Columns };

const RADII: Meaning[] = ['semiMajorAxisKm', 'perigeeRadiusKm', 'apogeeRadiusKm'];
const SIZE_CHECKS: Meaning[] = [
  'altitudeKm',
  'perigeeKm',
  'apogeeKm',
  'periodS',
  'revolutionsPerDay',
];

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

/** The items of the rows. If most have the wrong period, that is a question about the table, and there are none. */
function itemsIn<Item>(
  rows: SheetRow[],
  table: Columns,
  { options, ledger }: Reading,
  itemIn: (row: SheetRow, at: number) => Item,
): Item[] {
  const periodFaults: string[] = [];
  const own = new Ledger();
  const items = rows.flatMap((row, at) =>
    unlessFaulty(row, own, () => {
      try {
        return itemIn(row, at);
      } catch (error) {
        if (error instanceof PeriodFault)
          periodFaults.push(`On line ${row.line}, ${error.message}.`);
        throw error;
      }
    }),
  );
  const sizes = SIZE_CHECKS.flatMap((meaning) => table.mapping[meaning] ?? []);
  if (periodFaults.length <= rows.length / 2) {
    for (const skipped of own.account().skipped) ledger.skip(skipped);
    return items;
  }
  table.doubted.push(...sizes.filter((at) => !options.units?.[at]));
  table.questions.push(
    `${periodFaults[0]} The heights could be from the Earth’s centre, as ${listOf(RADII.map(labelOf))}, or in another unit. If they are right, leave the period out.`,
  );
  return [];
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
  const table = columnsOf(sheet, reading);
  const reader = new CellReader(sheet, table, reading);
  const { rowKind } = table;
  const settled = table.questions.length ? [] : rows;
  if (rowKind === 'sites') {
    if (table.mapping.azimuthDeg === undefined && reading.options.pointsAs !== 'area')
      refuseIfTooManySites(rows.length);
    return { content: 'sites', table, sites: sitesIn(reader, settled, table, reading) };
  }
  if (rowKind === 'shells')
    return {
      content: 'shells',
      table,
      rows: itemsIn(settled, table, reading, (row) => shellIn(reader, row, reading)),
    };
  const orbits = itemsIn(settled, table, reading, orbitReader(reader, sheet, table, reading));
  const keys = sheet.headings.map(keyOf);
  const isOurs = [...ORBIT_COLUMNS, 'epoch'].every((key) => keys.includes(keyOf(key)));
  const dated = atOneEpoch(orbits, ledger);
  return {
    content: 'orbits',
    table,
    groups: orbitGroupsOf(dated.rows, isOurs, reading),
    epoch: dated.epoch,
  };
}
