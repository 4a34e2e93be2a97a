import { range, sum } from '../../../app/basics/maths';
import { gridOf, rowLatitudeDeg, type Grid } from '../../../app/coverage/grid';
import type { CoverageSettings } from '../../../app/coverage/settings';
import { addTime } from '../../../app/coverage/survival';
import {
  metricsOf,
  type AreaFigures,
  type CoverageResult,
  type FoldShare,
  type Metric,
  type PerMetric,
  type RowFigures,
} from '../../../app/results';
import { rowWeightsOf, type Band } from '../geography/ground';

export type Cells = PerMetric<Float64Array>;

/** A finished run of rows. `timeByFold` has, for each row, the time at each fold in any unit. */
export interface BandCoverage {
  firstRow: number;
  cells: Cells;
  timeByFold: Float64Array[];
  /** The same for the whole band, each cell by its weight, if weights were given. */
  weightedTime?: number[];
}

/** The figures at some sites. With failed satellites, also their time at each fold. */
export interface SiteCoverage {
  cells: Cells;
  timeByFold?: number[];
}

export function emptyCells(count: number, mode: CoverageSettings['mode']): Cells {
  return Object.fromEntries(
    metricsOf(mode).map((name) => [name, new Float64Array(count)]),
  ) as Cells;
}

/** A mean that is exactly the value when all are equal, so that 100 % stays 100 %. */
function mean(values: ArrayLike<number>, weights?: ArrayLike<number>): number {
  let [excess, total] = [0, 0];
  for (let index = 0; index < values.length; index++) {
    const weight = weights ? weights[index] : 1;
    excess += (values[index] - values[0]) * weight;
    total += weight;
  }
  return values[0] + excess / total;
}

function extreme(values: ArrayLike<number>, sign: 1 | -1): number {
  let best = -Infinity;
  for (let index = 0; index < values.length; index++)
    if (sign * values[index] > best) best = sign * values[index];
  return sign * best;
}

export function aggregate(
  figure: keyof AreaFigures,
  values: ArrayLike<number>,
  weights?: ArrayLike<number>,
): number {
  if (figure === 'minFold') return extreme(values, -1);
  return figure === 'maxFold' || figure === 'maxGapS' ? extreme(values, 1) : mean(values, weights);
}

export function countByFold(folds: Float64Array, weights?: Float64Array): Float64Array {
  const counts = new Float64Array(extreme(folds, 1) + 1);
  for (let at = 0; at < folds.length; at++) counts[folds[at] | 0] += weights ? weights[at] : 1;
  return counts;
}

/** For each fold, the percentage that is at it or above. */
export function percentAtLeast(amounts: Float64Array): Float64Array {
  const atLeast = amounts.slice();
  for (let fold = atLeast.length - 2; fold >= 0; fold--) atLeast[fold] += atLeast[fold + 1];
  return atLeast.map((amount) => 100 * (amount / atLeast[0]));
}

/** The figures of some places, and for each fold the percentage that is always, and ever, at it or above. */
export interface Summary {
  figures: AreaFigures;
  always: Float64Array;
  ever: Float64Array;
}

export function summaryOf(
  valuesOf: (metric: Metric) => Float64Array,
  { mode, requiredFold }: CoverageSettings,
  weights?: Float64Array,
): Summary {
  const always = percentAtLeast(countByFold(valuesOf('minFold'), weights));
  const ever = percentAtLeast(countByFold(valuesOf('maxFold'), weights));
  const metrics = metricsOf(mode).map((name) => [name, aggregate(name, valuesOf(name), weights)]);
  const figures = {
    ...(Object.fromEntries(metrics) as PerMetric<number>),
    continuousAreaPct: always[requiredFold] ?? 0,
    reachedAreaPct: ever[requiredFold] ?? 0,
  };
  return { figures, always, ever };
}

interface RowShares {
  always: Float64Array;
  ever: Float64Array;
  time: Float64Array;
}

/** Gathers bands, in any order, into one result. Sums run in row order, so threads change nothing. */
export class CoverageBuilder {
  readonly grid: Grid;
  private readonly cells: Cells;
  private readonly rows: RowFigures[] = [];
  private readonly shares: RowShares[] = [];
  private readonly weightedTime: number[] = [];

  /** `weights` are the service area's, and matter only with failed satellites. */
  constructor(
    private readonly settings: CoverageSettings,
    private readonly weights?: Float32Array,
  ) {
    this.grid = gridOf(settings);
    this.cells = emptyCells(this.grid.rows * this.grid.columns, settings.mode);
  }

  /** The result's own cells of a band, for filling in place before `add`. */
  cellsOf({ firstRow, rows }: Band): Cells {
    const { columns } = this.grid;
    const views = Object.entries(this.cells).map(([metric, values]) => [
      metric,
      values.subarray(firstRow * columns, (firstRow + rows) * columns),
    ]);
    return Object.fromEntries(views) as Cells;
  }

  weightsOf({ firstRow, rows }: Band): Float32Array | undefined {
    return this.weights?.slice(firstRow * this.grid.columns, (firstRow + rows) * this.grid.columns);
  }

  add({ firstRow, cells, timeByFold, weightedTime }: BandCoverage): void {
    weightedTime?.forEach((time, fold) => addTime(this.weightedTime, fold, time));
    const { columns } = this.grid;
    for (const metric of metricsOf(this.settings.mode))
      this.cells[metric]!.set(cells[metric]!, firstRow * columns);
    timeByFold.forEach((time, row) => {
      const inRow = (metric: Metric): Float64Array =>
        cells[metric]!.subarray(row * columns, (row + 1) * columns);
      const { figures, always, ever } = summaryOf(inRow, this.settings);
      this.shares[firstRow + row] = { always, ever, time: percentAtLeast(time) };
      this.rows[firstRow + row] = { latDeg: rowLatitudeDeg(this.grid, firstRow + row), ...figures };
    });
  }

  finish(satellites: number): Omit<CoverageResult, 'computeS'> {
    const { settings, grid, rows, cells } = this;
    const weights = rowWeightsOf(grid, settings.earth);
    const names = [...metricsOf(settings.mode), 'continuousAreaPct', 'reachedAreaPct'] as const;
    const overall = {} as AreaFigures;
    for (const name of names) {
      const values = rows.map((row) => row[name]!);
      overall[name] = aggregate(name, values, weights);
    }
    const folds = this.foldShares(overall.maxFold, weights);
    const timeByFold = this.weights ? this.weightedTime : folds.map(({ timePct }) => timePct!);
    return {
      settings,
      grid,
      satellites,
      overall,
      rows,
      folds,
      cells,
      ...(settings.failedPct !== undefined && { timeByFold }),
    };
  }

  private foldShares(maxFold: number, weights: number[]): FoldShare[] {
    const totalWeight = sum(weights);
    const overRows = (kind: keyof RowShares): Float64Array => {
      const total = new Float64Array(maxFold + 2);
      this.shares.forEach((row, index) =>
        row[kind].forEach((pct, fold) => (total[fold] += (pct / 100) * weights[index])),
      );
      return total.map((weight) => 100 * (weight / totalWeight));
    };
    const [always, ever, time] = [overRows('always'), overRows('ever'), overRows('time')];
    return range(maxFold + 1).map((fold) => ({
      fold,
      alwaysAreaPct: always[fold],
      everAreaPct: ever[fold],
      timePct: time[fold] - time[fold + 1],
      timeAtLeastPct: time[fold],
    }));
  }
}
