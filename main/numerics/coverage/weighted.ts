import { range } from '../../../app/basics/integers';
import { rowLatitudeDeg } from '../../../app/coverage/grid';
import type { Site } from '../../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../../app/coverage/settings';
import {
  metricsOf,
  type AreaFigures,
  type CoverageResult,
  type Metric,
} from '../../../app/results';
import { parallelAt } from '../geography/ground';
import { aggregate, countByFold, percentAtLeast, type Cells, type SiteCoverage } from './figures';

interface Weighed {
  figures: AreaFigures;
  always: Float64Array;
  ever: Float64Array;
}

function weighed(
  cells: Cells,
  weights: ArrayLike<number>,
  counted: number[],
  settings: CoverageSettings,
): Weighed {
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
}

/** Time by fold is counted a row at a time while coverage is computed, so it is not known for a service area. */
function overallOf({ figures, always, ever }: Weighed): Pick<CoverageResult, 'overall' | 'folds'> {
  return {
    overall: figures,
    folds: range(figures.maxFold + 1).map((fold) => ({
      fold,
      alwaysAreaPct: always[fold] ?? 0,
      everAreaPct: ever[fold],
    })),
  };
}

/** A result whose figures are those at the sites, which count alike. Its cells remain for the map. */
export function overSites(
  result: CoverageResult,
  sites: Site[],
  { cells, timeByFold }: SiteCoverage,
): CoverageResult {
  const figuresOf = (counted: number[]): Weighed =>
    weighed(
      cells,
      sites.map(() => 1),
      counted,
      result.settings,
    );
  return {
    ...result,
    ...overallOf(figuresOf(range(sites.length))),
    ...(result.timeByFold && { timeByFold }),
    sites: sites.map((site, at) => ({ ...site, ...figuresOf([at]).figures })),
  };
}

/** The figures of a result over weighted cells. */
export function overServiceArea(result: CoverageResult, weights: Float32Array): CoverageResult {
  const { cells, grid, settings } = result;
  const figuresOf = (counted: number[]): Weighed => weighed(cells, weights, counted, settings);
  const byRow = range(grid.rows).map((row) =>
    range(grid.columns)
      .map((column) => row * grid.columns + column)
      .filter((cell) => weights[cell] > 0),
  );
  return {
    ...result,
    weights,
    ...overallOf(figuresOf(byRow.flat())),
    rows: byRow.flatMap((counted, row) =>
      counted.length ? [{ latDeg: rowLatitudeDeg(grid, row), ...figuresOf(counted).figures }] : [],
    ),
  };
}

/** The places that the figures are made of: the sites, or else the cells. */
export function placesOf({ cells, grid, settings, weights, sites }: CoverageResult): {
  valuesOf: (metric: Metric) => Float64Array;
  weightOf: (place: number) => number;
} {
  if (sites)
    return {
      valuesOf: (metric) => Float64Array.from(sites, (site) => site[metric]!),
      weightOf: () => 1,
    };
  const rowWeights = range(grid.rows).map(
    (row) => parallelAt(rowLatitudeDeg(grid, row), settings.earth).areaWeight,
  );
  return {
    valuesOf: (metric) => cells[metric]!,
    weightOf: (cell) => (weights ? weights[cell] : rowWeights[Math.floor(cell / grid.columns)]),
  };
}

/** The highest availability that `areaPct` of the weight reaches; for 100, that of the worst place. */
export function availabilityReachedBy(result: CoverageResult, areaPct: number): number {
  const { valuesOf, weightOf } = placesOf(result);
  const availabilityPct = valuesOf('availabilityPct');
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
