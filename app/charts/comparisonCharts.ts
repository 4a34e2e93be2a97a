import { formatLatitude } from '../basics/format';
import type { ComparedScenario, Comparison, GridLayer, Metric } from '../results';
import { COVERAGE_FIGURES } from '../tables/coverage';
import { headingOf } from '../tables/table';
import { differenceScale, highestOf } from './colourScale';
import { sharedScale } from './coverageCharts';
import type { Figure } from './figure';
import { mapFigure } from './map';
import { plotFigure } from './plot';

function axisNameOf(metric: Metric): string {
  return headingOf({
    unit: metric.endsWith('GapS') ? 's' : undefined,
    ...COVERAGE_FIGURES[metric],
  });
}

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
  const scale = differenceScale(
    `Change in ${axisNameOf(metric).toLowerCase()}`,
    highestOf([layer.values]),
    {
      isWhole: metric === 'minFold' || metric === 'maxFold',
      isLowerBetter: metric.endsWith('GapS'),
    },
  );
  return mapFigure({
    title: `${other.name} minus ${baseline.name}`,
    caption: 'Blue is better than the baseline, and orange is worse.',
    cells: { layer, scale },
  });
}

export function latitudeFigure({ scenarios }: Comparison, metric: Metric): Figure {
  const { southDeg, northDeg } = scenarios[0].coverage.settings.region;
  return plotFigure({
    title: `${COVERAGE_FIGURES[metric].label} by latitude`,
    x: { name: 'Latitude', min: southDeg, max: northDeg, format: formatLatitude },
    y: {
      name: axisNameOf(metric),
      isWhole: metric === 'minFold' || metric === 'maxFold',
      max: metric === 'availabilityPct' ? 100 : undefined,
    },
    series: scenarios.map(({ name, coverage }, index) => ({
      name,
      style: 'line',
      colourIndex: index,
      points: coverage.rows.map((row) => [row.latDeg, row[metric]!]),
    })),
  });
}
