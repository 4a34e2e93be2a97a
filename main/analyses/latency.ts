import type { Latency } from '../../app/analyses/latency';
import { LIMITS } from '../../app/basics/limits';
import type { NetworkPlan } from '../../app/network/plan';
import type { RouteSeries } from '../../app/network/routeSeries';
import type { Scenario } from '../../app/scenario/schema';
import type { Run } from '../numerics/network/network';
import { samplingOf } from '../numerics/shells/sampling';
import { needsShell, type Computation, type Linked } from './computation';
import { runsOf } from './networkRuns';

type Work = { plan: NetworkPlan; run: Run };

export async function latencyOf(
  scenario: Scenario,
  services: Linked<Work, RouteSeries>,
): Promise<Latency> {
  const { plan, about } = await services.linkedPlan(scenario);
  const runs = runsOf(plan, services.threads, LIMITS.routeInstants / plan.routes.length);
  const parts = await services.inThreads(runs.map((run) => ({ plan, run })));
  const routes = plan.routes.map(([from, to], route) => {
    const series = {
      rttMs: new Float64Array(plan.steps),
      hops: new Int32Array(plan.steps),
      paths: new Int32Array(plan.steps),
    };
    for (const key of ['rttMs', 'hops', 'paths'] as const)
      runs.forEach(({ first, count }, at) =>
        series[key].set(parts[at][key].subarray(route * count, (route + 1) * count), first),
      );
    return { from: plan.sites[from], to: plan.sites[to], ...series };
  });
  return { kind: 'latency', about, routes };
}

export const latency: Computation<Latency, Work, RouteSeries> = {
  refusal: needsShell,
  task: 'routeLatency',
  sampled: ({ about, routes }) => ({
    ...samplingOf(
      about,
      routes.flatMap(({ from, to }) => [from, to]),
    ),
    whose: 'network',
  }),
  run: ({ scenario }, services) => latencyOf(scenario, services),
};
