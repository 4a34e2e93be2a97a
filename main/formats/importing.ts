import { badInput, fromSource, TrackweaveError, withFlags } from '../../app/basics/errors';
import { plural } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { median, sum } from '../../app/basics/maths';
import type { Area, ServiceArea } from '../../app/coverage/serviceArea';
import { withFittedStep } from '../../app/coverage/step';
import {
  ASSUMED_ELEVATION_DEG,
  question,
  type Account,
  type ImportOptions,
  type Inspection,
} from '../../app/files/importing';
import { withChangedSites } from '../../app/network/editing';
import { newScenario } from '../../app/presets/starters';
import type { NamedFile } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { Beam } from '../../app/shells/beam';
import { epochMsOf, toRecord } from '../../app/shells/elementSet';
import { kindOf, type Shell } from '../../app/shells/kinds';
import type { GivenOrbit } from '../../app/shells/orbit';
import { countOf } from '../../app/shells/shells';
import { checkScenario } from '../numerics/checkScenario';
import { suitsSteadyState } from '../numerics/coverage/steady-state/refusals';
import { fittedToServiceArea } from '../numerics/geography/serviceArea';
import { activeShells } from '../numerics/shells/models';
import { inclinationAtAltitudeDeg, resolvedAs } from '../numerics/shells/resolved';
import { groupIntoShells } from './elements/grouping';
import type { ElementFile } from './elements/sift';
import type { Places } from './geography/features';
import { rainGridOf } from './geography/rainGrid';
import { changesOf, withAccount } from './importNotes';
import { bySystem, inspectionOf, isoSeconds } from './inspection';
import { Ledger } from './ledger';
import { recognise, stemOf, type Contents } from './recognise';
import { Repeats } from './repeats';
import type { OrbitGroup } from './tables/orbitShells';
import type { ShellRow } from './tables/shellRows';

export interface ImportRequest {
  file: NamedFile;
  options: ImportOptions;
  /** The scenario to add to. Sites, areas and population need one. */
  into?: Scenario;
}

/** A request while its scenario is built, with the ledger of what that assumes and leaves out. */
type Building = Omit<ImportRequest, 'file'> & { stem: string; ledger: Ledger; repeats: Repeats };

const HOUR_MS = 3_600_000;

function picking<Group extends { name: string }>(
  groups: Group[],
  { options: { picked }, ledger }: Building,
): Group[] {
  const chosen = picked ? groups.filter((_, at) => picked.includes(at)) : groups;
  if (!chosen.length) throw badInput('none of its groups is picked.');
  for (const group of groups)
    if (!chosen.includes(group)) ledger.leaveNamed('Groups not picked', group.name);
  return chosen;
}

function fallbackBeam({ options: { minElevationDeg }, ledger }: Building): Beam {
  if (minElevationDeg === undefined)
    ledger.assume(`A minimum elevation of ${ASSUMED_ELEVATION_DEG}°, as the file gives no beam.`);
  return { minElevationDeg: minElevationDeg ?? ASSUMED_ELEVATION_DEG };
}

/** The scenario, or a new one, with these as all its shells. */
function withShells(into: Scenario | undefined, name: string, shells: Shell[]): Scenario {
  const base = into ?? { ...newScenario(), name: name.trim() || 'Imported' };
  const checked = checkScenario({ ...base, shells });
  if (suitsSteadyState(checked.shells)) return checked;
  const coverage = into ? checked.coverage : { ...checked.coverage, gridDeg: 1 };
  return checkScenario({ ...checked, coverage: withFittedStep(coverage, activeShells(checked)) });
}

function withElements({ sets: all, atMs }: ElementFile, building: Building): Scenario {
  const { into, stem, repeats } = building;
  const { minElevationDeg } = building.options;
  const groups = picking(groupIntoShells(all), building);
  const read = groups.flatMap(({ sets }) => sets);
  const beam = minElevationDeg === undefined ? undefined : { minElevationDeg };
  const { shells: known, fresh } = repeats.elementSets(into?.shells ?? [], read, beam);
  const added = groups.flatMap(({ name, sets }): Shell[] => {
    const records = sets.filter((set) => fresh.has(set)).map(toRecord);
    return records.length
      ? [{ kind: 'elements', name, enabled: true, records, beam: fallbackBeam(building) }]
      : [];
  });
  const scenario = withShells(into, stem, [...known, ...added]);
  // Designed shells are placed over the ground, so they lose nothing by taking the data's epoch. Most element sets must agree to it.
  const measured = sum(known.filter((shell) => kindOf(shell).isMeasured).map(countOf));
  if (!atMs && measured > 2 * (read.length - fresh.size)) return scenario;
  const epochMs = median(read.map(epochMsOf));
  const epoch = isoSeconds(atMs ?? HOUR_MS * Math.floor(epochMs / HOUR_MS));
  if (!atMs) building.ledger.assume(`The scenario starts at the sets’ median epoch, ${epoch}.`);
  return { ...scenario, epoch };
}

function withOrbits(
  { groups, epoch }: { groups: OrbitGroup[]; epoch?: string },
  building: Building,
): Scenario {
  const { into, stem, ledger } = building;
  const isMoved = epoch && into && Date.parse(into.epoch) !== Date.parse(epoch);
  if (isMoved)
    ledger.assume(
      `Added to this scenario, the satellites start over the ground as they did at their own epoch, ${epoch}, or keep their local times.`,
    );
  const moved = <Orbit extends GivenOrbit & { altitudeKm: number }>(orbit: Orbit): Orbit =>
    isMoved && orbit.nodeLocalTimeH === undefined
      ? resolvedAs(orbit, inclinationAtAltitudeDeg(orbit), epoch)
      : orbit;
  const shells = picking(
    groups.map(({ shell }) => shell),
    building,
  ).map((shell): Shell =>
    shell.kind === 'list' ? { ...shell, orbits: shell.orbits.map(moved) } : moved(shell),
  );
  const scenario = withShells(into, stem, building.repeats.shells(into?.shells ?? [], shells));
  if (!epoch)
    ledger.assume(
      `The table has no epoch, so its angles are those at the scenario’s, ${scenario.epoch}.`,
    );
  return { ...scenario, epoch: into?.epoch ?? epoch ?? scenario.epoch };
}

