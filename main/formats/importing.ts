import { badInput, fromSource } from '../../app/basics/errors';
import { listOf, plural } from '../../app/basics/format';
import { median } from '../../app/basics/integers';
import { LIMITS } from '../../app/basics/limits';
import { inWindowMode } from '../../app/coverage/window';
import {
  ASSUMED_ELEVATION_DEG,
  type ImportGroup,
  type ImportOptions,
  type Inspection,
} from '../../app/files/importing';
import { newScenario } from '../../app/presets/starters';
import type { NamedFile } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { epochMsOf, toRecord, type ElementSet } from '../../app/shells/elementSet';
import type { Shell } from '../../app/shells/kinds';
import { satelliteCount } from '../../app/shells/shells';
import { checkScenario } from '../numerics/checkScenario';
import { suitsLongRun } from '../numerics/coverage/long-run/refusals';
import { groupIntoShells } from '../numerics/elements/grouping';
import { meanAltitudeKm } from '../numerics/elements/sgp4';
import { fittedToTarget } from '../numerics/geography/target';
import { flownAs } from '../numerics/shells/flown';
import { altitudeKmOf } from '../numerics/shells/patterns';
import { recognise, type Contents } from './recognise';
import { byBeam, type OrbitRow } from './tables/orbitRows';
import type { ShellRow } from './tables/rows';

export interface ImportRequest {
  file: NamedFile;
  options: ImportOptions;
  /** The scenario to add to. Sites and areas need one. */
  into?: Scenario;
}

const MOST_POINTS_PER_GROUP = 600;
const HOUR_MS = 3_600_000;

function bySystem(rows: ShellRow[]): { name: string; rows: ShellRow[] }[] {
  const names = [...new Set(rows.map(({ system }) => system))];
  return names.map((name) => ({
    name: name || 'Shells',
    rows: rows.filter(({ system }) => system === name),
  }));
}

function sampled<Item>(items: Item[]): Item[] {
  return items.filter((_, at) => at % Math.ceil(items.length / MOST_POINTS_PER_GROUP) === 0);
}

function groupsOf(contents: Contents): ImportGroup[] {
  if (contents.content === 'orbits') {
    return byBeam(contents.orbits).map(({ name, rows }) => ({
      name,
      records: rows.length,
      satellites: rows.length,
      points: sampled(rows).map(({ orbit }) => [orbit.inclinationDeg!, orbit.altitudeKm]),
    }));
  }
  if (contents.content === 'shells') {
    return bySystem(contents.rows).map(({ name, rows }) => ({
      name,
      records: rows.length,
      satellites: satelliteCount({ shells: rows.map(({ shell }) => shell) }),
      points: rows.map(({ shell }) => [shell.inclinationDeg, altitudeKmOf(shell)]),
    }));
  }
  return (contents.content === 'elements' ? groupIntoShells(contents.sets) : []).map(
    ({ name, sets }) => ({
      name,
      records: sets.length,
      satellites: sets.length,
      points: sampled(sets).map((set) => [set.inclinationDeg, meanAltitudeKm(set)]),
    }),
  );
}

const isoSeconds = (atMs: number): string => `${new Date(atMs).toISOString().slice(0, 19)}Z`;

export function inspectionOf(contents: Contents): Inspection {
  const { format, content, skipped } = contents;
  const groups = groupsOf(contents);
  const records =
    content === 'sites'
      ? contents.sites.length
      : content === 'area' || content === 'scenario'
        ? 1
        : groups.reduce((total, group) => total + group.records, 0);
  const epochsMs = content === 'elements' ? contents.sets.map(epochMsOf).sort((a, b) => a - b) : [];
  const epochs = epochsMs.length
    ? {
        earliest: isoSeconds(epochsMs[0]),
        median: isoSeconds(median(epochsMs)),
        latest: isoSeconds(epochsMs[epochsMs.length - 1]),
      }
    : undefined;
  const table =
    'table' in contents
      ? {
          headings: contents.table.headings,
          mapping: contents.table.mapping,
          questions: contents.table.questions,
        }
      : undefined;
  return { format, content, records, skipped, groups, epochs, table };
}

function picking<Group>(groups: Group[], { picked }: ImportOptions): Group[] {
  const chosen = picked ? groups.filter((_, at) => picked.includes(at)) : groups;
  if (!chosen.length) throw badInput('none of its groups is picked.');
  return chosen;
}

function withShells(
  into: Scenario | undefined,
  name: string,
  shells: Shell[],
  notes: string[],
): Scenario {
  const base = into ?? {
    ...newScenario(),
    name: name.slice(0, LIMITS.nameLength).trim() || 'Imported',
    shells: [],
  };
  const scenario = {
    ...base,
    shells: [...base.shells, ...shells],
    notes: [base.notes, ...notes].filter(Boolean).join('\n').slice(0, LIMITS.notesLength),
  };
  const checked = checkScenario(scenario);
  if (suitsLongRun(checked.shells)) return checked;
  return checkScenario({
    ...checked,
    coverage: inWindowMode(into ? checked.coverage : { ...checked.coverage, gridDeg: 1 }),
  });
}

