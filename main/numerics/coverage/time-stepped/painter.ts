import { unhandledBy } from '../../../../app/access';
import { clamp, range, sum } from '../../../../app/basics/maths';
import { centreOfCell, type Grid } from '../../../../app/coverage/grid';
import { addTime } from '../../../../app/coverage/survival';
import type { Design } from '../../../../app/shells/shells';
import { foldCounter } from '../../access/siteIndex';
import { parallelsOf, type Band, type Parallel } from '../../geography/ground';
import type { Fleet } from '../../orbit/fleet';
import type { FailureTally } from './failureTally';
import { Arena } from './kernel';
import { Nights } from './nights';
import { BYTES_PER_FOOTPRINT, LANE_CAPACITY, StagedFleet, withinLaneCapacity } from './stagedFleet';
import { TALLY_WORDS } from './tally';

/** Time steps that the kernel paints side by side. */
export const LANES = 32;
const FOOTPRINT_BUDGET_BYTES = 96 * 2 ** 20;
/** Below this mean fold, most cells see no satellite in a whole batch. */
const SPARSE_FOLD = 0.05;

/**
 * Paints footprints on a band of the grid, a batch of time steps at a time. On each row a footprint
 * adds +1 where it starts and −1 where it ends, and a prefix sum gives the fold.
 */
export class Painter {
  /** Time steps in a batch; fewer for fleets so large that a full batch would strain memory. */
  readonly lanes: number;
  private readonly arena = new Arena();
  private readonly parallels: Parallel[];
  private readonly fleets: StagedFleet[];
  private readonly satellites: number;
  private readonly talliesAt: number;
  private readonly countersAt: number;
  private readonly unusedLanesAt: number;
  /** A word for each column, which the sweep borrows too. */
  private readonly rowFoldsAt: number;
  private readonly differencesAt: number;
  private stagedLanes = 0;
  private readonly nights?: Nights;
  private readonly differences: Int16Array;
  private readonly counters: Int32Array;
  /** Where only the served cells of a row are tallied: their columns and folds, and each cell's count of tallied time steps. */
  private readonly listed?: { columns: Int32Array; folds: Int16Array; countedAt: number };
  /** The time steps that were tallied from lists since the tallies were last settled. */
  private listedSteps = 0;
  /** Where the design has a constraint that the kernel lacks: the plain rule, and its folds at the staged time step. */
  private readonly plain?: { foldsAt: (timeS: number) => Int32Array; folds?: Int32Array };

  constructor(
    fleets: Fleet[],
    private readonly grid: Grid,
    band: Band,
    design: Design,
    mostLanes = LANES,
  ) {
    const [{ arena }, { earth, minSunElevationDeg, failedPct }] = [this, design.coverage];
    this.satellites = sum(fleets.map(({ count }) => count));
    const affordable = Math.floor(FOOTPRINT_BUDGET_BYTES / (BYTES_PER_FOOTPRINT * this.satellites));
    if (unhandledBy('time-stepped', design)) {
      const first = band.firstRow * grid.columns;
      const centres = range(band.rows * grid.columns).map((cell) =>
        centreOfCell(grid, first + cell),
      );
      this.plain = { foldsAt: foldCounter(fleets, centres, design) };
    }
    this.lanes = this.plain ? 1 : clamp(affordable, 1, mostLanes);
    this.parallels = parallelsOf(grid, band, earth);
    this.fleets = fleets
      .flatMap(withinLaneCapacity)
      .map((fleet) => new StagedFleet(arena, fleet, earth, grid, this.parallels, this.lanes));
    this.differencesAt = arena.reserveZeroed((grid.columns + 1) * 2 * LANES);
    this.talliesAt = arena.reserve(band.rows * grid.columns * TALLY_WORDS * 4);
    this.countersAt = arena.reserveZeroed((LANE_CAPACITY + 5) * 8);
    this.unusedLanesAt = arena.reserve(2 * LANES);
    this.rowFoldsAt = arena.reserve(grid.columns * 4);
    const edgesAt = arena.reserve(48 * (LANE_CAPACITY + 8));
    const widthsAt = arena.reserve(8 * (LANE_CAPACITY + 8));
    arena.kernel.setGrid(
      this.differencesAt,
      edgesAt,
      widthsAt,
      grid.columns,
      grid.cellDeg,
      grid.westDeg,
    );
    if (minSunElevationDeg !== undefined)
      this.nights = new Nights(grid, design.epoch, minSunElevationDeg);
    const isSparse = sum(this.fleets.map(({ meanFold }) => meanFold)) < SPARSE_FOLD;
    // Night and failures need each lane's fold, which only the lists give.
    if (isSparse || this.nights || failedPct !== undefined) {
      const countedAt = arena.reserveZeroed(band.rows * grid.columns * 4);
      const [columnsAt, foldsAt] = [4, 2 * LANES].map((each) => arena.reserve(grid.columns * each));
      const folds = arena.shorts(foldsAt, grid.columns * LANES);
      this.listed = { columns: arena.ints(columnsAt, grid.columns), folds, countedAt };
    }
    this.differences = arena.shorts(this.differencesAt, (grid.columns + 1) * LANES);
    this.counters = arena.ints(this.countersAt, 2 * (LANE_CAPACITY + 2));
  }

