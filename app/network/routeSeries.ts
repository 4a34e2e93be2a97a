import { formatPercent, listOf } from '../basics/format';
import { sum } from '../basics/maths';
import type { Site } from '../coverage/serviceArea';
import { FIBRE_INDEX, greatCircleKm, roundTripMs } from './light';

/** Why a route has no path, kept in place of its hops. */
export const OUTAGES = { fromUnseen: -1, toUnseen: -2, split: -3 } as const;

/** One route at each instant. */
export interface RouteSeries {
  /** NaN in an outage. */
  rttMs: Float64Array;
  /** The legs of the path, those up and down included; or one of `OUTAGES`. */
  hops: Int32Array;
  /** A checksum of its nodes. */
  paths: Int32Array;
}

export type Route = RouteSeries & Record<'from' | 'to', Site>;

/** The figures of a route's round trips are over the time steps that have a path, and undefined if none has. */
export type RouteFigures = Record<'from' | 'to' | 'route', string> &
  Record<'lightMs' | 'fibreMs' | 'outagePct' | 'longestOutageS', number> &
  Partial<
    Record<
      'minMs' | 'medianMs' | 'meanMs' | 'p95Ms' | 'p99Ms' | 'maxMs' | 'meanHops' | 'changesPerHour',
      number
    >
  >;

export function routeName({ from, to }: Pick<Route, 'from' | 'to'>): string {
  return `${from.name} – ${to.name}`;
}

export function routeFigures(route: Route, stepS: number): RouteFigures {
  const { from, to, rttMs, hops, paths } = route;
  const sorted = rttMs.filter(Number.isFinite).sort();
  const percentile = (pct: number): number =>
    sorted[Math.max(0, Math.ceil((pct * sorted.length) / 100) - 1)];
  let [gap, longest, legs, pairs, changes] = [0, 0, 0, 0, 0];
  hops.forEach((own, step) => {
    gap = own > 0 ? 0 : gap + 1;
    longest = Math.max(longest, gap);
    legs += Math.max(0, own);
    if (!(own > 0 && hops[step - 1] > 0)) return;
    pairs++;
    changes += Number(paths[step] !== paths[step - 1]);
  });
  const lightMs = roundTripMs(greatCircleKm(from, to));
  return {
    from: from.name,
    to: to.name,
    route: routeName(route),
    lightMs,
    fibreMs: FIBRE_INDEX * lightMs,
    outagePct: 100 * (1 - sorted.length / rttMs.length),
    longestOutageS: longest * stepS,
    ...(sorted.length > 0 && {
      minMs: sorted[0],
      medianMs: percentile(50),
      p95Ms: percentile(95),
      p99Ms: percentile(99),
      maxMs: percentile(100),
      meanMs: sorted.reduce((total, ms) => total + ms, 0) / sorted.length,
      meanHops: legs / sorted.length,
      changesPerHour: pairs ? (3600 * changes) / (pairs * stepS) : undefined,
    }),
  };
}

/** A path that changes at over a fifth of the steps often changes twice in one, unseen. */
export function missesChanges(stepS: number, changesPerHour = 0): boolean {
  return changesPerHour * stepS > 3600 / 5;
}

/** Why a route is ever out. */
export function describeOutages(route: Route): string | undefined {
  const causes = [
    [OUTAGES.fromUnseen, `${route.from.name} sees no satellite`],
    [OUTAGES.toUnseen, `${route.to.name} sees no satellite`],
    [OUTAGES.split, 'both sites see satellites, but no path joins those satellites'],
  ] as const;
  const share = (count: number): string =>
    `${formatPercent((100 * count) / route.hops.length, 1)} %`;
  const found = causes
    .map(([code, text]) => ({ text, count: route.hops.filter((own) => own === code).length }))
    .filter(({ count }) => count);
  if (!found.length) return undefined;
  const why = found.map(({ text, count }) =>
    found.length > 1 ? `${text} (${share(count)})` : text,
  );
  return `${routeName(route)} has no path for ${share(sum(found.map(({ count }) => count)))} of the time: ${listOf(why)}.`;
}
