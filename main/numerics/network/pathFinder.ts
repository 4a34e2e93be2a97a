import { clamp } from '../../../app/basics/maths';
import type { Graph } from './graph';
import { Network } from './network';

const BUCKETS = 4096;

/** What steers a search: for each node, no more than its distance to the goal. */
export interface Guide {
  km: Float64Array;
  /** A value above this is not to be trusted, but this is. */
  trustedKm: number;
}

interface Quest {
  sources: number[];
  /** The search ends once it has looked `beyond` times as far as each goal. With none, it finds every node. */
  goals?: number[];
  beyond?: number;
  guide?: Guide;
  /** How far apart the lengths of two edges lie in their array. */
  stride?: number;
}

/**
 * Shortest paths, by Dijkstra's search or A*. Buckets stand in for a heap. A node that improves is
 * scanned again, so their width changes only the speed.
 */
export class PathFinder implements Guide {
  /** From the last search's sources; Infinity where it did not reach. */
  readonly km: Float64Array;
  readonly before: Int32Array;
  trustedKm = Infinity;
  /** The last bucket holds all that lies past the others. */
  private readonly heads = new Int32Array(BUCKETS).fill(-1);
  /** For each entry of the queue: its node and the next entry, and its distance. */
  private entries = new Int32Array(0);
  private entryKm = new Float64Array(0);
  private used = 0;
  private bucket = 0;
  private lastBucket = 0;
  /** Where the first bucket starts. */
  private baseKm = 0;
  private readonly unguided: Guide;

  constructor(
    nodes: number,
    private readonly bucketKm: number,
  ) {
    this.km = new Float64Array(nodes).fill(Infinity);
    this.before = new Int32Array(nodes);
    this.unguided = { km: new Float64Array(nodes), trustedKm: Infinity };
  }

  search(
    graph: Graph,
    lengthsKm: Float64Array,
    { sources, goals = [], beyond = 1, guide = this.unguided, stride = 1 }: Quest,
  ): void {
    const { km, entries, used } = this;
    for (let entry = 0; entry < used; entry++) km[entries[2 * entry]] = Infinity;
    this.used = this.bucket = this.lastBucket = 0;
    this.baseKm = sources.reduce((least, node) => Math.min(least, guide.km[node]), guide.trustedKm);
    if (sources.length > this.entryKm.length) this.grow(sources.length + graph.nodes);
    for (const node of sources) {
      km[node] = this.entryKm[this.used] = 0;
      this.before[node] = -1;
      this.entries[2 * this.used] = node;
      this.file(this.used++, 0);
    }
    for (const goal of goals.length ? goals : [-1]) {
      while (!this.scan(graph, lengthsKm, guide, goal, beyond, stride)) {
        if (this.bucket === BUCKETS - 1) this.refile(guide);
        else this.grow(2 * this.entryKm.length);
      }
    }
    this.trustedKm =
      this.bucket > this.lastBucket ? Infinity : this.baseKm + this.bucket * this.bucketKm;
    this.heads.fill(-1, this.bucket, this.lastBucket + 1);
  }

  /** The nodes from a source to one that was reached. */
  pathTo(node: number): number[] {
    const path = [];
    for (let at = node; at >= 0; at = this.before[at]) path.push(at);
    return path.reverse();
  }

  /** Empties buckets until it is done, or else until it runs out of buckets or of entries. */
  private scan(
    { starts, arcs, relays }: Graph,
    lengthsKm: Float64Array,
    { km: ahead, trustedKm }: Guide,
    goal: number,
    beyond: number,
    stride: number,
  ): boolean {
    const { km, before, heads, entries, entryKm, baseKm, bucketKm } = this;
    const perKm = 1 / bucketKm;
    let { used, bucket, lastBucket } = this;
    let isDone = true;
    while (bucket <= lastBucket) {
      const entry = heads[bucket];
      if (entry < 0) {
        bucket++;
        if (goal >= 0 && baseKm + bucket * bucketKm >= beyond * km[goal]) break;
        continue;
      }
      const node = entries[2 * entry];
      const first = starts[node];
      const end = starts[node + 1];
      if (bucket === BUCKETS - 1 || used + end - first > entryKm.length) {
        isDone = false;
        break;
      }
      heads[bucket] = entries[2 * entry + 1];
      const soFarKm = entryKm[entry];
      if (soFarKm > km[node] || (relays[node] === 0 && before[node] >= 0)) continue;
      for (let arc = first; arc < end; arc += 2) {
        const next = arcs[arc];
        const nextKm = soFarKm + lengthsKm[Math.imul(arcs[arc + 1] >> 1, stride)];
        if (!(nextKm < km[next])) continue;
        const wholeKm = nextKm + (ahead[next] < trustedKm ? ahead[next] : trustedKm);
        if (wholeKm === Infinity) continue;
        const key = (wholeKm - baseKm) * perKm;
        const into = key >= BUCKETS - 1 ? BUCKETS - 1 : key > bucket ? key | 0 : bucket;
        km[next] = entryKm[used] = nextKm;
        before[next] = node;
        entries[2 * used] = next;
        entries[2 * used + 1] = heads[into];
        heads[into] = used++;
        if (into > lastBucket) lastBucket = into;
      }
    }
    this.used = used;
    this.bucket = bucket;
    this.lastBucket = lastBucket;
    return isDone;
  }

  private file(entry: number, bucket: number): void {
    this.entries[2 * entry + 1] = this.heads[bucket];
    this.heads[bucket] = entry;
    this.lastBucket = Math.max(this.lastBucket, bucket);
  }

  /** Spreads the last bucket over them all. */
  private refile({ km: ahead, trustedKm }: Guide): void {
    let entry = this.heads[BUCKETS - 1];
    this.heads[BUCKETS - 1] = -1;
    this.baseKm += (BUCKETS - 1) * this.bucketKm;
    this.bucket = this.lastBucket = 0;
    while (entry >= 0) {
      const [node, next] = this.entries.subarray(2 * entry);
      const key =
        (this.entryKm[entry] + Math.min(ahead[node], trustedKm) - this.baseKm) / this.bucketKm;
      this.file(entry, clamp(Math.floor(key), 0, BUCKETS - 1));
      entry = next;
    }
  }

  private grow(size: number): void {
    const [entries, entryKm] = [new Int32Array(2 * size), new Float64Array(size)];
    entries.set(this.entries);
    entryKm.set(this.entryKm);
    [this.entries, this.entryKm] = [entries, entryKm];
  }
}

/** A finder whose buckets suit the size of these orbits. A guided search spans less, so its are `finer`. */
export function finderFor({ nodes, sky }: Network, finer = 1): PathFinder {
  return new PathFinder(
    nodes,
    Math.max(...sky.shells.map(({ highestRadiusKm }) => highestRadiusKm)) / 50 / finer,
  );
}
