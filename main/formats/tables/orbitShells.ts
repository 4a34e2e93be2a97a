// The shells that rows of satellites or planes make: Walker patterns where they form some, and lists of the rest.
import { badInput } from '../../../app/basics/errors';
import { formatNumber, formatShort, plural } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { groupedBy, modulo, range, sum } from '../../../app/basics/maths';
import { quote, validate } from '../../../app/basics/validation';
import type { ListedOrbit, OrbitList } from '../../../app/shells/list';
import { nodeKeyOf } from '../../../app/shells/orbit';
import { WALKER_KIND, walkerSchema, type GivenWalker } from '../../../app/shells/walker';
import type { Ledger, Reading } from '../ledger';
import { tidy } from './orbitCells';
import type { OrbitRow } from './orbitRows';
import { assumedPattern, shellNameOf } from './shellRows';
import { FITS_WITHIN_DEG, offStep, walkerFitOf, type Plane } from './walkerFit';

export interface OrbitGroup {
  shell: (GivenWalker | OrbitList) & { name: string };
  /** How many rows of the table it came from. */
  records: number;
}

const MOST_PATTERNS = LIMITS.shells / 2;

const beamKey = ({ beam }: OrbitRow): string => JSON.stringify(beam);

function shapeKey(row: OrbitRow): string {
  const { altitudeKm, inclinationDeg, eccentricity, perigeeDeg } = row.orbit;
  return JSON.stringify([
    row.system,
    beamKey(row),
    altitudeKm,
    inclinationDeg,
    eccentricity,
    perigeeDeg,
    nodeKeyOf(row.orbit),
  ]);
}

function nodeDegOf({ orbit }: OrbitRow): number {
  const key = nodeKeyOf(orbit);
  return modulo(orbit[key]! * (key === 'nodeLocalTimeH' ? 15 : 1), 360);
}

/** Rows of one shape, with their nodes spread evenly where the table numbers its planes but does not place them. */
function placed(rows: OrbitRow[], ledger: Ledger): OrbitRow[] {
  if (rows[0].hasNode) return rows;
  const planes = groupedBy(rows, ({ plane }) => plane);
  const spreadDeg =
    assumedPattern(planes.length, rows[0].orbit.inclinationDeg) === 'star' ? 180 : 360;
  ledger.assume(
    planes.length > 1
      ? `The table gives no nodes, so the planes of a shell are spread evenly over ${spreadDeg}°.`
      : 'The table gives no node, so the node of a single plane is put on the prime meridian.',
  );
  return planes.flatMap((own, at) =>
    own.map((row) => ({
      ...row,
      orbit: { ...row.orbit, nodeLongitudeDeg: (spreadDeg * at) / planes.length },
    })),
  );
}

/** Where a plane has a row for each of its satellites, the count in each row is the plane's and not the row's. */
function withOwnCounts(rows: OrbitRow[], ledger: Ledger): OrbitRow[] {
  const own = groupedBy(rows, (row) => `${row.plane} ${nodeDegOf(row)}`).flatMap((plane) => {
    const [{ count, hasPhase, plane: label }] = plane;
    const listsEach =
      hasPhase && count > 1 && plane.length > 1 && (plane.length === count || label);
    if (listsEach && plane.length !== count)
      ledger.assume(
        `Plane ${quote(label)} has the ${plane.length} satellites that are listed, though it counts ${count}.`,
      );
    return listsEach ? plane : [];
  });
  const listed = new Set(own);
  return rows.map((row) => (listed.has(row) ? { ...row, count: 1 } : row));
}

/** Undefined unless the rows are spread evenly round their orbit. */
function planeOf(rows: OrbitRow[]): (Plane & { offDeg: number }) | undefined {
  const [first] = rows;
  const [nodeDeg, phaseDeg] = [nodeDegOf(first), first.hasPhase ? first.orbit.phaseDeg : undefined];
  if (first.spacingDeg !== undefined) return undefined;
  if (rows.length === 1) return { nodeDeg, phaseDeg, count: first.count, offDeg: 0 };
  if (rows.some(({ count, hasPhase }) => count > 1 || !hasPhase)) return undefined;
  const stepDeg = 360 / rows.length;
  const pastDeg = rows.map(({ orbit }) => orbit.phaseDeg - phaseDeg!);
  const slots = new Set(pastDeg.map((deg) => modulo(Math.round(deg / stepDeg), rows.length)));
  const offDeg = pastDeg.reduce((worst, deg) => Math.max(worst, offStep(deg, stepDeg)), 0);
  return slots.size === rows.length && offDeg <= FITS_WITHIN_DEG
    ? { nodeDeg, phaseDeg, count: rows.length, offDeg }
    : undefined;
}

interface Pattern extends OrbitGroup {
  rows: OrbitRow[];
  planes: number;
  offDeg: number;
}

