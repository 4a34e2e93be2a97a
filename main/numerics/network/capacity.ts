import { range, sum } from '../../../app/basics/maths';
import type { Site } from '../../../app/coverage/serviceArea';
import type { NetworkPlan } from '../../../app/network/plan';
import type { Rate, Served } from '../../../app/network/results';
import type { Tick } from '../tick';
import { graphOf, isJoined } from './graph';
import { Flow } from './maxFlow';
import { Network, type Run, type Stretch } from './network';

export interface CapacityRun {
  instants: Served[];
  /** For each site of the plan, summed over the time steps. */
  unmetGbps: Float64Array;
}

/** Demand is offered in parts, so that a shortfall is shared out and does not all fall on the last sites. */
const OFFERS = 3;

const RATES: (Rate | undefined)[] = [undefined, 'gateways', 'links', 'satellites'];

interface FlowGraph {
  flow: Flow;
  /** For each of its edges: the network's edge that must work, or −1; and which of `RATES` holds for it. */
  needs: Int32Array;
  limits: Uint8Array;
}

/** The network with a source, and for each satellite that users see a second node, between which its rate holds. */
function flowGraphOf({ graph, links }: Stretch, satellites: number, sites: Site[]): FlowGraph {
  const most = sites.length + graph.ends.length / 2 + satellites;
  const ends = new Int32Array(2 * most);
  const needs = new Int32Array(most);
  const limits = new Uint8Array(most);
  let edges = 0;
  const add = (from: number, to: number, edge: number, limit?: Rate): void => {
    ends[2 * edges] = from;
    ends[2 * edges + 1] = to;
    needs[edges] = edge;
    limits[edges++] = RATES.indexOf(limit);
  };
  const source = graph.nodes;
  const isFed = sites.some(({ gateway }) => gateway);
  const userSides = new Int32Array(satellites);
  let nodes = source + 1;
  sites.forEach(({ gateway }, at) => gateway && add(source, satellites + at, -1, 'gateways'));
  for (let edge = isFed ? 0 : links; edge < graph.ends.length / 2; edge++) {
    const [a, b] = [graph.ends[2 * edge], graph.ends[2 * edge + 1]];
    if (edge < links) add(a, b, edge, 'links');
    else if (graph.relays[a]) add(a, b, edge);
    else {
      if (!userSides[b]) add(isFed ? b : source, (userSides[b] = nodes++), -1, 'satellites');
      add(userSides[b], a, edge);
    }
  }
  return {
    flow: new Flow(graphOf(ends.subarray(0, 2 * edges), new Uint8Array(nodes)), source),
    needs,
    limits: limits.subarray(0, edges),
  };
}

/** The greatest flow from the gateways down to the demand at each instant, and what holds back the rest. */
export function servedCapacity(
  { plan, run }: { plan: NetworkPlan; run: Run },
  tick: Tick,
): CapacityRun {
  const kept = range(plan.sites.length).filter(
    (at) => plan.sites[at].gateway || plan.sites[at].demandGbps,
  );
  const sites = kept.map((at) => plan.sites[at]);
  const network = new Network({ ...plan, sites }, run.stepS);
  const { count } = network.sky;
  const users = sites.flatMap(({ gateway }, at) => (gateway ? [] : count + at));
  const rates = {
    gateways: plan.gatewayGbps ?? Infinity,
    links: plan.linkGbps ?? Infinity,
    satellites: plan.satelliteGbps,
  };
  const gbpsByLimit = RATES.map((rate) => (rate ? rates[rate] : Infinity));
  const found: CapacityRun = { instants: [], unmetGbps: new Float64Array(plan.sites.length) };
  for (const stretch of network.stretches(run)) {
    const { flow, needs, limits } = flowGraphOf(stretch, count, sites);
    const { room, wanted } = flow;
    const [roomBefore, wantedBefore] = [room.slice(), wanted.slice()];
    for (const { lengthsKm } of stretch.instants) {
      tick(found.instants.length / run.count);
      const open = (edge: number, gbps: number): void => {
        const own = needs[edge] < 0 || lengthsKm[needs[edge]] < Infinity ? gbps : 0;
        room[2 * edge] = own;
        if (RATES[limits[edge]] === 'links') room[2 * edge + 1] = own;
      };
      room.fill(0);
      wanted.fill(0);
      limits.forEach((limit, edge) => open(edge, gbpsByLimit[limit]));
      const servedGbps = sum(
        range(OFFERS).map(() => {
          for (const node of users) wanted[node] += sites[node - count].demandGbps! / OFFERS;
          return flow.fill(users);
        }),
      );
      for (const node of users) found.unmetGbps[kept[node - count]] += wanted[node];
      const gainWithout = (lifted: Rate): number => {
        if (rates[lifted] === Infinity) return 0;
        limits.forEach((limit, edge) => RATES[limit] === lifted && open(edge, Infinity));
        return flow.fill(users);
      };
      roomBefore.set(room);
      wantedBefore.set(wanted);
      const undone = (gain: number): number => {
        room.set(roomBefore);
        wanted.set(wantedBefore);
        return gain;
      };
      for (const node of users) wanted[node] = Infinity;
      const mostGbps = servedGbps + undone(flow.fill(users));
      const alone = {
        links: undone(gainWithout('links')),
        satellites: undone(gainWithout('satellites')),
        gateways: gainWithout('gateways'),
      };
      const gains = {
        gateways: alone.gateways,
        links: gainWithout('links'),
        satellites: gainWithout('satellites'),
      };
      const left = (isSeen: boolean): number =>
        sum(
          users.map((node) =>
            isJoined(stretch.graph, lengthsKm, node) === isSeen ? wanted[node] : 0,
          ),
        );
      found.instants.push({
        servedGbps,
        mostGbps,
        alone,
        ...gains,
        cutOff: left(true),
        unseen: left(false),
      });
    }
  }
  return found;
}
