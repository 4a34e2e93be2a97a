import { formatLatitude, timeUnitFor } from '../basics/format';
import type { ComparedScenario, Comparison, GridLayer, Metric } from '../results';
import { COVERAGE_FIGURES } from '../tables/coverage';
import { headingOf } from '../tables/table';
import { differenceScale, highestOf } from './colourScale';
import { sharedScale } from './coverageCharts';
import type { Figure } from './figure';
import { mapFigure } from './map';
import { plotFigure } from './plot';

/** A map for each scenario, all on one scale. */
export function comparedMaps(scenarios: Pick<ComparedScenario, 'name' | 'coverage'>[]): Figure[] {
  const scale = sharedScale(scenarios.map(({ coverage }) => coverage));
  return scenarios.map(({ name, coverage }) =>
    mapFigure({ title: name, cells: { layer: coverage, scale } }),
  );
}

export function differenceLayer({ scenarios }: Comparison, index: number): GridLayer {
  const [baseline, other] = [scenarios[0].coverage, scenarios[index].coverage];
  return {
    grid: other.grid,
    values: other.values.map((value, cell) => value - baseline.values[cell]),
  };
}

export function differenceFigure(comparison: Comparison, index: number): Figure {
  const [baseline, other] = [comparison.scenarios[0], comparison.scenarios[index]];
  const { metric } = baseline.coverage;
  const layer = differenceLayer(comparison, index);
  const { label, unit: ownUnit } = COVERAGE_FIGURES[metric];
  const [unit, size] = metric.endsWith('GapS')
    ? timeUnitFor(highestOf([layer.values]))
    : [ownUnit, 1];
  const { title, classes } = differenceScale(
    `Change in ${headingOf({ label, unit }).toLowerCase()}`,
    highestOf([layer.values]) / size,
    {
      isWhole: metric === 'minFold' || metric === 'maxFold',
      isLowerBetter: metric.endsWith('GapS'),
    },
  );
  return mapFigure({
    title: `${other.name} minus ${baseline.name}`,
    caption: 'Blue is better than the baseline, and orange is worse.',
    cells: {
      layer,
      scale: { title, classes: classes.map((one) => ({ ...one, from: one.from * size })) },
    },
  });
}

export function latitudeFigure({ scenarios }: Comparison, metric: Metric): Figure {
  const highest = Math.max(
    ...scenarios.flatMap(({ coverage }) => coverage.rows.map((row) => row[metric]!)),
  );
  const [unit, size] = metric.endsWith('GapS')
    ? timeUnitFor(highest)
    : [COVERAGE_FIGURES[metric].unit, 1];
  const { southDeg, northDeg } = scenarios[0].coverage.settings.region;
  return plotFigure({
    title: `${COVERAGE_FIGURES[metric].label} by latitude`,
    x: { name: 'Latitude', min: southDeg, max: northDeg, format: formatLatitude },
    y: {
      name: headingOf({ ...COVERAGE_FIGURES[metric], unit }),
      isWhole: metric === 'minFold' || metric === 'maxFold',
      max: metric === 'availabilityPct' && highest > 50 ? 100 : undefined,
    },
    series: scenarios.map(({ name, coverage }, index) => ({
      name,
      style: 'line',
      colourIndex: index,
      points: coverage.rows.map((row) => [row.latDeg, row[metric]! / size]),
    })),
  });
}
