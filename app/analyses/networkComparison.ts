import { formatNumber, formatPercent, formatShort, listOf, plural } from '../basics/format';
import { sum } from '../basics/integers';
import type { Block, Section } from '../blocks';
import { describeInstants, describeProposals, linkWarnings } from '../network/describe';
import type { NetworkAbout } from '../network/results';
import { routeFigures, routeName } from '../network/routeSeries';
import { tableOf, type Column, type Mark } from '../tables/table';
import { bindingCause, describeRates, meanOf, servedPct, type Capacity } from './capacity';
import { LATENCY_MEANING, type Latency } from './latency';
import { dataFile, sentences, warningBlocks } from './commonBlocks';

export interface NetworkComparison {
  /** The scenario whose routes, gateways, demand and rates all are judged under. */
  settingsOf: string;
  designs: { name: string; latency: Latency; capacity: Capacity }[];
}

export type NetworkFigures = Record<'name' | 'links', string> &
  Record<'outagePct' | 'servedGbps', number> &
  Partial<Record<'meanMs' | 'meanHops' | 'changesPerHour' | 'servedPct', number>> & {
    binds?: string;
  };

const COLUMNS: Column[] = [
  { key: 'name', label: 'Scenario' },
  { key: 'links', label: 'Links' },
  {
    key: 'meanMs',
    label: 'Round trip',
    unit: 'ms',
    format: 1,
    help: 'The mean over the routes and instants at which every design has a path.',
  },
  { key: 'outagePct', label: 'Outage', unit: '%', format: 'percent' },
  { key: 'meanHops', label: 'Hops', format: 1 },
  {
    key: 'changesPerHour',
    label: 'Changes',
    unit: 'per hour',
    format: 0,
    help: 'Of a route’s path.',
  },
  { key: 'servedGbps', label: 'Served', unit: 'Gbps', format: 0 },
  { key: 'servedPct', label: 'Of demand', unit: '%', format: 'percent' },
  { key: 'binds', label: 'What binds' },
];

const MOST_NAMED = 20;
const MOST_RANKED = 3;

function describeLinks({ shells, proposed }: NetworkAbout): string {
  if (proposed.links) return 'automatic (proposed)';
  if (shells.every(({ links }) => !links)) return 'none';
  return shells.every(({ isAuto }) => isAuto) ? 'automatic' : 'its own';
}

const meanAmong = (values: (number | undefined)[]): number | undefined => {
  const known = values.filter((value) => value !== undefined);
  return known.length ? sum(known) / known.length : undefined;
};

export function networkFigures({ designs }: NetworkComparison): NetworkFigures[] {
  // A design must not look fast because it drops its slow routes.
  const joined = designs.filter(({ latency }) =>
    latency.routes.some(({ hops }) => hops.some((own) => own > 0)),
  );
  const isShared = (route: number, step: number): boolean =>
    joined.every(({ latency }) => latency.routes[route].hops[step] > 0);
  return designs.map(({ name, latency: { about, routes }, capacity }) => {
    const sharedMean = (key: 'rttMs' | 'hops'): number | undefined =>
      meanAmong(
        routes.flatMap((own, route) =>
          [...own[key]].filter((_, step) => own.hops[step] > 0 && isShared(route, step)),
        ),
      );
    const figures = routes.map((route) => routeFigures(route, about.stepS));
    return {
      name,
      links: describeLinks(about),
      meanMs: sharedMean('rttMs'),
      meanHops: sharedMean('hops'),
      outagePct: meanAmong(figures.map(({ outagePct }) => outagePct))!,
      changesPerHour: meanAmong(figures.map(({ changesPerHour }) => changesPerHour)),
      servedGbps: meanOf(capacity, 'servedGbps'),
      servedPct: servedPct(capacity),
      binds: bindingCause(capacity),
    };
  });
}

