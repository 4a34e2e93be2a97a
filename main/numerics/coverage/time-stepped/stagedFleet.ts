import { WGS84_RADIUS_KM } from '../../../../app/basics/earth';
import { clamp } from '../../../../app/basics/maths';
import type { Grid } from '../../../../app/coverage/grid';
import type { Obstacle } from '../../access/obstacle';
import { bandAt } from '../../access/obstacles';
import { reachRad, type Earth, type Parallel } from '../../geography/ground';
import { emptyPositions, type EcefPositions, type Fleet } from '../../orbit/fleet';
import { writeBand } from './bandRow';
import type { Arena } from './kernel';

/** The highest fold that the kernel's signed 16-bit lanes can count. */
export const LANE_CAPACITY = 32_767;
/** Four doubles, and room for a copy across the seam. */
export const BYTES_PER_FOOTPRINT = 64;

/** Cuts a fleet into parts of which none can overflow a lane by itself. */
export function withinLaneCapacity(fleet: Fleet): Fleet[] {
  if (fleet.count <= LANE_CAPACITY) return [fleet];
  const all = emptyPositions(fleet.count);
  let placedAtS = NaN;
  return Array.from({ length: Math.ceil(fleet.count / LANE_CAPACITY) }, (_, part): Fleet => {
    const first = part * LANE_CAPACITY;
    const end = Math.min(fleet.count, first + LANE_CAPACITY);
    return {
      ...fleet,
      count: end - first,
      propagate(timeS, into) {
        if (placedAtS !== timeS) fleet.propagate((placedAtS = timeS), all);
        for (const axis of ['x', 'y', 'z'] as const) into[axis].set(all[axis].subarray(first, end));
      },
    };
  });
}

function sinOfLatitude(latRad: number): number {
  return Math.sin(clamp(latRad, -Math.PI / 2, Math.PI / 2));
}

/** What a fleet needs to paint one row, which is the same for every batch. */
interface RowTerms extends Parallel {
  firstBin: number;
  endBin: number;
  /** Bounds the haversine of the half-width of every footprint. */
  widest: number;
  band?: { band: Obstacle; address: number; doubtsAt: number };
  /** Whether single precision serves. The kernel can say so only once it has its grid. */
  isQuick?: boolean;
}

/** Fewer bins would offer a row many footprints of a small fleet that miss it. */
const FEWEST_BINS = 128;

/** One fleet's footprints for a batch of time steps, sorted into latitude bins in the kernel. */
export class StagedFleet {
  private readonly reachRad: number;
  private readonly bins: number;
  private readonly lowestSinLat: number;
  private readonly binsPerSinLat: number;
  private readonly stride: number;
  private readonly scratch: number;
  private readonly footprints: number;
  private readonly binStarts: number;
  /** Undefined for a row that the fleet never reaches. */
  private readonly rows: (RowTerms | undefined)[];
  private readonly hasBands: boolean;
  private readonly sinElevation: number;
  private readonly sinNadir: number;
  private positions?: EcefPositions;

  constructor(
    private readonly arena: Arena,
    private readonly fleet: Fleet,
    private readonly earth: Earth,
    grid: Grid,
    parallels: Parallel[],
    lanes: number,
  ) {
    this.reachRad = reachRad(fleet.highestRadiusKm, fleet.beam, earth);
    this.bins = clamp(fleet.count, FEWEST_BINS, 1024);
    const margin = 1e-12;
    this.lowestSinLat = sinOfLatitude(parallels[0].geocentricLatRad - this.reachRad) - margin;
    const highest = sinOfLatitude(parallels.at(-1).geocentricLatRad + this.reachRad) + margin;
    this.binsPerSinLat = this.bins / (highest - this.lowestSinLat);
    this.stride = 16 * Math.ceil(fleet.count / 2 + 1);
    this.scratch = arena.reserveZeroed(5 * this.stride);
    this.footprints = arena.reserve(lanes * 8 * this.stride);
    this.binStarts = arena.reserve(lanes * (this.bins + 2) * 4);
    // Every four footprints, with their copies across the seam, may list doubtful cells.
    const doubtsAt = fleet.beam.gsoAvoidanceRad ? arena.reserve(144 * (fleet.count / 2 + 2)) : 0;
    this.rows = parallels.map((parallel) => {
      if (Math.abs(parallel.geocentricLatRad) > fleet.highestLatitudeRad + this.reachRad)
        return undefined;
      const band = bandAt(fleet.beam, parallel);
      return {
        ...parallel,
        ...this.spanNear(parallel),
        band: band && { band, address: writeBand(arena, band, parallel, grid), doubtsAt },
      };
    });
    this.hasBands = this.rows.some((row) => row?.band);
    this.sinElevation = Math.sin(fleet.beam.minElevationRad);
    this.sinNadir = Math.sin(fleet.beam.nadirAngleRad);
  }

