import { formatDuration, formatGbps, formatPercent, listOf, plural } from '../basics/format';
import { range } from '../basics/maths';
import { plots, warning, type Block, type Section } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure } from '../charts/plot';
import { describeProposals, describeTimeSteps, linkWarnings } from '../network/describe';
import { missesChanges, OUTAGES, routeFigures, routeName } from '../network/routeSeries';
import { describeTopology } from '../shells/interSatelliteLinks';
import {
  byScenario,
  scenarioColumns,
  tableOf,
  type Column,
  type Mark,
  type Table,
} from '../tables/table';
import { MOST_GBPS_COLUMN } from './capacityFigures';
import { describeRates, describeWeather } from './capacityMethod';
import { dataFile, method, timeAxis, warningBlocks } from './commonBlocks';
import { LATENCY_MEANING } from './latency';
import { networkFigures, type NetworkComparison, type NetworkFigures } from './networkFigures';
import { warningsOf } from './registry';

/** In the order of the CSV file. */
const COLUMNS: Column[] = [
  { key: 'name', label: 'Scenario' },
  { key: 'links', label: 'ISLs' },
  {
    key: 'meanMs',
    label: 'Round trip',
    unit: 'ms',
    format: 1,
    help: 'The mean over the routes and time steps at which every design has a path.',
  },
  { key: 'outagePct', label: 'Outage', unit: '%', format: 'percent' },
  { key: 'meanHops', label: 'Hops', format: 1 },
  {
    key: 'changesPerHour',
    label: 'Path changes',
    unit: 'per hour',
    format: 0,
    help: 'The mean over the routes.',
  },
  { key: 'servedGbps', label: 'Served', unit: 'Gbps', format: 'rate' },
  { key: 'servedPct', label: 'Demand served', unit: '%', format: 'percent' },
  { key: 'binds', label: 'Bottleneck' },
  {
    key: 'maxMs',
    label: 'Maximum',
    unit: 'ms',
    format: 1,
    help: 'The longest round trip of any route.',
  },
  MOST_GBPS_COLUMN,
  {
    key: 'mostGbpsEach',
    label: 'Throughput per satellite',
    unit: 'Gbps',
    format: 2,
    help: 'The maximum throughput, divided by the number of satellites.',
  },
];
const LATENCY_KEYS = [
  'name',
  'links',
  'meanMs',
  'maxMs',
  'outagePct',
  'meanHops',
  'changesPerHour',
];
const CAPACITY_KEYS = ['name', 'mostGbps', 'mostGbpsEach', 'servedGbps', 'servedPct', 'binds'];
const FILE_KEYS = COLUMNS.map(({ key }) => key);
const BETTER = {
  meanMs: Math.min,
  outagePct: Math.min,
  servedPct: Math.max,
  mostGbps: Math.max,
  mostGbpsEach: Math.max,
};

const MOST_NAMED = 20;
const MOST_HARMLESS = 2;
const MOST_POINTS = 500;

/** How often each round trip is met. A line over time would be a blur for a large fleet. */
function latencyPlot({ designs }: NetworkComparison): Figure {
  return plotFigure({
    title: `Round trip, ${routeName(designs[0].latency.routes[0])}`,
    x: { name: 'Percentile of time (%)', min: 0, max: 100 },
    y: { name: 'Round trip (ms)', min: 0 },
    series: designs.map(({ name, latency }, colourIndex) => {
      const [{ rttMs }] = latency.routes;
      const sorted = rttMs.filter(Number.isFinite).sort();
      const count = Math.min(sorted.length, MOST_POINTS);
      const ranks = range(count).map((at) => Math.ceil(((at + 1) * sorted.length) / count));
      return {
        name,
        style: 'line',
        colourIndex,
        points: ranks.map((rank) => [(100 * rank) / rttMs.length, sorted[rank - 1]]),
      };
    }),
  });
}

function capacityPlot({ designs }: NetworkComparison): Figure {
  const [x, unitS] = timeAxis(designs[0].capacity.about);
  return plotFigure({
    title: 'Maximum throughput',
    x,
    y: { name: 'Rate (Gbps)', min: 0 },
    series: designs.map(({ name, capacity: { about, instants } }, colourIndex) => ({
      name,
      style: 'line',
      colourIndex,
      points: instants.flatMap(({ mostGbps }, step) =>
        step % Math.ceil(instants.length / MOST_POINTS)
          ? []
          : [[(step * about.stepS) / unitS, mostGbps] as const],
      ),
    })),
  });
}

/** A fault of a design's links is a warning only if it cuts a route. */
function linkBlocks({ designs }: NetworkComparison): Block[] {
  const faults = (isCut: boolean): string[] =>
    designs.flatMap(({ name, latency: { about, routes } }) =>
      routes.some(({ hops }) => hops.includes(OUTAGES.split)) === isCut
        ? linkWarnings(about).map((text) => `In ${name}, ${text}`)
        : [],
    );
  const harmless = faults(false).slice(0, MOST_HARMLESS);
  return [
    ...warningBlocks(faults(true)),
    ...(harmless.length
      ? [method(...harmless, 'This did not interrupt any of these routes.')]
      : []),
  ];
}

