import {
  formatNumber,
  formatPercent,
  formatShort,
  listOf,
  plural,
  timeUnitFor,
} from '../basics/format';
import { range, sum } from '../basics/integers';
import { plots, type Block, type Section } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure } from '../charts/plot';
import type { TimeWindow } from '../coverage/window';
import { bindingCause, meanOf, servedPct, type Capacity } from './capacityFigures';
import { describeInstants, describeProposals, linkWarnings } from '../network/describe';
import type { NetworkAbout } from '../network/results';
import { routeFigures, routeName } from '../network/routeSeries';
import { tableOf, type Column, type Mark } from '../tables/table';
import { describeRates } from './capacity';
import { LATENCY_MEANING, type Latency } from './latency';
import { dataFile, sentences, warningBlocks } from './commonBlocks';

export interface NetworkComparison {
  /** The scenario whose routes, gateways, demand and rates all are judged under. */
  settingsOf: string;
  designs: { name: string; latency: Latency; capacity: Capacity }[];
}

export type NetworkFigures = Record<'name' | 'links', string> &
  Record<'outagePct' | 'servedGbps', number> &
  Partial<Record<'meanMs' | 'maxMs' | 'meanHops' | 'changesPerHour' | 'servedPct', number>> & {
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
    label: 'Path changes',
    unit: 'per hour',
    format: 0,
    help: 'Of a route’s path.',
  },
  { key: 'servedGbps', label: 'Served', unit: 'Gbps', format: 0 },
  { key: 'servedPct', label: 'Of demand', unit: '%', format: 'percent' },
  { key: 'binds', label: 'Limited by' },
];
const WORST_COLUMN: Column = {
  key: 'maxMs',
  label: 'Worst',
  unit: 'ms',
  format: 1,
  help: 'The longest round trip of any route.',
};

const MOST_NAMED = 20;
const MOST_RANKED = 3;
const MOST_POINTS = 5000;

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
      maxMs: figures
        .flatMap(({ maxMs }) => maxMs ?? [])
        .sort((a, b) => b - a)
        .at(0),
      meanHops: sharedMean('hops'),
      outagePct: meanAmong(figures.map(({ outagePct }) => outagePct))!,
      changesPerHour: meanAmong(figures.map(({ changesPerHour }) => changesPerHour)),
      servedGbps: meanOf(capacity, 'servedGbps'),
      servedPct: servedPct(capacity),
      binds: bindingCause(capacity),
    };
  });
}

const servesAll = (own: NetworkFigures): boolean => (own.servedPct ?? 0) > 100 - 1e-6;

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
      `“${own.name}” serves ${servesAll(own) ? 'all' : `${formatPercent(own.servedPct!, 1)} %`}`,
  );
  const cutOff = figures
    .filter(({ outagePct }) => outagePct === 100)
    .map(({ name }) => `“${name}”`);
  const [
    {
      latency: { routes },
      capacity,
    },
  ] = comparison.designs;
  const over =
    routes.length > 1
      ? `Over ${routes.length} routes, such as ${routeName(routes[0])},`
      : `For ${routeName(routes[0])},`;
  const isCut = figures.length > MOST_RANKED;
  return [
    trips.length > 0 &&
      `${over} the ${isCut ? 'shortest mean round trips are' : 'mean round trip is'} ${listOf(trips, 'and')}.`,
    cutOff.length > 0 && `No route has a path in ${listOf(cutOff)}.`,
    loads.length > 0 &&
      `Of the ${formatShort(capacity.demandGbps, 1)} Gbps asked for, ${listOf(loads, 'and')}.`,
    figures.some(servesAll) && 'One that serves all may be able to carry far more.',
    loads.length > 0 && describeProposals(capacity.about, 'satelliteGbps', 'kbpsPerPerson'),
  ]
    .filter(Boolean)
    .join(' ');
}

function networkPlots({ designs }: NetworkComparison): Figure[] {
  const plot = (
    title: string,
    y: string,
    seriesOf: (design: (typeof designs)[number]) => [TimeWindow, (step: number) => number | null],
  ): Figure => {
    const [{ steps, stepS }] = seriesOf(designs[0]);
    const [unit, unitS] = timeUnitFor(steps * stepS);
    return plotFigure({
      title,
      x: { name: `Time after the epoch (${unit})`, min: 0, max: (steps * stepS) / unitS },
      y: { name: y, min: 0 },
      series: designs.map((design, colourIndex) => ({
        name: design.name,
        style: 'line',
        colourIndex,
        points: range(Math.min(steps, MOST_POINTS)).map((step) => [
          (step * stepS) / unitS,
          seriesOf(design)[1](step),
        ]),
      })),
    });
  };
  const [
    {
      latency: first,
      capacity: { demandGbps },
    },
  ] = designs;
  return [
    plot(
      `Round trip, ${routeName(first.routes[0])}`,
      'Round trip (ms)',
      ({ latency: { about, routes } }) => [
        about,
        (step) => (routes[0].hops[step] > 0 ? routes[0].rttMs[step] : null),
      ],
    ),
    plot(
      `Served, of ${formatShort(demandGbps, 1)} Gbps asked for`,
      'Served (Gbps)',
      ({ capacity }) => [capacity.about, (step) => capacity.instants[step].servedGbps],
    ),
  ];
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
  const table = tableOf(
    'Latency and capacity',
    [...COLUMNS.slice(0, 3), WORST_COLUMN, ...COLUMNS.slice(3)],
    figures,
    (own, colourIndex) => ({
      colourIndex,
      marks: Object.fromEntries(
        (['meanMs', 'outagePct', 'servedPct'] as const).map((key) => markOf(own, key)),
      ),
    }),
  );
  const caption = `Each design has its own links between satellites. All share the ${plural(routes.length, 'route')}, ${about.gateways.length ? `${plural(about.gateways.length, 'gateway')}, ` : ''}demand and rates of “${settingsOf}”, and are sampled at ${describeInstants(about)}. Round trip and hops are means over the routes and instants at which all have a path, leaving aside any that never has one.`;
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
    plots(...networkPlots(comparison)),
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
      [...COLUMNS, WORST_COLUMN].map(({ key }) => key),
      () => figures,
    ),
  ];
}

export function networkSection(comparison: NetworkComparison): Section {
  return { title: 'The network', blocks: networkComparisonBlocks(comparison) };
}