  /** An upper bound on the fleet's mean fold over the globe. */
  get meanFold(): number {
    return (this.fleet.count * (1 - Math.cos(this.reachRad))) / 2;
  }

  reaches(row: number): boolean {
    return this.rows[row] !== undefined;
  }

  /** The arena must have reserved all its memory. */
  stage(timesS: number[]): void {
    const { arena, fleet, scratch, stride } = this;
    const along = (axis: number): Float64Array =>
      arena.doubles(scratch + axis * stride, fleet.count);
    this.positions ??= { x: along(0), y: along(1), z: along(2) };
    const sinReach = Math.sin(Math.min(this.reachRad, Math.PI / 2));
    this.select();
    for (let lane = 0; lane < timesS.length; lane++) {
      fleet.propagate(timesS[lane], this.positions);
      arena.kernel.stage(
        lane,
        scratch,
        stride,
        fleet.count,
        this.earth === 'sphere' ? WGS84_RADIUS_KM : 0,
        fleet.isCircular ? fleet.highestRadiusKm : 0,
        sinReach,
        this.lowestSinLat,
        this.binsPerSinLat,
        Number(this.hasBands),
      );
    }
  }

  /** The most footprints that any lane would offer this row. */
  mostCandidates(row: number, lanes: number): number {
    const { firstBin = 0, endBin = 0 } = this.rows[row] ?? {};
    const starts = this.arena.ints(this.binStarts, lanes * (this.bins + 2));
    let most = 0;
    for (let at = 0; at < starts.length; at += this.bins + 2) {
      most = Math.max(most, starts[at + endBin] - starts[at + firstBin]);
    }
    return Math.min(most, this.fleet.count);
  }

  /** Returns a bit for each lane that may have been painted. */
  paint(row: number, lanes: number): number {
    const terms = this.rows[row];
    if (!terms) return 0;
    const { firstBin, endBin, widest, cosLat, sinLat, normalKm, aboveEquatorKm } = terms;
    const { kernel } = this.arena;
    this.select();
    this.arena.setBand(terms.band);
    if (this.earth !== 'sphere')
      return kernel.paintEllipsoidRow(
        lanes,
        firstBin,
        endBin,
        widest,
        cosLat,
        sinLat,
        normalKm,
        aboveEquatorKm,
      );
    terms.isQuick ??= !terms.band && Boolean(kernel.suitsQuickEdges(widest));
    return terms.isQuick
      ? kernel.paintSphereRowQuickly(lanes, firstBin, endBin, widest, cosLat, sinLat)
      : kernel.paintSphereRow(lanes, firstBin, endBin, widest, cosLat, sinLat);
  }

  private spanNear({
    geocentricLatRad,
  }: Parallel): Pick<RowTerms, 'firstBin' | 'endBin' | 'widest'> {
    const binAt = (latRad: number): number =>
      Math.floor((sinOfLatitude(latRad) - this.lowestSinLat) * this.binsPerSinLat);
    const sinWidest = Math.sin(this.reachRad) / Math.cos(geocentricLatRad);
    const canHoldPole = this.reachRad + Math.abs(geocentricLatRad) >= Math.PI / 2;
    return {
      firstBin: Math.max(0, binAt(geocentricLatRad - this.reachRad)),
      endBin: Math.min(this.bins, binAt(geocentricLatRad + this.reachRad) + 1),
      widest: canHoldPole ? 1 : Math.sin(Math.asin(Math.min(1, sinWidest)) / 2) ** 2,
    };
  }

  private select(): void {
    const { footprints, stride, binStarts, bins, sinElevation, sinNadir } = this;
    this.arena.kernel.setFleet(footprints, 2 * stride, binStarts, bins, sinElevation, sinNadir);
  }
}
