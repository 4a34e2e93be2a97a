import type { Latency } from '../../app/analyses/latency';
import { LIMITS } from '../../app/basics/limits';
import type { NetworkPlan } from '../../app/network/plan';
import type { RouteSeries } from '../../app/network/routeSeries';
import type { Run } from '../numerics/network/network';
import { samplingOf } from '../numerics/shells/sampling';
import { needsShell, type Computation } from './computation';
import { runsOf } from './networkRuns';

export const latency: Computation<Latency, { plan: NetworkPlan; run: Run }, RouteSeries> = {
  refusal: needsShell,
  task: 'routeLatency',
  sampled: ({ about, routes }) => ({
    ...samplingOf(
      about,
      routes.flatMap(({ from, to }) => [from, to]),
    ),
    whose: 'network',
  }),
  async run({ scenario }, services) {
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
  },
};
