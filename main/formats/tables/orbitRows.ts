// A row for each satellite, or for each plane.
import { listOf } from '../../../app/basics/format';
import { check, quote } from '../../../app/basics/validation';
import { beamSchema, type Beam } from '../../../app/shells/beam';
import { listedOrbitSchema, type ListedOrbit } from '../../../app/shells/list';
import { orbitProblems } from '../../../app/shells/orbit';
import { meanOrbitOf } from '../../numerics/osculating/averaged';
import { altitudeProblems } from '../../numerics/shells/resolved';
import { dateReader } from '../dates';
import type { Reading } from '../ledger';
import { RowFault, soundOr, type CellReader } from './cells';
import type { Columns } from './columns';
import { isBlank } from './numbers';
import { beamIn, nodeIn, opened, phaseIn, sizeIn, tiltIn, type OpenRow } from './orbitCells';
import { ANOMALIES, NODES } from './orbitClaims';
import type { Sheet, SheetRow } from './sheet';

export interface OrbitRow {
  /** Its place in the table. */
  place: number;
  system: string;
  /** The plane's number or name in the table, if it has one. */
  plane: string;
  /** How many satellites are spread evenly round the orbit, from its phase on. */
  count: number;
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

function epochReader(
  reader: CellReader,
  { rows }: Sheet,
  reading: Reading,
): (row: SheetRow) => string | undefined {
  const dateOf = dateReader(
    rows.map((row) => [row.line, reader.text(row, 'epoch')]),
    reading,
  );
  return (row) => {
    const text = reader.text(row, 'epoch');
    if (isBlank(text) || /^J2000(\.0)?$/i.test(text)) return undefined;
    const epoch = dateOf(text);
    if (!epoch) throw new RowFault(`the epoch ${quote(text)} is not a date and time`);
    return `${epoch.replace(/\.?0+$/, (zeros) => (zeros.startsWith('.') ? '' : zeros))}Z`;
  };
}

export function orbitReader(
  reader: CellReader,
  sheet: Sheet,
  { rowKind, mapping }: Columns,
  reading: Reading,
): (row: SheetRow, place: number) => OrbitRow {
  const { options, ledger } = reading;
  const epochIn = epochReader(reader, sheet, reading);
  const saysOsculating = (text: string): boolean => /osculat|瞬时|密切/i.test(text);
  const isAllOsculating = saysOsculating([sheet.title, ...sheet.headings].join());
  return (row, place) => {
    const open = opened(reader, row);
    const theory = reader.text(row, 'theory');
    if (/sgp4/i.test(theory))
      throw new RowFault(
        'these are SGP4’s mean elements, which differ from ours; import the satellite from a TLE or OMM',
      );
    const [tilt, size, node] = [tiltIn(open), sizeIn(open), nodeIn(open, reading)];
    const phaseDeg = phaseIn(open, size);
    const [hasNode, hasPhase] = [Object.keys(node).length > 0, phaseDeg !== undefined];
    if (!hasNode && NODES.some((one) => one in mapping)) throw new RowFault('it has no node');
    if (!hasPhase && ANOMALIES.some((one) => one in mapping))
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
    const isOsculating = options.elements
      ? options.elements === 'osculating'
      : isAllOsculating || saysOsculating(theory);
    if (isOsculating && (!hasPhase || tilt.sunSynchronous))
      throw new RowFault('osculating elements need an inclination and an anomaly');
    const orbit = isOsculating ? sound(meanOrbitOf(sound(value))) : sound(value);
    const beam = check(beamSchema, beamIn(open, orbit.altitudeKm, reading));
    const read = {
      place,
      system: reader.name(row, 'system'),
      plane: reader.name(row, 'planeNumber'),
      count: rowKind === 'planes' ? countIn(open) : 1,
      orbit,
      hasNode,
      hasPhase,
      beam: soundOr(beam.value, beam.problems),
      epoch: epochIn(row),
    };
    ledger.assume(
      isOsculating
        ? 'The elements are osculating. Each orbit is averaged over one revolution, to give mean ones.'
        : 'The elements are mean, and not osculating.',
      hasPhase ? 'elements' : undefined,
    );
    if (open.assumed.length)
      ledger.assume(`Where a row does not say: ${listOf(open.assumed, 'and')}.`);
    return read;
  };
}