function figureTable(
  title: string,
  keys: string[],
  figures: NetworkFigures[],
  caption: string,
): Table {
  const markOf = (own: NetworkFigures, key: keyof typeof BETTER): [string, Mark] => {
    const known = figures.flatMap((one) => one[key] ?? []);
    // Sums over time steps differ by rounding, which is no lead.
    const isBest = (value = NaN): boolean => Math.abs(value - BETTER[key](...known)) < 0.005;
    return [key, { tone: isBest(own[key]) && !known.every(isBest) ? 'best' : undefined }];
  };
  const columns = keys.map((key) => COLUMNS.find((column) => column.key === key)!);
  const ranked = Object.keys(BETTER) as (keyof typeof BETTER)[];
  return {
    ...tableOf(title, columns, figures, (own, colourIndex) => ({
      colourIndex,
      marks: Object.fromEntries(ranked.map((key) => markOf(own, key))),
    })),
    caption,
  };
}

export function networkComparisonBlocks(comparison: NetworkComparison): Block[] {
  const { settingsOf, designs, pathChanges } = comparison;
  const [{ latency: baseline, capacity }] = designs;
  const { about, routes } = baseline;
  const figures = networkFigures(comparison);
  const gateways = about.gateways.map(({ name }) => name);
  // Counts that have reached the rate of sampling would make unlike designs look alike.
  const isCoarse = figures.some(({ changesPerHour }) =>
    missesChanges((pathChanges ?? about).stepS, changesPerHour),
  );
  const latencyTable = figureTable(
    'Latency',
    LATENCY_KEYS.filter((key) => !isCoarse || key !== 'changesPerHour'),
    figures,
    `Each design has its own ISLs. All designs share the ${plural(routes.length, 'route')}${about.gateways.length ? ` and ${plural(about.gateways.length, 'gateway')}` : ''} of “${settingsOf}”, at ${describeTimeSteps(about)}. Round trip and hops are means over the routes and time steps at which every design has a path; a design that never has a path is ignored.${isCoarse ? ' Path changes are left out, because the time step is too long to count them.' : pathChanges ? ` Path changes are counted at ${describeTimeSteps(pathChanges)}.` : ''}`,
  );
  const capacityTable = figureTable(
    'Capacity',
    CAPACITY_KEYS,
    figures,
    `The demand is ${formatGbps(capacity.demandGbps)} Gbps, and goes unmet where it is concentrated under few satellites. Maximum throughput is what the same users would get if their demand were unlimited. The figures are means of at least ${Math.min(...designs.map((own) => own.capacity.about.steps))} time steps over ${formatDuration(capacity.about.steps * capacity.about.stepS)}. All designs have the same ${capacity.radio ? 'radio' : 'rates'}. ${describeWeather(capacity)}`,
  );
  const byRoute = routes.map((route, at) => {
    const own = designs.map(({ latency }) => routeFigures(latency.routes[at], about.stepS));
    return {
      route: routeName(route),
      fibreMs: own[0].fibreMs,
      own,
      ...byScenario(own, ({ medianMs }) => medianMs ?? 'no path'),
    };
  });
  const routeTable = tableOf(
    'Median round trip of each route',
    [
      { key: 'route', label: 'Route' },
      ...scenarioColumns(designs, { unit: 'ms', format: 1 }),
      { key: 'fibreMs', label: 'Great-circle fibre', unit: 'ms', format: 1 },
    ],
    byRoute,
    ({ own }) => ({
      marks: byScenario(own, ({ outagePct }) =>
        outagePct % 100 ? { note: `outage ${formatPercent(outagePct, 1)} %` } : undefined,
      ),
    }),
  );
  return [
    ...designs.flatMap(({ name, latency, capacity: own }) =>
      warningsOf([latency, own]).map((text) => warning(`${name}: ${text}`)),
    ),
    { file: 'comparison-latency', isShownOnly: true, table: latencyTable },
    { file: 'comparison-capacity', isShownOnly: true, table: capacityTable },
    plots(latencyPlot(comparison), capacityPlot(comparison)),
    ...linkBlocks(comparison),
    { file: 'comparison-routes', table: routeTable },
    method(
      describeProposals(about, 'routes', 'satelliteGbps', 'kbpsPerPerson'),
      describeRates(capacity),
      gateways.length > 0 &&
        gateways.length <= MOST_NAMED &&
        `The gateways are ${listOf(gateways, 'and')}.`,
      LATENCY_MEANING,
    ),
    method(
      ...designs.map(
        ({ name, latency }) =>
          `The ISL topology of “${name}”: ${latency.about.shells.map(({ wiring }) => describeTopology(wiring)).join('; ')}.`,
      ),
      'A link is named by how far ahead it goes: in planes and slots in a Walker shell, and in satellites in a chain.',
    ),
    dataFile('comparison-network', FILE_KEYS, () => figures),
  ];
}

export function networkSection(comparison: NetworkComparison): Section {
  return { title: 'Network', blocks: networkComparisonBlocks(comparison) };
}
