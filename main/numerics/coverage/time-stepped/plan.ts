import { WGS84_RADIUS_KM } from '../../../../app/basics/earth';
import { range, sum, toDeg } from '../../../../app/basics/maths';
import { timeStepsOf } from '../../../../app/coverage/settings';
import { addTime, Survival } from '../../../../app/coverage/survival';
import { countOf, satelliteCount, type Design } from '../../../../app/shells/shells';
import { reachRad, splitIntoBands } from '../../geography/ground';
import { beamLimits } from '../../orbit/beam';
import { modelOf } from '../../shells/models';
import type { Cells, CoverageBuilder } from '../figures';
import { isAntipodal, oppositeOf } from './antipodes';
import { LANES } from './painter';
import { StepTally } from './tally';
import type { PaintedTile, Tile } from './tile';

const MOST_CELLS_PER_TILE = 270_000;
/** Under a second, so that other jobs get a thread soon. One unit is a painted span. */
const WORK_PER_TILE = 2e8;

export interface TilePlan {
  tiles: Tile[];
  /** Takes the painted tiles in the order of `tiles`. */
  accept(painted: PaintedTile, tile: Tile): void;
}

function workPerStep(design: Design, cells: number, shareOfRows: number): number {
  const { earth, gridDeg } = design.coverage;
  const perShell = design.shells
    .filter(({ enabled }) => enabled)
    .map((shell) => {
      const radiusKm = WGS84_RADIUS_KM + modelOf(shell).altitudeKm(shell);
      const rowsTouched = (2 * toDeg(reachRad(radiusKm, beamLimits(shell.beam), earth))) / gridDeg;
      return countOf(shell) * (8 + rowsTouched * shareOfRows);
    });
  return sum(perShell) + cells / 6;
}

/** Cuts the window into tiles. Every count is an integer, so the cut does not change the result. */
export function planTiles(design: Design, builder: CoverageBuilder, threads: number): TilePlan {
  const { rows, columns, cellDeg } = builder.grid;
  const { steps, stepS } = timeStepsOf(design.coverage);
  const isHalved = isAntipodal(design, builder.grid);
  const bands = splitIntoBands(isHalved ? rows / 2 : rows, MOST_CELLS_PER_TILE / columns);
  const work = workPerStep(design, bands[0].rows * columns, (bands[0].rows * cellDeg) / 180);
  // A tile's sums of folds and of squared gaps must fit in 31 bits.
  const safeSteps = Math.min(2 ** 15, 2 ** 30 / Math.max(1, satelliteCount(design)));
  const batches = Math.ceil(steps / LANES);
  const wanted = Math.max((steps * work) / WORK_PER_TILE, steps / safeSteps);
  const slices = Math.min(batches, threads * Math.ceil(wanted / threads));
  const edge = (slice: number): number =>
    Math.min(steps, LANES * Math.floor((slice * batches) / slices));
  const tiles = bands.flatMap((band) =>
    range(slices).map((slice) => ({
      ...band,
      weights: builder.weightsOf(band),
      design,
      firstStep: edge(slice),
      steps: edge(slice + 1) - edge(slice),
    })),
  );

  let tally: StepTally;
  let timeByFold: number[][];
  let [expected, weightedTime] = [new Float64Array(), [0]];
  const accept = (painted: PaintedTile, tile: Tile): void => {
    if (tile.firstStep === 0) {
      tally = new StepTally(builder.cellsOf(tile) as Required<Cells>);
      timeByFold = range(tile.rows).map(() => []);
      [expected, weightedTime] = [new Float64Array(painted.failures?.expected.length ?? 0), []];
    }
    tally.append(painted.tallies);
    painted.timeByFold.forEach((times, row) =>
      times.forEach((time, fold) => (timeByFold[row][fold] = (timeByFold[row][fold] ?? 0) + time)),
    );
    painted.failures?.expected.forEach((served, cell) => (expected[cell] += served));
    painted.failures?.weightedTime.forEach((time, fold) => addTime(weightedTime, fold, time));
    if (tile.firstStep + tile.steps < steps) return;
    const cells = tally.finish(steps, stepS);
    const survival = new Survival(design.coverage.requiredFold, design.coverage.failedPct);
    cells.availabilityPct.set(expected.map((served) => survival.asPct(served / steps)));
    const band = {
      firstRow: tile.firstRow,
      cells,
      weightedTime,
      timeByFold: timeByFold.map((times) => Float64Array.from(times)),
    };
    builder.add(band);
    if (isHalved) builder.add(oppositeOf(band, builder));
  };
  return { tiles, accept };
}
