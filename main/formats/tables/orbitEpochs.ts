// When the rows of a table of orbits hold, and bringing them to one epoch.
import { formatDuration } from '../../../app/basics/format';
import { modulo } from '../../../app/basics/maths';
import { quote } from '../../../app/basics/validation';
import { orbitLater } from '../../numerics/shells/listedOrbit';
import { dateReader } from '../dates';
import type { Ledger, Reading } from '../ledger';
import { epochOf, numberOf } from '../values';
import { RowFault, type CellReader } from './cells';
import type { Columns } from './columns';
import { isBlank } from './numbers';
import type { OrbitRow } from './orbitRows';
import { skippedRow, type Sheet, type SheetRow } from './sheet';

const DAY_MS = 86_400_000;
const GMAT_ORIGIN_MS = Date.UTC(1941, 0, 5, 12);
/** The headings of counted days, and the instant of each one's day 0. Atomic time has been 37 s ahead of UTC since 2017. */
const DAY_COUNTS: [heading: RegExp, originMs: number][] = [
  [/(tai|a1)modjulian/i, GMAT_ORIGIN_MS - 37_000],
  [/modjulian/i, GMAT_ORIGIN_MS],
  [/mjd/i, Date.UTC(1858, 10, 17)],
  [/(^|[^a-z])jd/i, -2_440_587.5 * DAY_MS],
];
/** Rows of one satellite at two times agree this well, once both are at one epoch. */
const SAME_WITHIN = { km: 5, deg: 1 };

const asEpoch = (atMs: number): string => new Date(atMs).toISOString().replace(/\.?0+Z$/, 'Z');

export function epochReader(
  reader: CellReader,
  { rows, title = '', headings }: Sheet,
  { mapping }: Columns,
  reading: Reading,
): (row: SheetRow) => string | undefined {
  const dateOf = dateReader(
    rows.map((row) => [row.line, reader.text(row, 'epoch')]),
    reading,
  );
  const [, originMs] =
    DAY_COUNTS.find(([words]) => words.test(headings[mapping.epoch ?? -1] ?? '')) ?? [];
  const titled = epochOf(
    /\b(?:at|epoch)\W+(\d{4}-\d\d-\d\d(?:[T ]\d\d:[\d:.]*\d)?)/i.exec(title)?.[1] ?? '',
  );
  return (row) => {
    const text = reader.text(row, 'epoch');
    if (isBlank(text) || /^J2000(\.0)?$/i.test(text)) {
      if (titled) reading.ledger.assume('The epoch is the date in the table’s title.');
      return titled && asEpoch(Date.parse(`${titled}Z`));
    }
    const atMs =
      originMs === undefined
        ? Date.parse(`${dateOf(text)}Z`)
        : Math.round(originMs + DAY_MS * numberOf(text));
    if (!(atMs > Date.UTC(1900, 0) && atMs < Date.UTC(2201, 0)))
      throw new RowFault(`the epoch ${quote(text)} is not a date and time`);
    return asEpoch(atMs);
  };
}

const later = (row: OrbitRow, epoch: string): OrbitRow =>
  row.epoch && row.epoch !== epoch
    ? {
        ...row,
        epoch,
        orbit: orbitLater(row.orbit, (Date.parse(epoch) - Date.parse(row.epoch)) / 1000),
      }
    : row;

function isSameSatellite(row: OrbitRow, before: OrbitRow): boolean {
  if (!row.epoch || row.epoch === before.epoch || row.orbit.name !== before.orbit.name)
    return false;
  const [{ orbit }, own] = [later(before, row.epoch), row.orbit];
  const isNear = (key: 'inclinationDeg' | 'raanDeg' | 'nodeLongitudeDeg' | 'phaseDeg'): boolean =>
    Math.abs(modulo((orbit[key] ?? 0) - (own[key] ?? 0) + 180, 360) - 180) < SAME_WITHIN.deg;
  return (
    Math.abs(orbit.altitudeKm - own.altitudeKm) < SAME_WITHIN.km &&
    (['inclinationDeg', 'raanDeg', 'nodeLongitudeDeg', 'phaseDeg'] as const).every(isNear)
  );
}

/** The rows at the last of their epochs. A report of one satellite over time keeps its first row. */
export function atOneEpoch(all: OrbitRow[], ledger: Ledger): { rows: OrbitRow[]; epoch?: string } {
  const latest = new Map<string | undefined, OrbitRow>();
  const rows = all.filter((row) => {
    const before = latest.get(row.orbit.name);
    latest.set(row.orbit.name, row);
    const isRepeat = before && isSameSatellite(row, before);
    if (isRepeat)
      ledger.skip(
        skippedRow(row.source, `it is the satellite of line ${before.source.line} at another time`),
      );
    return !isRepeat;
  });
  const timesMs = Float64Array.from(
    rows.flatMap(({ epoch }) => (epoch ? Date.parse(epoch) : [])),
  ).sort();
  if (!timesMs.length) return { rows };
  const lastMs = timesMs[timesMs.length - 1];
  const epoch = asEpoch(lastMs);
  if (timesMs[0] < lastMs)
    ledger.assume(
      `The orbits are propagated to the last of their epochs, ${epoch}, by up to ${formatDuration((lastMs - timesMs[0]) / 1000)}, with no drag.`,
    );
  if (timesMs.length < rows.length)
    ledger.assume(`A row with no epoch is taken to be at ${epoch}.`);
  return { rows: rows.map((row) => later(row, epoch)), epoch };
}