  /** The band's tallies, in the kernel's memory. They are whole only after `settle`. */
  get tallies(): Int32Array {
    return this.arena.ints(this.talliesAt, this.parallels.length * this.grid.columns * TALLY_WORDS);
  }

  reaches(row: number): boolean {
    return this.fleets.some((fleet) => fleet.reaches(row));
  }

  stage(timesS: number[]): void {
    if (this.plain) return void (this.plain.folds = this.plain.foldsAt(timesS[0]));
    this.stagedLanes = timesS.length;
    this.nights?.stage(timesS);
    for (const fleet of this.fleets) fleet.stage(timesS);
    this.arena.shorts(this.unusedLanesAt, LANES).fill(0).fill(-1, timesS.length);
  }

  /** Whether the staged batch needs `foldsOfRow`: for the plain rule, or as a lane might not count all the satellites over a cell. */
  needsSingleSteps(): boolean {
    if (this.plain) return true;
    if (this.satellites <= LANE_CAPACITY) return false;
    const candidates = (row: number): number =>
      sum(this.fleets.map((fleet) => fleet.mostCandidates(row, this.stagedLanes)));
    return this.parallels.some((_, row) => candidates(row) > LANE_CAPACITY);
  }

  /** Adds the staged batch to the tallies of some rows, and to each row's count of cell-time steps by fold. */
  tallyRows(
    rows: number[],
    requiredFold: number,
    timeByFold: number[][],
    onRow: () => void,
    failures?: FailureTally,
  ): void {
    const { counters, stagedLanes } = this;
    for (const row of rows) {
      onRow();
      let painted = 0;
      for (const fleet of this.fleets) painted |= fleet.paint(row, stagedLanes);
      const highest = this.listed
        ? this.tallyServed(row, painted, requiredFold, failures)
        : this.arena.kernel.sweepRow(
            this.talliesOf(row),
            this.rowFoldsAt,
            this.countersAt,
            this.unusedLanesAt,
            stagedLanes,
            requiredFold,
          );
      const time = timeByFold[row];
      for (let fold = 0; fold <= highest; fold++) {
        // The cells whose lowest fold this is, and the single lanes that reach it but not the next.
        addTime(time, fold, counters[2 * fold] + counters[2 * fold + 1] - counters[2 * fold + 3]);
        counters[2 * fold] = counters[2 * fold + 1] = 0;
      }
    }
    if (this.listed) this.listedSteps += stagedLanes;
  }

  /** Adds to the tallies of these rows the time steps at which their cells were skipped. */
  settle(rows: number[]): void {
    if (!this.listedSteps) return;
    for (const row of rows)
      this.arena.kernel.settleListed(
        this.talliesOf(row),
        this.countedOf(row),
        this.grid.columns,
        this.listedSteps,
      );
    this.listedSteps = 0;
  }

  /** The folds of a row at the one staged instant, however high. Valid until the next call. */
  foldsOfRow(row: number): Int32Array {
    const { columns } = this.grid;
    if (this.plain) return this.plain.folds!.subarray(row * columns, (row + 1) * columns);
    const folds = this.arena.ints(this.rowFoldsAt, columns).fill(0);
    for (const fleet of this.fleets) {
      fleet.paint(row, 1);
      this.arena.kernel.readFolds(this.rowFoldsAt);
    }
    const ends = this.nights?.on(this.parallels[row], 0);
    return ends ? folds.fill(0, ends[0], ends[1]).fill(0, ends[2], ends[3]) : folds;
  }

  private talliesOf(row: number): number {
    return this.talliesAt + row * this.grid.columns * TALLY_WORDS * 4;
  }

  private countedOf(row: number): number {
    return this.listed!.countedAt + row * this.grid.columns * 4;
  }

  /** Tallies only the cells of a row that are served in the batch. `painted` has a bit for each lane that may serve one. */
  private tallyServed(
    row: number,
    painted: number,
    requiredFold: number,
    failures?: FailureTally,
  ): number {
    const { kernel } = this.arena;
    const { columns, folds } = this.listed!;
    const lanes = this.stagedLanes;
    if (this.nights) this.markNights(row, painted);
    const count = painted && kernel.listRow(columns.byteOffset, folds.byteOffset);
    this.counters[0] = (this.grid.columns - count) * lanes;
    if (!count) return 0;
    for (let entry = 0; failures && entry < count; entry++)
      failures.addSteps(row * this.grid.columns + columns[entry], folds, entry * LANES, lanes);
    return kernel.tallyListed(
      columns.byteOffset,
      folds.byteOffset,
      count,
      this.talliesOf(row),
      this.countedOf(row),
      this.listedSteps,
      this.countersAt,
      this.unusedLanesAt,
      lanes,
      requiredFold,
    );
  }

  /** Flips the top bit of each painted lane at both ends of its night. */
  private markNights(row: number, painted: number): void {
    for (let lane = 0, left = painted; left; lane++, left >>>= 1) {
      if (!(left & 1)) continue;
      const ends = this.nights!.on(this.parallels[row], lane);
      for (let at = 0; at < ends.length; at++)
        this.differences[ends[at] * LANES + lane] ^= LANE_CAPACITY + 1;
    }
  }
}
