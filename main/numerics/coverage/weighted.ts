import { range } from '../../../app/basics/maths';
import { rowLatitudeDeg } from '../../../app/coverage/grid';
import type { Site } from '../../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../../app/coverage/settings';
import type { CoverageResult, Metric } from '../../../app/results';
import { rowWeightsOf } from '../geography/ground';
import { summaryOf, type Cells, type SiteCoverage, type Summary } from './figures';

function weighed(
  cells: Cells,
  weights: ArrayLike<number>,
  counted: number[],
  settings: CoverageSettings,
): Summary {
  const pick = (values: ArrayLike<number>): Float64Array =>
    new Float64Array(counted.map((cell) => values[cell]));
  return summaryOf((metric) => pick(cells[metric]!), settings, pick(weights));
}

/** Time by fold is counted a row at a time while coverage is computed, so it is not known for a service area. */
function overallOf({ figures, always, ever }: Summary): Pick<CoverageResult, 'overall' | 'folds'> {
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
  const figuresOf = (counted: number[]): Summary =>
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
  const figuresOf = (counted: number[]): Summary => weighed(cells, weights, counted, settings);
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
  const rowWeights = rowWeightsOf(grid, settings.earth);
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
