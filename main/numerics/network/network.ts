import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { LIMITS } from '../../../app/basics/limits';
import { range } from '../../../app/basics/maths';
import { refusal } from '../../../app/messages/message';
import type { NetworkPlan } from '../../../app/network/plan';
import { activeEntries, satelliteCount, type Design } from '../../../app/shells/shells';
import { emptyPositions, type EcefPositions } from '../orbit/fleet';
import { graphOf, type Graph, type NetworkStep } from './graph';
import { GroundLinks } from './groundLinks';
import { forEachPairWithin } from './nearPairs';
import { SatelliteNodes } from './satelliteNodes';
import { CLEAR_RADIUS_KM, fixedPairs, isClear, topologyIn } from './topology';

export type Layout = Pick<NetworkPlan, 'shells' | 'epoch' | 'coverage' | 'sites' | 'groundRangeKm'>;

/** A few time steps in a row, on one graph that holds every edge that any of them has. */
export interface Stretch {
  graph: Graph;
  /** The first this many edges are inter-satellite links, and the rest ground contacts. */
  links: number;
  instants: NetworkStep[];
}

/** The time steps `first`, … of a window. */
export interface Run {
  first: number;
  count: number;
  stepS: number;
}

const STRETCH_S = 60;
const MOST_STRETCH_STEPS = 32;
const MOST_STRETCH_VALUES = 2_000_000;

/** How many time steps share a graph. It depends on nothing but the design, so threads do not change a tie. */
export function stretchLength(design: Design, stepS: number): number {
  const isRanged = activeEntries(design.shells).some(({ shell }) => topologyIn(shell).withinKm);
  const linksEach = isRanged ? 8 : 2;
  const byMemory = MOST_STRETCH_VALUES / (linksEach * satelliteCount(design));
  return Math.max(1, Math.floor(Math.min(STRETCH_S / stepS, MOST_STRETCH_STEPS, byMemory)));
}

/** Writes the length of these links, or Infinity where one is blocked or out of range. */
export function measureIsls(
  ends: Int32Array,
  [first, end]: number[],
  { x, y, z }: EcefPositions,
  withinKm: number,
  lengthsKm: Float64Array,
): void {
  const clear2 = CLEAR_RADIUS_KM * CLEAR_RADIUS_KM;
  for (let edge = first; edge < end; edge++) {
    const a = ends[2 * edge];
    const b = ends[2 * edge + 1];
    const ax = x[a];
    const ay = y[a];
    const az = z[a];
    const dx = x[b] - ax;
    const dy = y[b] - ay;
    const dz = z[b] - az;
    const km = Math.sqrt(dx * dx + dy * dy + dz * dz);
    // The squared distance of the whole line from the centre, times km², spares most tests.
    const along = ax * dx + ay * dy + az * dz;
    const isHigh = (ax * ax + ay * ay + az * az - clear2) * km * km > along * along;
    lengthsKm[edge] = km <= withinKm && (isHigh || isClear(ax, ay, az, dx, dy, dz)) ? km : Infinity;
  }
}

/** A design's satellites, links and sites, as a graph at any time. */
export class Network {
  readonly sky: SatelliteNodes;
  readonly nodes: number;
  private readonly ground: GroundLinks;
  private readonly relays: Uint8Array;
  private readonly fixed: Int32Array[];
  private readonly spare: NetworkStep[] = [];
  private ends = new Int32Array(1024);
  private edges = 0;

  constructor(
    private readonly layout: Layout,
    stepS?: number,
  ) {
    this.sky = new SatelliteNodes(layout, stepS);
    this.ground = new GroundLinks(layout);
    this.nodes = this.sky.count + layout.sites.length;
    this.relays = new Uint8Array(this.nodes).fill(1);
    layout.sites.forEach(
      ({ gateway }, at) => (this.relays[this.sky.count + at] = Number(gateway ?? false)),
    );
    this.fixed = this.sky.shells.map(({ shell, first }) => fixedPairs(shell).map((k) => first + k));
  }

  /** A stretch is void once the next is asked for. */
  *stretches({ first, count, stepS }: Run): Generator<Stretch & { first: number }> {
    const length = stretchLength(this.layout, stepS);
    for (let at = first; at < first + count; at += length) {
      const timesS = range(Math.min(length, first + count - at)).map((step) => (at + step) * stepS);
      yield { ...this.at(timesS), first: at };
    }
  }