function withRows(all: ShellRow[], building: Building): Scenario {
  const groups = picking(bySystem(all), building);
  const rows = groups.flatMap((group) => group.rows);
  if (rows.length > LIMITS.shells)
    throw badInput(
      `has ${plural(rows.length, 'shell')} and a scenario takes ${LIMITS.shells}; pick fewer systems.`,
    );
  const shells = rows.map(({ system, shell }) => ({
    ...shell,
    name: groups.length > 1 ? `${system} ${shell.name}`.slice(0, LIMITS.nameLength) : shell.name,
  }));
  return withShells(
    building.into,
    (groups.length === 1 && rows[0].system) || building.stem,
    building.repeats.shells(building.into?.shells ?? [], shells),
  );
}

/** Sites stand in place of an area, so they give way to one. */
function withoutSites(target: ServiceArea = {}): ServiceArea {
  const rest = { ...target };
  delete rest.sites;
  return rest;
}

function withPlaces(
  into: Scenario,
  { sites: read, area }: Places,
  { options: { areGateways }, repeats }: Building,
): Scenario {
  const sites = areGateways ? read.map((site) => ({ ...site, gateway: true })) : read;
  const joined = sites.length
    ? withChangedSites(into, (known) => repeats.sites(known, sites))
    : into;
  if (!area) return joined;
  const target = withoutSites(into.coverage.target);
  const areas = repeats.areas(target.areas ?? [], area);
  return {
    ...joined,
    coverage: fittedToServiceArea({ ...into.coverage, target: { ...target, areas } }),
  };
}

function built(contents: Contents, building: Building): Scenario {
  if (contents.content === 'scenario') return contents.scenario;
  if (contents.content === 'elements') return withElements(contents, building);
  if (contents.content === 'orbits') return withOrbits(contents, building);
  if (contents.content === 'shells') return withRows(contents.rows, building);
  const { into } = building;
  const held = {
    area: 'an area',
    sites: 'ground sites',
    population: 'a population grid',
    rain: 'a grid of rain rates',
  }[contents.content];
  if (!into)
    throw withFlags(`holds ${held}, which must be added to a scenario.`, '--into SCENARIO');
  if (contents.content === 'rain') {
    const rainGrid = rainGridOf(
      building.stem,
      contents.raster,
      into.coverage.region,
      building.ledger,
    );
    return checkScenario({ ...into, radio: { ...into.radio, rainGrid } });
  }
  if (contents.content !== 'population') return checkScenario(withPlaces(into, contents, building));
  const target = withoutSites(into.coverage.target);
  const { population } = contents;
  return checkScenario({
    ...into,
    coverage: { ...into.coverage, target: { ...target, weight: 'population', population } },
  });
}

/** The scenario, with the account of its import in its notes, and that account. */
export function scenarioFrom(
  contents: Contents,
  { file, options, into }: ImportRequest,
): { scenario: Scenario; account: Account & { changes: string[]; repeats?: number } } {
  const { records, table, skipped, unused, assumed } = inspectionOf(contents);
  if (table?.questions.length)
    throw question('mapping', `${table.questions.join(' ')} Say which column is which.`);
  if (!records)
    throw badInput(
      `has no usable record.${skipped
        .slice(0, 5)
        .map(({ line, reason }) => `\nline ${line}: ${reason}.`)
        .join('')}`,
    );
  const ledger = new Ledger();
  const repeats = new Repeats(options.repeats !== 'keep');
  const scenario = built(contents, { options, into, stem: stemOf(file.name), ledger, repeats });
  const own = ledger.account();
  const isWhole = contents.content === 'scenario';
  const account = {
    skipped,
    unused: [...unused, ...own.unused],
    assumed: [...assumed, ...own.assumed],
    changes: into && !isWhole ? [...repeats.describe(), ...changesOf(into, scenario)] : [],
    ...(repeats.count > 0 && { repeats: repeats.count }),
  };
  return {
    scenario: isWhole
      ? scenario
      : { ...scenario, notes: withAccount(scenario.notes, file.name, account) },
    account,
  };
}

/** With what building it would assume, and would change in `into`. */
export function fullInspection(contents: Contents, request: ImportRequest): Inspection {
  const inspection = inspectionOf(contents);
  try {
    return { ...inspection, ...scenarioFrom(contents, request).account };
  } catch (error) {
    // Why it cannot be built is said when the user tries.
    if (error instanceof TrackweaveError) return inspection;
    throw error;
  }
}

export function inspectFile(request: ImportRequest): Promise<Inspection> {
  return fromSource(request.file.name, async () =>
    fullInspection(await recognise(request.file, request.options), request),
  );
}

export function importFile(request: ImportRequest): Promise<Scenario> {
  return fromSource(
    request.file.name,
    async () => scenarioFrom(await recognise(request.file, request.options), request).scenario,
  );
}

export function readAreaFile(file: NamedFile): Promise<Area> {
  return fromSource(file.name, async () => {
    const contents = await recognise(file);
    const [skipped] = contents.skipped;
    if ('area' in contents && contents.area) return contents.area;
    throw badInput(
      `has no Polygon or MultiPolygon, so it encloses no area.${skipped ? ` Line ${skipped.line}: ${skipped.reason}.` : ''}`,
    );
  });
}
