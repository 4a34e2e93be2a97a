import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { roundTripMs } from '../../../app/network/light';
import type { NetworkPlan } from '../../../app/network/plan';
import type { NetworkFrame } from '../../../app/network/results';
import { Network } from './network';
import { finderFor } from './pathFinder';

export interface FrameRequest {
  plan: NetworkPlan;
  timeS: number;
  route: number;
}

export function networkFrame({ plan, timeS, route }: FrameRequest): NetworkFrame {
  const network = new Network(plan);
  const { graph, links, places, lengthsKm } = network.snapshot(timeS);
  const { count, shells } = network.sky;
  const [from, to] = plan.routes[Math.min(route, plan.routes.length - 1)];
  const finder = finderFor(network);
  finder.search(graph, lengthsKm, { sources: [count + from], goals: [count + to] });
  const km = finder.km[count + to];
  const axes = [places.x, places.y, places.z];
  const linked = graph.ends.subarray(0, 2 * links);
  return {
    timeS,
    places: new Float32Array(3 * graph.nodes).map(
      (_, at) => axes[at % 3][Math.floor(at / 3)] / WGS84_RADIUS_KM,
    ),
    shells: shells.map(({ index, first, end }) => ({
      index,
      first,
      end,
      links: linked.filter(
        (node, at) => node >= first && node < end && lengthsKm[at >> 1] < Infinity,
      ),
    })),
    gateways: plan.sites.flatMap(({ gateway }, at) => (gateway ? count + at : [])),
    route: {
      from: plan.sites[from],
      to: plan.sites[to],
      path: [],
      ...(km < Infinity && { path: finder.pathTo(count + to), rttMs: roundTripMs(km) }),
    },
  };
}