  at(timesS: number[]): Stretch {
    const { sky, ground } = this;
    const instants = timesS.map((timeS, at) => this.placed(timeS, at));
    const { middle, driftKm } = spreadOf(instants, sky.count);
    const spanOf = (add: () => void): number[] => {
      const first = this.edges;
      add();
      return [first, this.edges];
    };
    this.edges = 0;
    const fixed = this.fixed.map((pairs) => spanOf(() => this.addAll(pairs)));
    const ranged = sky.shells.map(({ shell, first, end }) =>
      spanOf(() => {
        const { withinKm } = topologyIn(shell);
        if (withinKm)
          forEachPairWithin(middle, [first, end], withinKm + 2 * driftKm + 1e-6, this.add);
      }),
    );
    const links = this.edges;
    const driftRad = 2 * Math.asin(Math.min(1, driftKm / (2 * WGS84_RADIUS_KM)));
    const contacts = sky.shells.map((shell) =>
      spanOf(() =>
        ground.forEachNear(shell, middle, driftRad, (site, k) =>
          this.add(sky.count + site, shell.first + k),
        ),
      ),
    );
    const ends = this.ends.subarray(0, 2 * this.edges);
    for (const instant of instants) {
      if (instant.lengthsKm.length < this.edges)
        instant.lengthsKm = new Float64Array(Math.ceil(1.1 * this.edges));
      const { places, lengthsKm } = instant;
      sky.shells.forEach((shell, at) => {
        measureIsls(ends, fixed[at], places, Infinity, lengthsKm);
        measureIsls(ends, ranged[at], places, topologyIn(shell.shell).withinKm ?? 0, lengthsKm);
        ground.measure(ends, contacts[at], instant, shell);
        dropDoubles(fixed[at], topologyIn(shell.shell).withinKm, lengthsKm);
      });
    }
    return { graph: graphOf(ends, this.relays), links, instants };
  }

  /** The network at a single time step. */
  snapshot(timeS: number): Stretch & NetworkStep {
    const stretch = this.at([timeS]);
    return { ...stretch, ...stretch.instants[0] };
  }

  private placed(timeS: number, at: number): NetworkStep {
    if (!this.spare[at]) {
      const places = emptyPositions(this.nodes);
      for (const axis of ['x', 'y', 'z'] as const)
        places[axis].set(this.ground.places[axis], this.sky.count);
      this.spare[at] = { timeS, places, lengthsKm: new Float64Array() };
    }
    this.sky.propagate(timeS, this.spare[at].places);
    return Object.assign(this.spare[at], { timeS });
  }

  private reserve(more: number): void {
    const edges = this.edges + more;
    if (edges > LIMITS.networkEdges) throw refusal(['network'], 'network-too-large');
    // No room is left beyond the limit, so that the edge that passes it comes here.
    const grown = new Int32Array(2 * Math.min(2 * edges, LIMITS.networkEdges));
    grown.set(this.ends);
    this.ends = grown;
  }

  private addAll(pairs: Int32Array): void {
    if (2 * this.edges + pairs.length > this.ends.length) this.reserve(pairs.length / 2);
    this.ends.set(pairs, 2 * this.edges);
    this.edges += pairs.length / 2;
  }

  private readonly add = (a: number, b: number): void => {
    if (2 * this.edges === this.ends.length) this.reserve(1);
    this.ends[2 * this.edges] = a;
    this.ends[2 * this.edges++ + 1] = b;
  };
}

/** A fixed link that is within range is there already, and must not carry twice its rate. */
function dropDoubles(
  [first, end]: number[],
  withinKm: number | undefined,
  lengthsKm: Float64Array,
): void {
  for (let edge = first; withinKm && edge < end; edge++)
    if (lengthsKm[edge] <= withinKm) lengthsKm[edge] = Infinity;
}

/** Where each satellite is in the middle of some time steps, and the furthest that any strays from there. */
function spreadOf(
  instants: NetworkStep[],
  satellites: number,
): { middle: EcefPositions; driftKm: number } {
  const { x, y, z } = instants[instants.length >> 1].places;
  const middle = { x: x.slice(), y: y.slice(), z: z.slice() };
  let most = 0;
  for (const { places } of instants.length > 1 ? instants : [])
    most = Math.max(most, furthest2(places, middle, satellites));
  return { middle, driftKm: Math.sqrt(most) };
}

function furthest2({ x, y, z }: EcefPositions, middle: EcefPositions, satellites: number): number {
  const { x: midX, y: midY, z: midZ } = middle;
  let most = 0;
  for (let k = 0; k < satellites; k++) {
    // SGP4 may fail at one instant and not at another.
    if (Number.isNaN(midX[k])) [midX[k], midY[k], midZ[k]] = [x[k], y[k], z[k]];
    const km2 = (x[k] - midX[k]) ** 2 + (y[k] - midY[k]) ** 2 + (z[k] - midZ[k]) ** 2;
    if (km2 > most) most = km2;
  }
  return most;
}
