import { range } from '../../../app/basics/maths';
import { roundTripMs } from '../../../app/network/light';
import type { NetworkPlan } from '../../../app/network/plan';
import { OUTAGES, type RouteSeries } from '../../../app/network/routeSeries';
import type { Tick } from '../tick';
import { isJoined } from './graph';
import { Network, type Run, type Stretch } from './network';
import { finderFor, PathFinder } from './pathFinder';

/** The guide looks this much further than its goals, as a true distance is longer than its bound. */
const BEYOND = 1.05;

/** Routes that share an end, and so share the searches from it. */
interface Fan {
  hub: number;
  spokes: { route: number; end: number; isFromHub: boolean }[];
}

/** Each route goes to whichever end has more of the routes that are left. */
function fansOf(routes: number[][]): Fan[] {
  const left = new Map<number, Set<number>>();
  routes.forEach((ends, route) =>
    ends.forEach((end) => left.set(end, (left.get(end) ?? new Set()).add(route))),
  );
  return routes.flatMap(([from, to], first) => {
    if (!left.get(from)!.has(first)) return [];
    const hub = left.get(from)!.size > left.get(to)!.size ? from : to;
    const spokes = [...left.get(hub)!].map((route) => {
      for (const end of routes[route]) left.get(end)!.delete(route);
      const isFromHub = routes[route][0] === hub;
      return { route, isFromHub, end: routes[route][Number(isFromHub)] };
    });
    return { hub, spokes };
  });
}

/** Each edge's least length, and all its lengths side by side, as the searches of a stretch read the same edges. */
function gather({ graph, instants }: Stretch, woven: Float64Array): Float64Array {
  const least = new Float64Array(graph.ends.length / 2);
  const lengths = instants.map(({ lengthsKm }) => lengthsKm);
  for (let edge = 0, at = 0; edge < least.length; edge++) {
    let leastKm = Infinity;
    for (let step = 0; step < lengths.length; step++) {
      const km = (woven[at++] = lengths[step][edge]);
      if (km < leastKm) leastKm = km;
    }
    least[edge] = leastKm;
  }
  return least;
}

function record(series: RouteSeries, at: number, { km, before }: PathFinder, end: number): void {
  series.rttMs[at] = roundTripMs(km[end]);
  for (let node = end; before[node] >= 0; node = before[node]) {
    series.hops[at]++;
    series.paths[at] = Math.imul(series.paths[at], 1_000_003) + node;
  }
}

/**
 * The shortest path of each route at each instant of a run; the series hold route after route. One
 * search over each edge's least length in a stretch bounds all its time steps, and so steers an exact A* at each.
 */
export function routeLatency(
  { plan, run }: { plan: NetworkPlan; run: Run },
  tick: Tick,
): RouteSeries {
  // Sites that neither relay nor end a route change nothing.
  const ends = new Set(plan.routes.flat());
  const kept = range(plan.sites.length).filter((at) => ends.has(at) || plan.sites[at].gateway);
  const network = new Network({ ...plan, sites: kept.map((at) => plan.sites[at]) }, run.stepS);
  const nodeOf = new Map(kept.map((site, at) => [site, network.sky.count + at]));
  const fans = fansOf(plan.routes.map((route) => route.map((site) => nodeOf.get(site)!)));
  const [bounds, finder] = [finderFor(network), finderFor(network, 12)];
  const size = plan.routes.length * run.count;
  const series = {
    rttMs: new Float64Array(size).fill(NaN),
    hops: new Int32Array(size),
    paths: new Int32Array(size),
  };
  let woven = new Float64Array();
  for (const stretch of network.stretches(run)) {
    const { graph, instants, first } = stretch;
    const values = (graph.ends.length / 2) * instants.length;
    if (woven.length < values) woven = new Float64Array(Math.ceil(1.1 * values));
    const least = gather(stretch, woven);
    const byStep = instants.map((_, step) => woven.subarray(step));
    for (const { hub, spokes } of fans) {
      tick((first - run.first) / run.count);
      bounds.search(graph, least, {
        sources: [hub],
        goals: spokes.map(({ end }) => end),
        beyond: BEYOND,
      });
      for (const { route, end, isFromHub } of spokes) {
        const quest = { sources: [end], goals: [hub], guide: bounds, stride: instants.length };
        const [from, to] = isFromHub ? [hub, end] : [end, hub];
        instants.forEach(({ lengthsKm }, step) => {
          const at = route * run.count + first - run.first + step;
          const unseen = !isJoined(graph, lengthsKm, from)
            ? OUTAGES.fromUnseen
            : !isJoined(graph, lengthsKm, to)
              ? OUTAGES.toUnseen
              : 0;
          const isHopeful = !unseen && bounds.km[end] < Infinity;
          if (isHopeful) finder.search(graph, byStep[step], quest);
          if (isHopeful && finder.km[hub] < Infinity) record(series, at, finder, hub);
          else series.hops[at] = unseen || OUTAGES.split;
        });
      }
    }
  }
  return series;
}
