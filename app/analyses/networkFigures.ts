import { capitalised, formatGbps, formatNumber, formatPercent, listOf } from '../basics/format';
import { placesWhere, sum } from '../basics/maths';
import { designsNamed } from '../basics/names';
import type { TimeSteps } from '../coverage/settings';
import { describeProposals } from '../network/describe';
import { SHORTFALLS, type NetworkAbout } from '../network/results';
import { routeFigures } from '../network/routeSeries';
import { prose } from '../tables/table';
import { bottleneckKey, meanOf, servedPct, type Capacity } from './capacityFigures';
import type { Latency } from './latency';
import type { Warned } from './registry';

export interface NetworkComparison {
  /** The scenario whose routes, gateways, demand and rates all are judged under. */
  settingsOf: string;
  /** Where its demand is. */
  where: string;
  designs: {
    name: string;
    satellites: number;
    latency: Latency & Warned;
    capacity: Capacity & Warned;
  }[];
  /** Each design's path changes per hour, where they were counted at a finer step than latency. */
  pathChanges?: TimeSteps & { perHour: number[] };
}

export type NetworkFigures = Record<'name' | 'links', string> &
  Record<'outagePct' | 'servedGbps' | 'mostGbps' | 'mostGbpsEach', number> &
  Partial<Record<'meanMs' | 'maxMs' | 'meanHops' | 'changesPerHour' | 'servedPct', number>> & {
    binds?: string;
  };

function describeLinks({ shells, proposed }: NetworkAbout): string {
  if (proposed.links) return 'automatic (proposed)';
  if (shells.every(({ links }) => !links)) return 'none';
  return shells.every(({ isAuto }) => isAuto) ? 'automatic' : 'its own';
}

const meanAmong = (values: (number | undefined)[]): number | undefined => {
  const known = values.filter((value) => value !== undefined);
  return known.length ? sum(known) / known.length : undefined;
};

export function meanChangesPerHour({ about, routes }: Latency): number | undefined {
  return meanAmong(routes.map((route) => routeFigures(route, about.stepS).changesPerHour));
}

export function networkFigures({
  designs,
  pathChanges,
}: Pick<NetworkComparison, 'designs' | 'pathChanges'>): NetworkFigures[] {
  // A design must not look fast because it drops its slow routes.
  const joined = designs.filter(({ latency }) =>
    latency.routes.some(({ hops }) => hops.some((own) => own > 0)),
  );
  const isShared = (route: number, step: number): boolean =>
    joined.every(({ latency }) => latency.routes[route].hops[step] > 0);
  return designs.map(({ name, satellites, latency, capacity }, at) => {
    const { about, routes } = latency;
    const sharedMean = (key: 'rttMs' | 'hops'): number | undefined =>
      meanAmong(
        routes.flatMap((own, route) =>
          [...own[key]].filter((_, step) => own.hops[step] > 0 && isShared(route, step)),
        ),
      );
    const figures = routes.map((route) => routeFigures(route, about.stepS));
    const bottleneck = bottleneckKey(capacity);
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
      changesPerHour: pathChanges?.perHour[at] ?? meanChangesPerHour(latency),
      servedGbps: meanOf(capacity, 'servedGbps'),
      servedPct: servedPct(capacity),
      mostGbps: meanOf(capacity, 'mostGbps'),
      mostGbpsEach: meanOf(capacity, 'mostGbps') / satellites,
      binds: bottleneck && SHORTFALLS[bottleneck],
    };
  });
}

/** The two best by a figure, the better first. */
function bestTwo(
  figures: NetworkFigures[],
  key: 'meanMs' | 'mostGbps',
  sign: number,
): NetworkFigures[] {
  return figures
    .filter((own) => own[key] !== undefined)
    .sort((a, b) => sign * (a[key]! - b[key]!))
    .slice(0, 2);
}

/** Which design is quickest and which can carry most, each against the next best. */
export function networkConclusion(comparison: NetworkComparison): string {
  const figures = networkFigures(comparison);
  const [quickest, slower] = bestTwo(figures, 'meanMs', 1) as (NetworkFigures | undefined)[];
  const [largest, smaller] = bestTwo(figures, 'mostGbps', -1);
  const ms = ({ meanMs, outagePct }: NetworkFigures): string =>
    `${formatNumber(meanMs!, 1)} ms${outagePct ? ` (no path ${formatPercent(outagePct, 1)} % of the time)` : ''}`;
  const [most, less] = [largest, smaller].map(({ mostGbps }) => formatGbps(mostGbps));
  const isTied = quickest && slower && ms(quickest) === ms(slower);
  const cutOff = placesWhere(figures, ({ outagePct }) => outagePct === 100);
  const named = (...own: NetworkFigures[]): string =>
    designsNamed(own.map((one) => figures.indexOf(one)).sort((a, b) => a - b));
  const subject = (...own: NetworkFigures[]): string => capitalised(named(...own));
  return prose(
    quickest &&
      (isTied
        ? `${subject(quickest, slower)} both have a mean round trip of ${ms(quickest)}.`
        : slower
          ? `${subject(quickest)} has the shortest mean round trip: ${ms(quickest)}, against ${ms(slower)} for ${named(slower)}.`
          : `${subject(quickest)} has a mean round trip of ${ms(quickest)}.`),
    cutOff.length > 0 && `No route has a path in ${designsNamed(cutOff)}.`,
    largest.mostGbps > 0 &&
      (most === less
        ? `${subject(largest, smaller)} both have a maximum throughput of ${most} Gbps.`
        : `${subject(largest)} has the highest maximum throughput: ${most} Gbps, against ${less} Gbps for ${named(smaller)}.`),
  );
}

const MOST_NAMED = 3;

function describeServed(comparison: NetworkComparison, demandGbps: number): string {
  const ranked = networkFigures(comparison)
    .map((own, at) => ({ ...own, at }))
    .sort((a, b) => b.servedPct! - a.servedPct!);
  const named = ranked.length > MOST_NAMED ? [ranked[0], ranked.at(-1)] : ranked;
  const shares = named.map(
    ({ at, servedPct: pct = 0 }) =>
      `${designsNamed([at])} serves ${pct > 100 - 1e-6 ? 'all' : `${formatPercent(pct, 1)} %`}`,
  );
  return `Of the demand of ${formatGbps(demandGbps)} Gbps in ${comparison.where}, ${listOf(shares, 'and')}${named === ranked ? '' : ', with the others between'}.`;
}

/** The demand that each design meets, and any rates that are assumed. */
export function networkGrounds(comparison: NetworkComparison): string {
  const [{ capacity }] = comparison.designs;
  return capacity.demandGbps
    ? prose(
        describeServed(comparison, capacity.demandGbps),
        describeProposals(capacity.about, 'satelliteGbps', 'kbpsPerPerson'),
      )
    : 'There is no demand.';
}