function withElements(stem: string, all: ElementSet[], { options, into }: ImportRequest): Scenario {
  const groups = picking(groupIntoShells(all), options);
  const { minElevationDeg = ASSUMED_ELEVATION_DEG } = options;
  const shells = groups.map(({ name, sets }): Shell => ({
    kind: 'elements',
    name,
    enabled: true,
    records: sets.map(toRecord),
    beam: { minElevationDeg },
  }));
  const assumed =
    options.minElevationDeg === undefined
      ? ` A minimum elevation of ${minElevationDeg}° is assumed.`
      : '';
  const scenario = withShells(into, stem, shells, [`Element sets from ${stem}.${assumed}`]);
  // Designed shells are placed over the ground, so they lose nothing by taking the data's epoch.
  const hasEpochOfData = into?.shells.some(({ kind }) => kind === 'elements');
  const epochMs = median(groups.flatMap(({ sets }) => sets.map(epochMsOf)));
  return hasEpochOfData
    ? scenario
    : { ...scenario, epoch: isoSeconds(HOUR_MS * Math.floor(epochMs / HOUR_MS)) };
}

function withOrbits(stem: string, all: OrbitRow[], { options, into }: ImportRequest): Scenario {
  const groups = picking(byBeam(all), options);
  const [{ epoch }] = all;
  const other = all.find((row) => row.epoch !== epoch);
  if (other)
    throw badInput(
      `has orbits at more than one epoch, ${epoch} and ${other.epoch}; a list is placed at one.`,
    );
  const { minElevationDeg = ASSUMED_ELEVATION_DEG } = options;
  // In a scenario with another epoch, the satellites start over the same ground as they did at their own.
  const isMoved = into && Date.parse(into.epoch) !== Date.parse(epoch);
  const shells = groups.map(({ name, rows }): Shell => ({
    kind: 'list',
    name,
    enabled: true,
    orbits: rows.map(({ orbit }) =>
      isMoved ? flownAs(orbit, orbit.inclinationDeg!, epoch) : orbit,
    ),
    beam: rows[0].beam ?? { minElevationDeg },
  }));
  const isAssumed =
    options.minElevationDeg === undefined && groups.some(({ rows }) => !rows[0].beam);
  const notes = [
    `Orbits from ${stem}.`,
    ...(isAssumed ? [`A minimum elevation of ${minElevationDeg}° is assumed.`] : []),
    ...(isMoved ? [`They start over the ground as they did at their own epoch, ${epoch}.`] : []),
  ];
  return { ...withShells(into, stem, shells, [notes.join(' ')]), epoch: into?.epoch ?? epoch };
}

export function scenarioFrom(contents: Contents, request: ImportRequest): Scenario {
  const { file, options, into } = request;
  const stem = file.name.replace(/^.*[/\\]|\.\w+$/g, '');
  const { records, table, skipped } = inspectionOf(contents);
  if (table?.questions.length)
    throw badInput(`${table.questions.join(' ')} Say which column is which.`);
  if (!records)
    throw badInput(
      `has no usable record.${skipped
        .slice(0, 5)
        .map(({ line, reason }) => `\nline ${line}: ${reason}.`)
        .join('')}`,
    );
  if (contents.content === 'scenario') return contents.scenario;
  if (contents.content === 'elements') return withElements(stem, contents.sets, request);
  if (contents.content === 'orbits') return withOrbits(stem, contents.orbits, request);
  if (contents.content === 'shells') {
    const groups = picking(bySystem(contents.rows), options);
    const rows = groups.flatMap((group) => group.rows);
    if (rows.length > LIMITS.shells)
      throw badInput(
        `has ${plural(rows.length, 'shell')} and a scenario takes ${LIMITS.shells}; pick fewer systems.`,
      );
    const shells = rows.map(({ system, shell }) => ({
      ...shell,
      name: groups.length > 1 ? `${system} ${shell.name}`.slice(0, LIMITS.nameLength) : shell.name,
    }));
    const notes = rows.flatMap(({ assumed }, at) =>
      assumed.length ? [`${shells[at].name}: ${listOf(assumed, 'and')} assumed.`] : [],
    );
    return withShells(into, (groups.length === 1 && rows[0].system) || stem, shells, notes);
  }
  if (!into)
    throw badInput(
      `holds ${contents.content === 'area' ? 'an area' : 'ground sites'}, which must be added to a scenario; name one with --into.`,
    );
  if (contents.content === 'sites')
    return checkScenario({ ...into, sites: [...(into.sites ?? []), ...contents.sites] });
  const target = {
    ...into.coverage.target,
    areas: [...(into.coverage.target?.areas ?? []), contents.area],
  };
  return checkScenario({ ...into, coverage: fittedToTarget({ ...into.coverage, target }) });
}

export function inspectFile({ file, options }: ImportRequest): Promise<Inspection> {
  return fromSource(file.name, async () => inspectionOf(await recognise(file, options)));
}

export function importFile(request: ImportRequest): Promise<Scenario> {
  return fromSource(request.file.name, async () =>
    scenarioFrom(await recognise(request.file, request.options), request),
  );
}
