import { range } from '../../../app/basics/integers';
import type { ShellIsls } from '../../../app/network/results';
import type { Graph } from './graph';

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
