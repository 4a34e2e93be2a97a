import { range } from '../../../app/basics/maths';
import type { ShellIsls } from '../../../app/network/results';
import type { EcefPositions } from '../orbit/fleet';

/** Nodes are the satellites and then the sites. Each edge can be walked both ways. */
export interface Graph {
  nodes: number;
  /** The two nodes of each edge. A ground contact has its site first. */
  ends: Int32Array;
  /** A node's arcs are those from `starts[node]` to below the next's. */
  starts: Int32Array;
  /** For each arc, the node that it leads to, and the place in `ends` of the node that it leaves. */
  arcs: Int32Array;
  /** Whether a path may pass through each node. */
  relays: Uint8Array;
}

export function graphOf(ends: Int32Array, relays: Uint8Array): Graph {
  const nodes = relays.length;
  const starts = new Int32Array(nodes + 1);
  for (let at = 0; at < ends.length; at++) starts[ends[at] + 1] += 2;
  for (let node = 0; node < nodes; node++) starts[node + 1] += starts[node];
  const [arcs, free] = [new Int32Array(2 * ends.length), starts.slice()];
  for (let at = 0; at < ends.length; at++) {
    arcs[free[ends[at]]++] = ends[at ^ 1];
    arcs[free[ends[at]]++] = at;
  }
  return { nodes, ends, starts, arcs, relays };
}

/** Whether a node has an edge that works. */
export function isJoined({ starts, arcs }: Graph, lengthsKm: Float64Array, node: number): boolean {
  for (let arc = starts[node]; arc < starts[node + 1]; arc += 2)
    if (lengthsKm[arcs[arc + 1] >> 1] < Infinity) return true;
  return false;
}

export interface NetworkStep {
  timeS: number;
  /** Of every node. */
  places: EcefPositions;
  /** Of every edge; Infinity while it does not work. */
  lengthsKm: Float64Array;
}

/** The hops from one node to each, or −1, written over `hops`. The nodes that it reaches are returned. */
function spread(
  { starts, arcs }: Graph,
  source: number,
  hops: Int32Array,
  queue: Int32Array,
): Int32Array {
  let count = 0;
  hops[(queue[count++] = source)] = 0;
  for (let at = 0; at < count; at++) {
    const node = queue[at];
    for (let arc = starts[node]; arc < starts[node + 1]; arc += 2)
      if (hops[arcs[arc]] < 0) hops[(queue[count++] = arcs[arc])] = hops[node] + 1;
  }
  return queue.subarray(0, count);
}

export function piecesOf(graph: Graph): number {
  const [hops, queue] = [new Int32Array(graph.nodes).fill(-1), new Int32Array(graph.nodes)];
  let pieces = 0;
  for (let node = 0; node < graph.nodes; node++) {
    if (hops[node] >= 0) continue;
    spread(graph, node, hops, queue);
    pieces++;
  }
  return pieces;
}

/** The most and mean hops from some evenly picked nodes to the others that they reach. */
export function hopCounts(graph: Graph, sources: number): Pick<ShellIsls, 'mostHops' | 'meanHops'> {
  const [hops, queue] = [new Int32Array(graph.nodes), new Int32Array(graph.nodes)];
  let [mostHops, total, pairs] = [0, 0, 0];
  for (const source of range(sources)) {
    const reached = spread(
      graph,
      Math.floor((source * graph.nodes) / sources),
      hops.fill(-1),
      queue,
    );
    for (const node of reached) total += hops[node];
    mostHops = Math.max(mostHops, hops[reached[reached.length - 1]]);
    pairs += reached.length - 1;
  }
  return pairs ? { mostHops, meanHops: total / pairs } : {};
}
