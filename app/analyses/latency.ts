import { formatNumber } from '../basics/format';
import { range } from '../basics/maths';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotSeries } from '../charts/plot';
import type { TimeSteps } from '../coverage/settings';
import {
  describeConventions,
  describeProposals,
  describeTimeSteps,
  linkWarnings,
  timeAt,
} from '../network/describe';
import { FIBRE_INDEX } from '../network/light';
import type { NetworkAbout } from '../network/results';
import {
  describeOutages,
  missesChanges,
  routeFigures,
  routeName,
  type Route,
  type RouteFigures,
} from '../network/routeSeries';
import { tableOf, type Cell, type Column } from '../tables/table';
import { dataFile, keyFigures, method, sentences, timeAxis, warningBlocks } from './commonBlocks';
import type { AnalysisUnit } from './unit';

export interface Latency {
  kind: 'latency';
  about: NetworkAbout;
  routes: Route[];
}

const ms = { unit: 'ms', format: 1 };
const COLUMNS: Column[] = [
  { key: 'route', label: 'Route' },
  { ...ms, key: 'medianMs', label: 'Median' },
  {
    ...ms,
    key: 'p95Ms',
    label: '95th percentile',
    help: 'Of the time steps with a path, 95 % have this round trip or a shorter one.',
  },
  { ...ms, key: 'maxMs', label: 'Maximum' },
  {
    ...ms,
    key: 'fibreMs',
    label: 'Fibre',
    help: 'Along the great circle; a real cable is longer.',
  },
  {
    key: 'meanHops',
    label: 'Hops',
    format: 1,
    help: 'The mean number of links in the path, including the uplink and downlink.',
  },
  {
    key: 'changesPerHour',
    label: 'Path changes',
    unit: 'per hour',
    format: 0,
    help: 'Time steps at which the path differs from the previous step. Faster changes are missed.',
  },
  { key: 'outagePct', label: 'Outage', unit: '%', format: 'percent' },
];
const ROUTE_KEYS =
  'from to minMs medianMs meanMs p95Ms p99Ms maxMs lightMs fibreMs meanHops changesPerHour outagePct longestOutageS'.split(
    ' ',
  );
const MOST_POINTS = 5000;
export const LATENCY_MEANING = `Latency is the propagation delay of the shortest path, with no queues, processing or ground network. Only gateways relay on the ground. Fibre follows the great circle, at 1/${FIBRE_INDEX} of the speed of light.`;

function describeRoute({ route, medianMs, fibreMs, lightMs }: RouteFigures): string {
  const rivals = `${formatNumber(fibreMs, 1)} ms by great-circle fibre and ${formatNumber(lightMs, 1)} ms at the speed of light`;
  return medianMs === undefined
    ? `${route} never has a path; a round trip would take ${rivals}.`
    : `${route} takes ${formatNumber(medianMs, 1)} ms for a median round trip, against ${rivals}.`;
}

function routeTiles({ medianMs, minMs, maxMs, fibreMs, outagePct }: RouteFigures): Block {
  return keyFigures(
    { ...ms, key: 'medianMs', label: 'Median round trip', value: medianMs ?? 'no path' },
    { ...ms, key: 'minMs', label: 'Minimum', value: minMs },
    { ...ms, key: 'maxMs', label: 'Maximum', value: maxMs },
    { ...ms, key: 'fibreMs', label: 'Great-circle fibre', value: fibreMs },
    { key: 'outagePct', label: 'Outage', unit: '%', format: 'percent', value: outagePct },
  );
}

