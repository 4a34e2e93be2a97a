import {
  capitalised,
  formatDuration,
  formatGbps,
  formatNumber,
  formatPercent,
  formatShort,
  listOf,
  plural,
} from '../basics/format';
import { sum } from '../basics/maths';
import type { Block } from '../blocks';
import { describeSettings } from '../coverage/describe';
import type { CoverageSettings, TimeSteps } from '../coverage/settings';
import { describeProposals, describeTimeSteps, linkWarnings } from '../network/describe';
import type { NetworkAbout } from '../network/results';
import { routeName, type Route } from '../network/routeSeries';
import { prose, type Column } from '../tables/table';
import { MOST_GBPS_COLUMN } from './capacityFigures';
import { extremeOf, keyFigures, sentences, warningBlocks } from './commonBlocks';
import { FAILURES } from './failures';
import { HARM_COLUMNS, harmTables, type Harm } from './loss';
import type { NetworkFigures } from './networkFigures';
import { countSetting, type AnalysisUnit } from './unit';

type Case = Harm & Pick<NetworkFigures, 'meanMs' | 'outagePct' | 'mostGbps'>;

export interface Outages extends Record<'failedPct' | 'out' | 'satellites', number> {
  kind: 'outages';
  settings: CoverageSettings;
  about: NetworkAbout;
  capacityWindow: TimeSteps;
  routes: Pick<Route, 'from' | 'to'>[];
  intact: Case;
  draws: Case[];
}

const COLUMNS: Column[] = [
  { key: 'case', label: 'Case' },
  ...HARM_COLUMNS,
  { key: 'meanGapS', label: 'Mean gap', unit: 'min', format: 'minutes' },
  { key: 'maxGapS', label: 'Longest gap', unit: 'min', format: 'minutes' },
  { key: 'meanMs', label: 'Round trip', unit: 'ms', format: 1 },
  { key: 'outagePct', label: 'No path', unit: '%', format: 'percent' },
  MOST_GBPS_COLUMN,
];

function meanOver(draws: Case[], key: keyof Case): number {
  const known = draws.flatMap((own) => own[key] ?? []);
  return sum(known) / known.length;
}

const harmedOf = ({ draws }: Outages): Case[] => draws.filter(({ affectedPct }) => affectedPct);

function outageTiles(outages: Outages): Block {
  const [{ draws }, harmed] = [outages, harmedOf(outages)];
  const [, , affected, meanGap, maxGap, roundTrip] = COLUMNS;
  const duration = { unit: undefined, format: 'duration' } as const;
  const earlierS = extremeOf(Math.max, harmed, 'earlierGapS');
  return keyFigures(
    { ...affected, format: 'percent', value: meanOver(draws, 'affectedPct') },
    { ...meanGap, ...duration, value: meanOver(harmed, 'meanGapS') },
    {
      ...maxGap,
      ...duration,
      label: earlierS ? `Longest gap (${formatDuration(earlierS)} with no failures)` : maxGap.label,
      value: extremeOf(Math.max, harmed, 'maxGapS') ?? 'none',
    },
    { ...roundTrip, label: 'Mean round trip', value: meanOver(draws, 'meanMs') },
    { ...MOST_GBPS_COLUMN, value: meanOver(draws, 'mostGbps') },
  );
}

function describeGaps(outages: Outages): string {
  const { out, satellites, settings, draws } = outages;
  const lead = `With ${formatNumber(out)} of ${plural(satellites, 'satellite')} failed (${formatShort((100 * out) / satellites, 1)} %, ${plural(draws.length, 'random draw')}),`;
  const span = formatDuration(settings.durationS!);
  return harmedOf(outages).length
    ? `${lead} ${formatPercent(meanOver(draws, 'affectedPct'), 0)} % of the service area loses some coverage within ${span}.`
    : `${lead} no sampled grid point loses coverage within ${span}.`;
}

/** Only the figures that change are named. */
function describeNetwork({ intact, draws }: Outages): string | undefined {
  const change = (
    key: keyof Case,
    name: string,
    show: (value: number) => string,
    unit: string,
  ): string[] => {
    const values = [intact[key] ?? NaN, meanOver(draws, key)];
    if (values.some(Number.isNaN)) return [];
    const [was, now] = values.map((value) => show(value));
    return was === now ? [] : [`${name} goes from ${was} to ${now} ${unit}`];
  };
  const changes = [
    ...change('outagePct', 'the time with no path', formatPercent, '%'),
    ...change('meanMs', 'the mean round trip', (ms) => formatNumber(ms, 1), 'ms'),
    ...change('mostGbps', 'maximum throughput', formatGbps, 'Gbps'),
  ];
  return changes.length ? `${capitalised(listOf(changes, 'and'))}.` : undefined;
}

function outageBlocks(outages: Outages): Block[] {
  const { settings, about, capacityWindow, routes, intact, draws } = outages;
  const { availabilityPct, meanMs, outagePct, mostGbps } = intact;
  const rows = [
    { case: 'None dead', availabilityPct, meanMs, outagePct, mostGbps },
    ...draws.map((own, at) => ({ case: `Draw ${at + 1}`, ...own })),
  ].map((row) => ({ ...row, availabilityLostPct: availabilityPct - row.availabilityPct }));
  const shown = rows.map((row, at) => (at ? row : { ...row, case: 'No failures' }));
  const title = `Each draw of ${plural(outages.out, 'failed satellite')}`;
  const caption = prose(
    'The draws are a sample: other draws may be worse, and a gap shorter than a time step may be missed. Gaps are those in the affected area.',
    `${describeSettings(settings)}.`,
    `Round trips are for ${plural(routes.length, 'route')}, such as ${routeName(routes[0])}, at ${describeTimeSteps(about)}, and capacity at ${describeTimeSteps(capacityWindow)}. A failed satellite’s ISLs are lost, and no terminal is repointed.`,
    describeProposals(about, 'links', 'satelliteGbps'),
  );
  return [
    ...(draws.length
      ? [outageTiles(outages), sentences(describeGaps(outages), describeNetwork(outages))]
      : [sentences('No satellite has failed, so there are no outages.')]),
    ...warningBlocks(intact.outagePct ? linkWarnings(about) : []),
    ...harmTables('outages', { title, caption, columns: COLUMNS }, rows, shown),
  ];
}

export const OUTAGES = {
  title: 'Outages after failures',
  page: 'stability',
  reportedWith: ['draws'],
  settings: {
    ...FAILURES.settings,
    draws: countSetting({
      label: 'Draws',
      max: 50,
      default: 3,
      help: 'How many random sets of failed satellites are simulated.',
    }),
  },
  blocks: outageBlocks,
} satisfies AnalysisUnit<Outages>;
