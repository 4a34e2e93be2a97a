import { Network, type Layout, type Run } from '../network/network';
import type { Tick } from '../tick';

/** A satellite's state is the one gateway that it reaches, by its place among the sites, or else one of these. */
export const [NO_GATEWAY, SEVERAL_GATEWAYS] = [-1, -2];

export interface ContactRequest {
  /** Its sites are the gateways. */
  layout: Layout;
  run: Run;
  /** Time steps from this one on do not count toward a gateway's contact time. */
  countedSteps: number;
}

export interface Contacts {
  /** A satellite, a time step and its state from then on, for each change and for the first step. */
  changes: Int32Array;
  /** For each gateway: the time steps with a satellite in view, and the sum of the satellites in view. */
  busySteps: Float64Array;
  satelliteSteps: Float64Array;
}

function rootOf(parents: Int32Array, node: number): number {
  while (parents[node] !== node) {
    parents[node] = parents[parents[node]];
    node = parents[node];
  }
  return node;
}

/** Which gateways each satellite reaches, directly or over its inter-satellite links, at each of some time steps. */
export function gatewayContacts(
  { layout, run, countedSteps }: ContactRequest,
  tick: Tick,
): Contacts {
  const network = new Network(layout, run.stepS);
  const [{ count }, gateways] = [network.sky, layout.sites.length];
  const [parents, reached] = [new Int32Array(count), new Int32Array(count)];
  const states = new Int32Array(count).fill(gateways);
  const [busySteps, satelliteSteps] = [new Float64Array(gateways), new Float64Array(gateways)];
  const lastBusy = new Int32Array(gateways).fill(-1);
  const changes: number[] = [];
  for (const { graph, links, instants, first } of network.stretches(run)) {
    tick((first - run.first) / run.count);
    const { ends } = graph;
    instants.forEach(({ lengthsKm }, at) => {
      const step = first + at;
      for (let k = 0; k < count; k++) parents[k] = k;
      for (let edge = 0; edge < links; edge++)
        if (lengthsKm[edge] < Infinity)
          parents[rootOf(parents, ends[2 * edge])] = rootOf(parents, ends[2 * edge + 1]);
      reached.fill(NO_GATEWAY);
      for (let edge = links; 2 * edge < ends.length; edge++) {
        if (lengthsKm[edge] === Infinity) continue;
        const gateway = ends[2 * edge] - count;
        const root = rootOf(parents, ends[2 * edge + 1]);
        reached[root] =
          reached[root] === NO_GATEWAY || reached[root] === gateway ? gateway : SEVERAL_GATEWAYS;
        if (step >= countedSteps) continue;
        satelliteSteps[gateway]++;
        if (lastBusy[gateway] < step) busySteps[gateway]++;
        lastBusy[gateway] = step;
      }
      for (let k = 0; k < count; k++) {
        const state = reached[rootOf(parents, k)];
        if (state !== states[k]) changes.push(k, step, (states[k] = state));
      }
    });
  }
  return { changes: Int32Array.from(changes), busySteps, satelliteSteps };
}