function routePlots(
  route: Route,
  { lightMs, fibreMs, minMs = lightMs, maxMs = lightMs }: RouteFigures,
  { stepS, steps }: TimeSteps,
): Figure[] {
  const shown = range(Math.min(steps, MOST_POINTS));
  const [x, unitS] = timeAxis({ stepS, steps }, shown.length);
  const timeOf = (step: number): number => (step * stepS) / unitS;
  const has = (step: number): boolean => route.hops[step] > 0;
  const line = (values: ArrayLike<number>): PlotSeries['points'] =>
    shown.map((step) => [timeOf(step), has(step) ? values[step] : null]);
  const marks = (
    isMarked: (step: number) => boolean,
    y: (step: number) => number,
  ): PlotSeries['points'] => shown.filter(isMarked).map((step) => [timeOf(step), y(step)]);
  const floorMs = 10 * Math.floor((0.9 * Math.min(lightMs, minMs)) / 10);
  const topMs = 10 * Math.ceil((1.03 * Math.max(fibreMs, maxMs)) / 10);
  const level = (name: string, y: number, colourIndex?: number): PlotSeries => ({
    name,
    style: 'dashed',
    colourIndex,
    points: [
      [0, y],
      [x.max, y],
    ],
  });
  const latency: PlotSeries[] = [
    { name: 'By satellite', style: 'line', colourIndex: 0, points: line(route.rttMs) },

    level('Great-circle fibre', fibreMs, 2),
    level('Speed of light', lightMs),
    {
      name: 'No path',
      style: 'dots',
      colourIndex: 1,
      points: marks(
        (step) => !has(step),
        () => topMs,
      ),
    },
    // A line cannot show one instant between two outages.
    {
      name: 'Brief path',
      style: 'dots',
      colourIndex: 0,
      points: marks(
        (step) => has(step) && !has(step - 1) && !has(step + 1),
        (step) => route.rttMs[step],
      ),
    },
  ];
  const hops: PlotSeries[] = [
    { name: 'Hops', style: 'line', colourIndex: 0, points: line(route.hops) },
    {
      name: 'Path change',
      style: 'dots',
      points: marks(
        (step) => has(step) && has(step - 1) && route.paths[step] !== route.paths[step - 1],
        (step) => route.hops[step],
      ),
    },
  ];
  return [
    plotFigure({
      title: `Round trip, ${routeName(route)}`,
      caption:
        steps > MOST_POINTS ? `The first ${formatNumber(MOST_POINTS)} time steps.` : undefined,
      x,
      y: {
        name: 'Round trip (ms)',
        min: floorMs,
        max: topMs,
      },
      series: latency.filter(({ points }) => points.length),
      height: 250,
    }),
    plotFigure({
      title: 'Hops and path changes',
      x,
      y: { name: 'Hops', isWhole: true, min: 0 },
      series: hops.filter(({ points }) => points.length),
      height: 190,
    }),
  ];
}

/** What is shown, which opens on one route. */
export function shownLatency({ about, routes }: Latency, picked = 0): Block[] {
  const figures = routes.map((route) => routeFigures(route, about.stepS));
  const at = Math.min(picked, routes.length - 1);
  const [roundTrip, hops] = routePlots(routes[at], figures[at], about);
  const outage = describeOutages(routes[at]);

  const table = tableOf(
    about.proposed.routes ? 'Proposed routes' : 'Routes',
    COLUMNS,
    figures,
    ({ changesPerHour }) => ({
      marks: {
        changesPerHour: missesChanges(about.stepS, changesPerHour)
          ? { note: 'or more' }
          : undefined,
      },
    }),
  );
  return [
    routeTiles(figures[at]),
    sentences(describeRoute(figures[at]), describeProposals(about, 'links', 'routes')),
    ...warningBlocks([
      ...(about.shells.every(({ links }) => !links)
        ? [
            `There are no inter-satellite links, so ${about.gateways.length ? 'a long path needs a gateway under every hop' : 'with no gateways, two sites have a path only while they see the same satellite'}.`,
          ]
        : []),
      ...linkWarnings(about),
    ]),
    ...(figures[at].medianMs === undefined ? [] : [plots(roundTrip)]),
    ...warningBlocks(outage ? [outage] : []),
    {
      file: 'routes',
      isShownOnly: true,
      table: { ...table, caption: `Round trips are sampled at ${describeTimeSteps(about)}.` },
    },
    ...(figures[at].medianMs === undefined ? [] : [plots(hops)]),
    method(LATENCY_MEANING, describeConventions(about)),
  ];
}

function* latencyRecords({ about, routes }: Latency): Generator<Cell[]> {
  yield ['timeS', 'from', 'to', 'rttMs', 'hops'];
  for (let step = 0; step < about.steps; step++) {
    const timeS = timeAt(about, step);
    for (const { from, to, rttMs, hops } of routes)
      yield hops[step] > 0
        ? [timeS, from.name, to.name, rttMs[step], hops[step]]
        : [timeS, from.name, to.name, '', ''];
  }
}

function latencyBlocks(latency: Latency): Block[] {
  const { about, routes } = latency;
  return [
    ...shownLatency(latency),
    ...warningBlocks(routes.slice(1).flatMap((route) => describeOutages(route) ?? [])),
    { file: 'latency', records: () => latencyRecords(latency), isSeries: true },
    dataFile('routes', ROUTE_KEYS, () => routes.map((route) => routeFigures(route, about.stepS))),
  ];
}

export const LATENCY = {
  title: 'Latency',
  page: 'network',
  settings: {},
  blocks: latencyBlocks,
} satisfies AnalysisUnit<Latency>;