/** Each design's round trip and traffic, or with many designs, the best of each. */
export function networkConclusion(comparison: NetworkComparison): string {
  const figures = networkFigures(comparison);
  const ranked = (key: 'meanMs' | 'servedPct', sign: number): NetworkFigures[] =>
    figures
      .filter((own) => own[key] !== undefined)
      .sort((a, b) => sign * (a[key]! - b[key]!))
      .slice(0, MOST_RANKED);
  const trips = ranked('meanMs', 1).map(
    ({ name, meanMs, outagePct }) =>
      `${formatNumber(meanMs!, 1)} ms for “${name}”${outagePct ? ` (no path ${formatPercent(outagePct, 1)} % of the time)` : ''}`,
  );
  const loads = ranked('servedPct', -1).map(
    (own) =>
      `${formatShort(own.servedGbps, own.servedGbps < 10 ? 2 : 0)} Gbps (${formatPercent(own.servedPct!, 1)} %) by “${own.name}”`,
  );
  const cutOff = figures
    .filter(({ outagePct }) => outagePct === 100)
    .map(({ name }) => `“${name}”`);
  const isCut = figures.length > MOST_RANKED;
  return [
    trips.length > 0 &&
      `The ${isCut ? 'shortest mean round trips are' : 'mean round trip is'} ${listOf(trips, 'and')}.`,
    cutOff.length > 0 && `No route has a path in ${listOf(cutOff)}.`,
    loads.length > 0 && `The ${isCut ? 'most ' : ''}demand served is ${listOf(loads, 'and')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function networkComparisonBlocks(comparison: NetworkComparison): Block[] {
  const { settingsOf, designs } = comparison;
  const [
    {
      latency: { about, routes },
      capacity,
    },
  ] = designs;
  const figures = networkFigures(comparison);
  const markOf = (
    own: NetworkFigures,
    key: 'meanMs' | 'outagePct' | 'servedPct',
  ): [string, Mark] => {
    const known = figures.flatMap((one) => one[key] ?? []);
    const best = key === 'servedPct' ? Math.max(...known) : Math.min(...known);
    // Sums over instants differ by rounding, which is no lead.
    const isBest = (value = NaN): boolean => Math.abs(value - best) < 0.005;
    return [key, { tone: isBest(own[key]) && !known.every(isBest) ? 'best' : undefined }];
  };
  const table = tableOf('Latency and capacity', COLUMNS, figures, (own, colourIndex) => ({
    colourIndex,
    marks: Object.fromEntries(
      (['meanMs', 'outagePct', 'servedPct'] as const).map((key) => markOf(own, key)),
    ),
  }));
  const caption = `Each flies its own links, under the ${plural(routes.length, 'route')}, ${plural(about.gateways.length, 'gateway')}, demand and rates of “${settingsOf}”, at ${describeInstants(about)}. Round trip and hops are means over the routes and instants at which all have a path, leaving aside any that never has one.`;
  const byRoute = routes.map((route, at) => {
    const own = designs.map(({ latency }) => routeFigures(latency.routes[at], about.stepS));
    return {
      route: routeName(route),
      fibreMs: own[0].fibreMs,
      own,
      ...Object.fromEntries(
        own.map(({ medianMs }, design) => [`scenario${design + 1}`, medianMs ?? 'no path']),
      ),
    };
  });
  const routeTable = tableOf(
    'Median round trip of each route',
    [
      { key: 'route', label: 'Route' },
      ...designs.map(({ name }, at) => ({
        key: `scenario${at + 1}`,
        label: name,
        unit: 'ms',
        format: 1,
      })),
      { key: 'fibreMs', label: 'Straight fibre', unit: 'ms', format: 1 },
    ],
    byRoute,
    ({ own }) => ({
      marks: Object.fromEntries(
        own.map(({ outagePct }, at) => [
          `scenario${at + 1}`,
          outagePct % 100 ? { note: `out ${formatPercent(outagePct, 1)} %` } : undefined,
        ]),
      ),
    }),
  );
  return [
    { file: 'comparison-network', isShownOnly: true, table: { ...table, caption } },
    ...warningBlocks(
      designs.flatMap(({ name, latency }) =>
        linkWarnings(latency.about).map((text) => `In ${name}, ${text}`),
      ),
    ),
    { file: 'comparison-routes', table: routeTable },
    sentences(
      describeProposals(about, 'routes', 'satelliteGbps', 'kbpsPerPerson'),
      'The rates are inputs: there is no link budget.',
      describeRates(capacity),
      about.gateways.length > 0 &&
        about.gateways.length <= MOST_NAMED &&
        `The gateways are ${listOf(
          about.gateways.map(({ name }) => name),
          'and',
        )}.`,
      LATENCY_MEANING,
    ),
    dataFile(
      'comparison-network',
      COLUMNS.map(({ key }) => key),
      () => figures,
    ),
  ];
}

export function networkSection(comparison: NetworkComparison): Section {
  return { title: 'The network', blocks: networkComparisonBlocks(comparison) };
}
