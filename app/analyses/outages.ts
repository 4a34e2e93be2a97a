import {
  formatDuration,
  formatGbps,
  formatNumber,
  formatPercent,
  formatShort,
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
import { sentences, warningBlocks } from './commonBlocks';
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
  { key: 'meanGapS', label: 'Mean gap there', unit: 'min', format: 'minutes' },
  { key: 'maxGapS', label: 'Longest gap', unit: 'min', format: 'minutes' },
  { key: 'meanMs', label: 'Round trip', unit: 'ms', format: 1 },
  { key: 'outagePct', label: 'No path', unit: '%', format: 'percent' },
  { key: 'mostGbps', label: 'Can carry', unit: 'Gbps', format: 'rate' },
];

function meanOver(draws: Case[], key: keyof Case): number {
  const known = draws.flatMap((own) => own[key] ?? []);
  return sum(known) / known.length;
}

function describeGaps({ out, satellites, settings, draws }: Outages): string {
  const harmed = draws.filter(({ affectedPct }) => affectedPct);
  const lead = `In ${plural(draws.length, 'random draw')} of ${formatNumber(out)} dead among ${plural(satellites, 'satellite')} (${formatShort((100 * out) / satellites, 1)} %),`;
  if (!harmed.length)
    return `${lead} no place that was sampled loses service within ${formatDuration(settings.durationS!)}.`;
  const longestOf = (key: 'maxGapS' | 'earlierGapS'): number =>
    Math.max(...harmed.map((own) => own[key]));
  const before = longestOf('earlierGapS')
    ? `, against ${formatDuration(longestOf('earlierGapS'))} with none dead`
    : '';
  return `${lead} ${formatPercent(meanOver(draws, 'affectedPct'), 0)} % of the places lose some service within ${formatDuration(settings.durationS!)}. A gap lasts ${formatDuration(meanOver(harmed, 'meanGapS'))} on average, and the longest ${formatDuration(longestOf('maxGapS'))}${before}.`;
}

function describeNetwork({ intact, draws }: Outages): (string | false)[] {
  const change = (key: keyof Case, show: (value: number) => string, unit: string): string => {
    const [was, now] = [intact[key]!, meanOver(draws, key)].map(show);
    return was === now ? `stays at ${was} ${unit}` : `goes from ${was} to ${now} ${unit}`;
  };
  return [
    intact.meanMs !== undefined &&
      draws.some(({ meanMs }) => meanMs !== undefined) &&
      `The mean round trip ${change('meanMs', (ms) => formatNumber(ms, 1), 'ms')}.`,
    draws.some(({ outagePct }) => outagePct) &&
      `The time that a route has no path ${change('outagePct', formatPercent, '%')}.`,
    intact.mostGbps > 0 && `What the network can carry ${change('mostGbps', formatGbps, 'Gbps')}.`,
  ];
}

function outageBlocks(outages: Outages): Block[] {
  const { settings, about, capacityWindow, routes, intact, draws } = outages;
  const { availabilityPct, meanMs, outagePct, mostGbps } = intact;
  const rows = [
    { case: 'None dead', availabilityPct, meanMs, outagePct, mostGbps },
    ...draws.map((own, at) => ({ case: `Draw ${at + 1}`, ...own })),
  ].map((row) => ({ ...row, availabilityLostPct: availabilityPct - row.availabilityPct }));
  const title = `Each draw of ${formatNumber(outages.out)} dead`;
  const caption = prose(
    'A sample: other draws may be worse, and a gap shorter than a step may be missed.',
    `${describeSettings(settings)}.`,
    `Round trips are for ${plural(routes.length, 'route')}, such as ${routeName(routes[0])}, at ${describeTimeSteps(about)}, and capacity at ${describeTimeSteps(capacityWindow)}. A dead satellite’s links are lost, and none is aimed anew.`,
    describeProposals(about, 'links', 'satelliteGbps'),
  );
  return [
    draws.length
      ? sentences(describeGaps(outages), ...describeNetwork(outages))
      : sentences('No satellite is out, so nothing is lost.'),
    ...warningBlocks(intact.outagePct ? linkWarnings(about) : []),
    ...harmTables('outages', { title, caption, columns: COLUMNS }, rows),
  ];
}

export const OUTAGES = {
  title: 'Gaps and the network after failures',
  page: 'stability',
  reportedWith: ['draws'],
  settings: {
    ...FAILURES.settings,
    draws: countSetting({
      label: 'Draws',
      max: 50,
      default: 3,
      help: 'How many random sets of dead satellites are flown.',
    }),
  },
  blocks: outageBlocks,
} satisfies AnalysisUnit<Outages>;
