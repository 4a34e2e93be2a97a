import { groupedBy, median, sum } from '../../app/basics/integers';
import type { ImportGroup, Inspection, TableReading } from '../../app/files/importing';
import { epochMsOf } from '../../app/shells/elementSet';
import type { GivenPattern } from '../../app/shells/kinds';
import { satelliteCount } from '../../app/shells/shells';
import { groupIntoShells } from './elements/grouping';
import { meanAltitudeKm } from '../numerics/elements/sgp4';
import { altitudeKmOf, patternOf } from '../numerics/shells/patterns';
import { readingsOf } from './readings';
import type { Contents } from './recognise';
import { byBeam } from './tables/orbitRows';
import type { ShellRow } from './tables/shellRows';

const MOST_POINTS_PER_GROUP = 600;

export const isoSeconds = (atMs: number): string => `${new Date(atMs).toISOString().slice(0, 19)}Z`;

export function bySystem(rows: ShellRow[]): { name: string; rows: ShellRow[] }[] {
  return groupedBy(rows, ({ system }) => system).map((own) => ({
    name: own[0].system || 'Shells',
    rows: own,
  }));
}

function sampled<Item>(items: Item[]): Item[] {
  return items.filter((_, at) => at % Math.ceil(items.length / MOST_POINTS_PER_GROUP) === 0);
}

const tiltOf = (shell: GivenPattern): number => patternOf(shell).inclinationDeg(shell);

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
      points: sampled(rows).map(({ shell }) => [tiltOf(shell), altitudeKmOf(shell)]),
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

function recordsIn(contents: Contents, groups: ImportGroup[]): number {
  if ('sites' in contents)
    return contents.sites.length + Number('area' in contents && Boolean(contents.area));
  return contents.content === 'scenario' || contents.content === 'population'
    ? 1
    : sum(groups.map(({ records }) => records));
}

export function inspectionOf(contents: Contents): Inspection {
  const { format, content, skipped, unused, assumed, options } = contents;
  const groups = groupsOf(contents);
  const epochs =
    content === 'elements' && contents.sets.length
      ? {
          earliest: isoSeconds(contents.epochSpanMs[0]),
          median: isoSeconds(median(contents.sets.map(epochMsOf))),
          latest: isoSeconds(contents.epochSpanMs[1]),
          isHistory: contents.isHistory,
        }
      : undefined;
  const { headings, samples, mapping, parts, questions, doubted } =
    'table' in contents ? contents.table : ({} as TableReading);
  return {
    format,
    content,
    records: recordsIn(contents, groups),
    skipped,
    unused,
    assumed,
    options,
    groups,
    epochs,
    table: headings && { headings, samples, mapping, parts, questions, doubted },
    readings: readingsOf(contents),
  };
}
