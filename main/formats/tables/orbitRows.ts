import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { LIMITS } from '../../../app/basics/limits';
import { groupedBy, modulo } from '../../../app/basics/maths';
import { check, quote } from '../../../app/basics/validation';
import { BEAM_PARAMETERS, beamSchema, type Beam } from '../../../app/shells/beam';
import { listedOrbitSchema, type ListedOrbit } from '../../../app/shells/list';
import { ORBIT_COLUMNS } from '../../numerics/shells/meanElements';
import { altitudeProblems } from '../../numerics/shells/resolved';
import { dateReader } from '../dates';
import type { Reading } from '../ledger';
import { numberOf, unguarded } from '../values';
import { RowFault, soundOr } from './cells';
import type { Sheet, SheetRow } from './sheet';

export interface OrbitRow {
  shell: string;
  epoch: string;
  orbit: ListedOrbit;
  /** Absent if the row gives none. */
  beam?: Beam;
}

function columnOf(headings: string[], key: string): number {
  return headings.findIndex(
    (heading) => heading.replace(/[^a-z]/gi, '').toLowerCase() === key.toLowerCase(),
  );
}

/** Whether it is the header of the mean elements that we export. */
export function isOrbitHeader(headings: string[]): boolean {
  return [...ORBIT_COLUMNS, 'epoch'].every((key) => columnOf(headings, key) >= 0);
}

export function orbitReader(
  { headings, rows }: Sheet,
  reading: Reading,
): (row: SheetRow) => OrbitRow {
  const keys = [...ORBIT_COLUMNS, ...BEAM_PARAMETERS, 'epoch', 'theory', 'name', 'shell'];
  const used = keys.map((key) => columnOf(headings, key));
  for (const heading of headings.filter((_, at) => !used.includes(at)))
    reading.ledger.leaveNamed('Columns', heading);
  const epochAt = columnOf(headings, 'epoch');
  const dateOf = dateReader(
    rows.map(({ line, cells }) => [line, cells[epochAt] ?? '']),
    reading,
  );
  return ({ cells }) => orbitIn(headings, cells, dateOf);
}

function orbitIn(
  headings: string[],
  cells: string[],
  dateOf: (text: string) => string | undefined,
): OrbitRow {
  const text = (key: string): string => cells[columnOf(headings, key)] ?? '';
  const nameOf = (key: string): string => unguarded(text(key)).slice(0, LIMITS.nameLength);
  // Every number of the export has decimals or is small, so the last mark is the decimal one.
  const number = (key: string): number =>
    numberOf(
      text(key)
        .replace(/[\s'’]|[.,](?=\d{3}[.,])/g, '')
        .replace(',', '.'),
    );
  if (/sgp4/i.test(text('theory')))
    throw new RowFault(
      'these are SGP4’s mean elements, which differ from ours; import the satellite from a TLE or OMM',
    );
  const given = BEAM_PARAMETERS.filter((key) => text(key));
  const unread = [...ORBIT_COLUMNS, ...given].find((key) => Number.isNaN(number(key)));
  if (unread) throw new RowFault(`${unread} ${quote(text(unread))} is not a number`);
  const epoch = dateOf(text('epoch'));
  if (!epoch) throw new RowFault(`the epoch ${quote(text('epoch'))} is not a date and time`);
  const [radiusKm, eccentricity, inclinationDeg, raanDeg, perigeeDeg, meanAnomalyDeg] =
    ORBIT_COLUMNS.map(number);
  const tidy = (value: number): number => Number(value.toFixed(8));
  const orbit = check(listedOrbitSchema, {
    name: nameOf('name') || undefined,
    altitudeKm: tidy(radiusKm - WGS84_RADIUS_KM),
    inclinationDeg,
    ...(eccentricity !== 0 && { eccentricity, perigeeDeg }),
    raanDeg,
    phaseDeg: tidy(modulo(perigeeDeg + meanAnomalyDeg, 360)),
  });
  const beam = check(beamSchema, Object.fromEntries(given.map((key) => [key, number(key)])));
  const problems = [
    ...(orbit.value ? altitudeProblems(orbit.value) : orbit.problems),
    ...beam.problems,
  ];

  return {
    shell: nameOf('shell'),
    epoch: `${epoch.replace(/\.?0+$/, (zeros) => (zeros.startsWith('.') ? '' : zeros))}Z`,
    orbit: soundOr(orbit.value, problems),
    beam: given.length ? beam.value : undefined,
  };
}

/** A list has one beam, so there is one for each. */
export function byBeam(rows: OrbitRow[]): { name: string; rows: OrbitRow[] }[] {
  return groupedBy(rows, ({ beam }) => JSON.stringify(beam ?? {})).map((own) => ({
    name:
      own.every(({ shell }) => shell === own[0].shell) && own[0].shell ? own[0].shell : 'Orbits',
    rows: own,
  }));
}
