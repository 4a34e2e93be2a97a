import { isDeepStrictEqual } from 'node:util';
import { formatNumber, plural } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { describeRegion, describeWhere, MODE_NAMES } from '../../app/coverage/describe';
import { accountLines, type Account } from '../../app/files/importing';
import type { Scenario } from '../../app/scenario/schema';
import { satelliteCount } from '../../app/shells/shells';

const MOST_SKIPPED_NOTED = 20;

/** How an import changed a scenario, in sentences. */
export function changesOf(before: Scenario, after: Scenario): string[] {
  const [was, is] = [before.coverage, after.coverage];
  const shells = after.shells.slice(before.shells.length);
  const sites = (after.sites?.length ?? 0) - (before.sites?.length ?? 0);
  const change = (what: string, from: string, to: string): string[] =>
    from === to ? [] : [`${what} from ${from} to ${to}.`];
  const { population } = is.target ?? {};
  return [
    ...(shells.length
      ? [
          `Adds ${plural(shells.length, 'shell')} of ${plural(satelliteCount({ shells }), 'satellite')}.`,
        ]
      : []),
    ...(sites ? [`Adds ${plural(sites, after.sites!.at(-1).gateway ? 'gateway' : 'site')}.`] : []),
    ...change('Moves the epoch', before.epoch, after.epoch),
    ...change(
      'Changes the coverage mode',
      MODE_NAMES[was.mode].toLowerCase(),
      MODE_NAMES[is.mode].toLowerCase(),
    ),
    ...change('Changes the service area', describeWhere(was), describeWhere(is)),
    ...(population && !isDeepStrictEqual(population, was.target?.population)
      ? [`Weights every figure by the population in ${population.name}.`]
      : []),
    ...(after.radio?.rainGrid && !isDeepStrictEqual(after.radio.rainGrid, before.radio?.rainGrid)
      ? [`Takes the radio’s rain rates from ${after.radio.rainGrid.name}.`]
      : []),
    ...change('Changes the map region', describeRegion(was.region), describeRegion(is.region)),
    ...change('Changes the cell size', `${was.gridDeg}°`, `${is.gridDeg}°`),
  ];
}

/** The user's notes, whole, and then as much of an import's account as fits. */
export function withAccount(
  notes: string,
  fileName: string,
  account: Account & { changes: string[] },
): string {
  const { skipped } = account;
  const lines = [
    `Imported from ${fileName.replace(/^.*[/\\]/, '')}.`,
    ...accountLines({ ...account, skipped: skipped.slice(0, MOST_SKIPPED_NOTED) }),
    ...(skipped.length > MOST_SKIPPED_NOTED
      ? [`Skipped: ${formatNumber(skipped.length - MOST_SKIPPED_NOTED)} more.`]
      : []),
  ];
  // A file that is imported again has nothing new to say of most of itself.
  const known = new Set(notes.split('\n'));
  const news = lines.slice(1).filter((line) => !known.has(line));
  if (known.has(lines[0]) && !news.length) return notes;
  const all = [notes, lines[0], ...(known.has(lines[0]) ? news : lines.slice(1))]
    .filter(Boolean)
    .join('\n');
  const ending = '\n… Inspect the file for the rest.';
  if (all.length <= LIMITS.notesLength) return all;
  const end = all.lastIndexOf('\n', LIMITS.notesLength - ending.length);
  return end < notes.length ? notes : all.slice(0, end) + ending;
}
