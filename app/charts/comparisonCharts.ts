import { formatLatitude, timeUnitFor } from '../basics/format';
import { shortNames } from '../basics/names';
import { meritOf } from '../merits';
import type { ComparedScenario, Comparison } from '../requirements/judged';
import type { GridLayer, Metric } from '../results';
import { headingOf } from '../tables/table';
import { differenceScale, highestOf } from './colourScale';
import { sharedScale } from './coverageCharts';
import type { Figure } from './figure';
import { mapFigure } from './map';
import { plotFigure, type PlotSeries } from './plot';

/** Three lines over the narrowest map. */
const LONGEST_TITLE = 84;

/** A map for each scenario, all on one scale. */
export function comparedMaps(scenarios: Pick<ComparedScenario, 'name' | 'coverage'>[]): Figure[] {
  const scale = sharedScale(scenarios.map(({ coverage }) => coverage));
  const titles = shortNames(
    scenarios.map(({ name }) => name),
    LONGEST_TITLE,
  );
  return scenarios.map(({ coverage }, at) =>
    mapFigure({ title: titles[at], titlesBeside: titles, cells: { layer: coverage, scale } }),
  );
}

export function differenceLayer({ scenarios }: Comparison, index: number): GridLayer {
  const [baseline, other] = [scenarios[0].coverage, scenarios[index].coverage];
  return {
    grid: other.grid,
    values: other.values.map((value, cell) => value - baseline.values[cell]),
  };
}

/** A map for each scenario after the baseline, all on one scale. */
export function differenceFigures(comparison: Comparison): Figure[] {
  const [baseline, ...others] = comparison.scenarios;
  const { metric } = baseline.coverage;
  const layers = others.map((_, at) => differenceLayer(comparison, at + 1));
  const largest = highestOf(layers.map(({ values }) => values));
  const { label, unit: ownUnit } = meritOf(metric);
  const [unit, size] = metric.endsWith('GapS') ? timeUnitFor(largest) : [ownUnit, 1];
  const { title, classes } = differenceScale(
    `Change in ${headingOf({ label, unit }).toLowerCase()}`,
    largest / size,
    {
      isWhole: metric === 'minFold' || metric === 'maxFold',
      isLowerBetter: meritOf(metric).better === 'lower',
    },
  );
  const scale = { title, classes: classes.map((one) => ({ ...one, from: one.from * size })) };
  const [first, ...names] = shortNames(
    comparison.scenarios.map(({ name }) => name),
    LONGEST_TITLE - 6,
  );
  const titles = names.map((name) => `${name} minus ${first.length > 24 ? 'the baseline' : first}`);
  return layers.map((layer, at) =>
    mapFigure({
      title: titles[at],
      titlesBeside: titles,
      caption: at ? undefined : 'Blue is better than the baseline, and orange is worse.',
      cells: { layer, scale },
    }),
  );
}

export function latitudeFigure({ scenarios }: Comparison, metric: Metric): Figure {
  const highest = Math.max(
    ...scenarios.flatMap(({ coverage }) => coverage.rows.map((row) => row[metric]!)),
  );
  const [unit, size] = metric.endsWith('GapS') ? timeUnitFor(highest) : [meritOf(metric).unit, 1];
  const { rows, settings } = scenarios[0].coverage;
  // An island may be too small for any cell, and would leave the plot half empty.
  const latitudesDeg = rows
    .filter((row) => Number.isFinite(row[metric]))
    .map(({ latDeg }) => latDeg);
  const southDeg = Math.max(settings.region.southDeg, Math.floor(Math.min(...latitudesDeg)));
  const northDeg = Math.min(settings.region.northDeg, Math.ceil(Math.max(...latitudesDeg)));
  return plotFigure({
    title: `${meritOf(metric).label} by latitude`,
    x: { name: 'Latitude', min: southDeg, max: northDeg, format: formatLatitude },
    y: {
      name: headingOf({ ...meritOf(metric), unit }),
      isWhole: metric === 'minFold' || metric === 'maxFold',
    },
    series: scenarios.map(({ name, coverage }, index) => ({
      name,
      style: 'line',
      colourIndex: index,
      points: coverage.rows.flatMap((row, at, all): PlotSeries['points'] => [
        // The line breaks over latitudes that the service area does not reach.
        ...(at && row.latDeg - all[at - 1].latDeg > 1.5 * coverage.grid.cellDeg
          ? [[row.latDeg, null] as const]
          : []),
        [row.latDeg, row[metric]! / size],
      ]),
    })),
  });
}
