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
