import { range } from '../../../app/basics/integers';
import { rowLatitudeDeg } from '../../../app/coverage/grid';
import { metricsOf, type AreaFigures, type CoverageResult } from '../../../app/results';
import { parallelAt } from '../geography/ground';
import { aggregate, countByFold, percentAtLeast } from './figures';

/**
 * The figures of a result over weighted cells. Time by fold is counted a row at a time while
 * coverage is computed, so it is not known for a target.
 */
export function overTarget(result: CoverageResult, weights: Float32Array): CoverageResult {
  const { cells, grid, settings } = result;
  const figuresOf = (
    counted: number[],
  ): { figures: AreaFigures; always: Float64Array; ever: Float64Array } => {
    const pick = (values: ArrayLike<number>): Float64Array =>
      new Float64Array(counted.map((cell) => values[cell]));
    const own = pick(weights);
    const [always, ever] = [cells.minFold, cells.maxFold].map((folds) =>
      percentAtLeast(countByFold(pick(folds), own)),
    );
    const metrics = metricsOf(settings.mode).map((metric) => [
      metric,
      aggregate(metric, pick(cells[metric]!), own),
    ]);
    const shares = {
      continuousAreaPct: always[settings.requiredFold] ?? 0,
      reachedAreaPct: ever[settings.requiredFold] ?? 0,
    };
    return { figures: { ...Object.fromEntries(metrics), ...shares } as AreaFigures, always, ever };
  };
  const byRow = range(grid.rows).map((row) =>
    range(grid.columns)
      .map((column) => row * grid.columns + column)
      .filter((cell) => weights[cell] > 0),
  );
  const { figures: overall, always, ever } = figuresOf(byRow.flat());
  return {
    ...result,
    weights,
    overall,
    rows: byRow.flatMap((counted, row) =>
      counted.length ? [{ latDeg: rowLatitudeDeg(grid, row), ...figuresOf(counted).figures }] : [],
    ),
    folds: range(overall.maxFold + 1).map((fold) => ({
      fold,
      alwaysAreaPct: always[fold] ?? 0,
      everAreaPct: ever[fold],
    })),
  };
}

/** The highest availability that `areaPct` of the weight reaches; for 100, that of the worst place. */
export function availabilityReachedBy(
  { cells, grid, settings, weights }: CoverageResult,
  areaPct: number,
): number {
  const rowWeights = range(grid.rows).map(
    (row) => parallelAt(rowLatitudeDeg(grid, row), settings.earth).areaWeight,
  );
  const weightOf = (cell: number): number =>
    weights ? weights[cell] : rowWeights[Math.floor(cell / grid.columns)];
  const { availabilityPct } = cells;
  const imperfect: number[] = [];
  let total = 0;
  availabilityPct.forEach((pct, cell) => {
    total += weightOf(cell);
    if (pct < 100 && weightOf(cell) > 0) imperfect.push(cell);
  });
  let excusable = (total * (100 - areaPct)) / 100;
  const worstFirst = imperfect.sort((a, b) => availabilityPct[a] - availabilityPct[b]);
  const decisive = worstFirst.find((cell) => (excusable -= weightOf(cell)) < 0);
  return decisive === undefined ? 100 : availabilityPct[decisive];
}