function patternIn(rows: OrbitRow[]): Pattern | undefined {
  const byPlane = groupedBy(rows, (row) => tidy(nodeDegOf(row)));
  const planes = byPlane.flatMap((own) => planeOf(own) ?? []);
  const fit = planes.length === byPlane.length && walkerFitOf(planes);
  // Any two satellites would do for some pattern.
  if (!fit || fit.satellites < (fit.planeSpacingDeg === undefined ? 2 : 3)) return undefined;
  const { first, offDeg, ...layout } = fit;
  const [{ phasing, hasPhase }] = rows;
  if (!hasPhase && Number.isInteger(phasing)) layout.phasing = modulo(phasing!, layout.planes);
  const [{ system, orbit, beam }] = byPlane[first];
  const own =
    (rows.length === 1 && orbit.name) ||
    shellNameOf(`${formatShort(orbit.altitudeKm, 1)} km`, orbit.inclinationDeg);
  const name = `${system} ${own}`.trim().slice(0, LIMITS.nameLength);
  return {
    shell: { ...validate(walkerSchema, { kind: 'walker', ...orbit, ...layout, beam }), name },
    rows,
    records: rows.length,
    planes: planes.length,
    offDeg: planes.reduce((worst, plane) => Math.max(worst, plane.offDeg), offDeg),
  };
}

function accountFor({ shell, rows, planes, offDeg }: Pattern, ledger: Ledger): void {
  const within = offDeg < 0.001 ? '' : `, to within ${formatShort(offDeg, 3)}°`;
  const phasing =
    rows[0].hasPhase || Number.isInteger(rows[0].phasing) || planes === 1
      ? ''
      : ' The table gives no phases, so the phasing is a guess.';
  ledger.assume(
    `${shell.name}: ${plural(rows.length, 'row')} ${rows.length > 1 ? 'make' : 'makes'} a ${WALKER_KIND.describe(shell as GivenWalker)}${within}.${phasing}`,
  );
  if (rows.length > 1 && rows.some(({ orbit }) => orbit.name))
    ledger.leave('The names in the rows of a Walker shell.');
}

function orbitsOf({ orbit, count, plane, spacingDeg = 360 / count }: OrbitRow): ListedOrbit[] {
  if (count === 1) return [orbit];
  const label = orbit.name ?? (plane && `Plane ${plane}`);
  return range(count).map((at) => ({
    ...orbit,
    ...(label && { name: `${label.slice(0, LIMITS.nameLength - 10)}-${at + 1}` }),
    phaseDeg: tidy(modulo(orbit.phaseDeg + at * spacingDeg, 360)),
  }));
}

function listOf(rows: OrbitRow[], ledger: Ledger): OrbitGroup {
  const satellites = sum(rows.map(({ count }) => count));
  if (satellites > LIMITS.listedOrbits)
    throw badInput(
      `has ${formatNumber(satellites)} satellites in no Walker pattern, and a list takes ${formatNumber(LIMITS.listedOrbits)}; split it.`,
    );
  if (rows.some(({ hasPhase }) => !hasPhase))
    ledger.assume(
      'The table gives no phases, so the first satellite of each listed plane is at its node.',
    );
  if (rows.some(({ phasing }) => phasing !== undefined))
    ledger.leave('The phasing of planes that are listed.');
  const [{ system, beam }] = rows;
  const name =
    (rows.every((row) => row.system === system) && system) ||
    (rows.length === 1 && rows[0].orbit.name) ||
    'Orbits';
  return {
    shell: { kind: 'list', name, enabled: true, orbits: rows.flatMap(orbitsOf), beam },
    records: rows.length,
  };
}

/** `keepsLists` is for our own export, whose satellites come back under their names. */
export function orbitGroupsOf(
  all: OrbitRow[],
  keepsLists: boolean,
  { options, ledger }: Reading,
): OrbitGroup[] {
  const shapes = groupedBy(all, shapeKey).map((own) => withOwnCounts(placed(own, ledger), ledger));
  const found = shapes.flatMap((rows) => patternIn(rows) ?? []);
  // Nameless planes that each have a height of their own are one list, and not a shell each.
  const several = found.filter(
    ({ planes, rows }) => planes > 1 || (rows.length === 1 && rows[0].orbit.name),
  );
  const kept = found.length - several.length > 1 ? several : found;
  const isListed = options.rowsAs ? options.rowsAs === 'list' : keepsLists;
  const patterns = isListed || kept.length > MOST_PATTERNS ? [] : kept;
  if (kept.length) ledger.offer('rowsAs', patterns.length ? 'walker' : 'list');
  for (const pattern of patterns) accountFor(pattern, ledger);
  const rest = shapes.filter((rows) => patterns.every((pattern) => pattern.rows !== rows)).flat();
  rest.sort((a, b) => a.place - b.place);
  if (shapes.flat().some(({ count, spacingDeg }) => count > 1 && spacingDeg === undefined))
    ledger.assume('Each row is one plane, with its satellites spread evenly round it.');
  const bySystem = keepsLists ? beamKey : (row: OrbitRow): string => row.system + beamKey(row);
  return [
    ...patterns.map(({ shell, records }) => ({ shell, records })),
    ...groupedBy(rest, bySystem).map((rows) => listOf(rows, ledger)),
  ];
}
