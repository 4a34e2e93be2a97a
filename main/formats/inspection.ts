import { groupedBy, median, sum } from '../../app/basics/maths';
import type { ImportGroup, Inspection, TableReading } from '../../app/files/importing';
import { epochMsOf } from '../../app/shells/elementSet';
import type { GivenPattern } from '../../app/shells/kinds';
import type { ListedOrbit } from '../../app/shells/list';
import { countOf, satelliteCount } from '../../app/shells/shells';
import { meanAltitudeKm } from '../numerics/elements/sgp4';
import { altitudeKmOf, patternOf } from '../numerics/shells/patterns';
import { inclinationAtAltitudeDeg } from '../numerics/shells/resolved';
import { groupIntoShells } from './elements/grouping';
import { readingsOf } from './readings';
import type { Contents } from './recognise';
import type { ShellRow } from './tables/shellRows';

const MOST_POINTS_PER_GROUP = 600;

export const isoSeconds = (atMs: number): string => `${new Date(atMs).toISOString().slice(0, 19)}Z`;

export function bySystem(rows: ShellRow[]): { name: string; rows: ShellRow[] }[] {
  return groupedBy(rows, ({ system }) => system).map((own) => ({
    name: own[0].system || 'Shells',
    rows: own,
  }));
}

const placeOf = (shell: GivenPattern): [number, number] => [
  patternOf(shell).inclinationDeg(shell),
  altitudeKmOf(shell),
];

/** `pointOf` gives an item's inclination and altitude. */
function groupOf<Item>(
  name: string,
  items: Item[],
  pointOf: (item: Item) => [number, number],
  satellites = items.length,
): ImportGroup {
  const shown = items.filter((_, at) => at % Math.ceil(items.length / MOST_POINTS_PER_GROUP) === 0);
  return { name, records: items.length, satellites, points: shown.map(pointOf) };
}

function groupsOf(contents: Contents): ImportGroup[] {
  if (contents.content === 'orbits')
    return contents.groups.map(({ shell, records }) => ({
      ...groupOf<ListedOrbit>(
        shell.name,
        shell.kind === 'list' ? shell.orbits : [shell],
        (orbit) => [inclinationAtAltitudeDeg(orbit), orbit.altitudeKm],
        countOf(shell),
      ),
      records,
    }));
  if (contents.content === 'shells')
    return bySystem(contents.rows).map(({ name, rows }) => {
      const shells = rows.map(({ shell }) => shell);
      return groupOf(name, shells, placeOf, satelliteCount({ shells }));
    });
  return (contents.content === 'elements' ? groupIntoShells(contents.sets) : []).map(
    ({ name, sets }) => groupOf(name, sets, (set) => [set.inclinationDeg, meanAltitudeKm(set)]),
  );
}

function recordsIn(contents: Contents, groups: ImportGroup[]): number {
  if ('sites' in contents)
    return contents.sites.length + Number('area' in contents && Boolean(contents.area));
  return ['scenario', 'population', 'rain'].includes(contents.content)
    ? 1
    : sum(groups.map(({ records }) => records));
}

export function inspectionOf(contents: Contents): Inspection {
  const { format, content, skipped, unused, assumed, options, taken, sheets } = contents;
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
    taken,
    groups,
    epochs,
    sheets,
    table: headings && { headings, samples, mapping, parts, questions, doubted },
    readings: readingsOf(contents),
  };
}
