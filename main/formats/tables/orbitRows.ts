// A row for each satellite, or for each plane.
import { listOf } from '../../../app/basics/format';
import { check } from '../../../app/basics/validation';
import { beamSchema, type Beam } from '../../../app/shells/beam';
import { listedOrbitSchema, type ListedOrbit } from '../../../app/shells/list';
import { orbitProblems } from '../../../app/shells/orbit';
import { meanOrbitOf } from '../../numerics/shells/averaged';
import { fromEme2000 } from '../../numerics/shells/listedOrbit';
import { altitudeProblems } from '../../numerics/shells/resolved';
import type { Reading } from '../ledger';
import { RowFault, soundOr, type CellReader } from './cells';
import type { Columns } from './columns';
import { GMAT_OWNER } from './headings';
import { beamIn, nodeIn, opened, phaseIn, sizeIn, tiltIn, type OpenRow } from './orbitCells';
import { ANOMALIES, NODES } from './orbitClaims';
import { epochReader } from './orbitEpochs';
import type { Sheet, SheetRow } from './sheet';

export interface OrbitRow {
  /** Its place in the table. */
  place: number;
  source: SheetRow;
  system: string;
  /** The plane's number or name in the table, if it has one. */
  plane: string;
  /** How many satellites follow one another from the orbit's phase on, and how far apart, if not evenly round it. */
  count: number;
  spacingDeg?: number;
  /** Of the pattern that the plane belongs to. */
  phasing?: number;
  orbit: ListedOrbit;
  hasNode: boolean;
  hasPhase: boolean;
  beam: Beam;
  epoch?: string;
}

function countIn({ number }: OpenRow): number {
  const count = number('perPlane') ?? number('satellites');
  if (count === undefined) throw new RowFault('it does not say how many satellites the plane has');
  if (Number.isInteger(count) && count > 0) return count;
  throw new RowFault(`a plane cannot have ${count} satellites`);
}

/** Reports of STK and GMAT hold osculating elements. */
const saysOsculating = (text: string): boolean =>
  /osculat|classical orbit elements|瞬时|密切/i.test(text);
const saysJ2000 = (text: string): boolean => /J2000|EME.?2000|[IG]CRF/i.test(text);

/** The mean elements of date, whatever the row has. */
function asMean(
  given: ListedOrbit,
  { reader, row }: OpenRow,
  read: Pick<OrbitRow, 'epoch' | 'hasPhase'>,
  said: string,
  { options, ledger }: Reading,
): ListedOrbit {
  const own = [
    said,
    ...(['theory', 'frame', 'epoch'] as const).map((one) => reader.text(row, one)),
  ].join();
  const frame = options.frame ?? (saysJ2000(own) ? 'eme2000' : 'teme');
  const elements = options.elements ?? (saysOsculating(own) ? 'osculating' : 'mean');
  if (elements === 'osculating' && (!read.hasPhase || given.sunSynchronous))
    throw new RowFault('osculating elements need an inclination and an anomaly');
  const hasRaan = given.raanDeg !== undefined && !given.sunSynchronous;
  const isTurned = hasRaan && frame === 'eme2000' && read.epoch;
  if (hasRaan && read.epoch)
    ledger.assume(
      `The elements are in ${isTurned ? 'J2000, and are converted to ' : ''}TEME of date.`,
      'frame',
      frame,
    );
  else if (hasRaan && frame === 'eme2000')
    ledger.assume(
      'The elements are taken as TEME of date, as J2000 cannot be converted with no epoch.',
    );
  ledger.assume(
    elements === 'osculating'
      ? 'The elements are osculating. Each orbit is averaged over one revolution, to give mean ones.'
      : 'The elements are mean, and not osculating.',
    read.hasPhase ? 'elements' : undefined,
    elements,
  );
  const ofDate = isTurned ? fromEme2000(given, Date.parse(read.epoch!)) : given;
  return elements === 'osculating' ? meanOrbitOf(ofDate) : ofDate;
}

export function orbitReader(
  reader: CellReader,
  sheet: Sheet,
  columns: Columns,
  reading: Reading,
): (row: SheetRow, place: number) => OrbitRow {
  const { rowKind, mapping } = columns;
  const epochIn = epochReader(reader, sheet, columns, reading);
  const isOfGmat = sheet.headings.some((heading) => GMAT_OWNER.test(heading));
  const words = [sheet.title, ...sheet.headings, isOfGmat && 'osculating'].join();
  const said = `${saysOsculating(words) && 'osculating'} ${saysJ2000(words) && 'J2000'}`;
  return (row, place) => {
    const open = opened(reader, row);
    if (/sgp4/i.test(reader.text(row, 'theory')))
      throw new RowFault(
        'these are SGP4’s mean elements, which differ from ours; import the satellite from a TLE or OMM',
      );
    if (/fixed|itrf|ecef|ecliptic|MJ2000Ec/i.test(reader.text(row, 'frame')))
      throw reader.fault('frame', reader.text(row, 'frame'), 'is not an inertial equatorial frame');
    const [tilt, size, node] = [tiltIn(open), sizeIn(open), nodeIn(open, reading)];
    const phaseDeg = phaseIn(open, size);
    const known = {
      hasNode: Object.keys(node).length > 0,
      hasPhase: phaseDeg !== undefined,
      epoch: epochIn(row),
    };
    if (!known.hasNode && NODES.some((one) => one in mapping)) throw new RowFault('it has no node');
    if (!known.hasPhase && ANOMALIES.some((one) => one in mapping))
      throw new RowFault('it has no anomaly or phase');
    const name = reader.name(row, 'name');
    const { value, problems } = check(listedOrbitSchema, {
      ...(name && { name }),
      ...size,
      ...tilt,
      ...node,
      phaseDeg,
    });
    const sound = (orbit?: ListedOrbit): ListedOrbit =>
      soundOr(orbit, orbit ? [...orbitProblems(orbit), ...altitudeProblems(orbit)] : problems);
    const orbit = sound(asMean(sound(value), open, known, said, reading));
    const beam = check(beamSchema, beamIn(open, orbit.altitudeKm, reading));
    const [count, spacingDeg] = [
      rowKind === 'planes' ? countIn(open) : 1,
      open.number('inPlaneSpacingDeg'),
    ];
    const read = {
      ...known,
      place,
      source: row,
      system: reader.name(row, 'system'),
      plane: reader.name(row, 'planeNumber'),
      count,
      spacingDeg: count > 1 && Math.abs(spacingDeg! - 360 / count) > 0.5 ? spacingDeg : undefined,
      phasing: open.number('phasing'),
      orbit,
      beam: soundOr(beam.value, beam.problems),
    };
    if (open.assumed.length)
      reading.ledger.assume(`Where a row does not say: ${listOf(open.assumed, 'and')}.`);
    return read;
  };
}
