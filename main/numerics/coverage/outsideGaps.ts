import { range, sum } from '../../../app/basics/maths';
import type { GroundPoint } from '../../../app/coverage/grid';
import type { Site } from '../../../app/coverage/serviceArea';
import { metricsOf, type CoverageResult } from '../../../app/results';
import { areaShapeOf } from '../geography/areaShape';
import type { SiteCoverage } from './figures';

interface Checks {
  isProved(): Promise<boolean>;
  atSites(sites: Site[]): Promise<SiteCoverage>;
}

/**
 * A cell that holds cities or a small island is sampled at its centre, which lies outside the service area.
 * Where only such cells contradict a proof, the places that they stand for are simulated. If those have no
 * gap, each cell takes the figures of its least served place. Any other result is returned as it is.
 */
export async function withoutOutsideGaps(
  result: CoverageResult,
  weights: Float32Array,
  { isProved, atSites }: Checks,
): Promise<CoverageResult> {
  const { cells, grid, settings, timeByFold } = result;
  const { requiredFold } = settings;
  const hasGap = (cell: number): boolean => weights[cell] > 0 && cells.minFold[cell] < requiredFold;
  const placesOf = (cell: number): GroundPoint[] =>
    areaShapeOf(settings).standingFor(
      { row: Math.floor(cell / grid.columns), column: cell % grid.columns },
      grid.cellDeg,
    );
  const first = weights.findIndex((_, cell) => hasGap(cell));
  if (first < 0 || !placesOf(first).length || !(await isProved())) return result;
  const gaps = range(weights.length).filter(hasGap);
  const places: GroundPoint[][] = [];
  for (const cell of gaps) {
    places.push(placesOf(cell));
    if (!places.at(-1).length) return result;
  }
  const { cells: own } = await atSites(places.flat().map((place) => ({ name: '', ...place })));
  if (own.minFold.some((fold) => fold < requiredFold)) return result;

  let next = 0;
  const leastServed = places.map((some) =>
    some.map(() => next++).reduce((a, b) => (own.meanFold[b] < own.meanFold[a] ? b : a)),
  );
  const mended = { ...cells };
  for (const metric of metricsOf(settings.mode)) {
    const values = (mended[metric] = cells[metric]!.slice());
    gaps.forEach((cell, at) => (values[cell] = own[metric]![leastServed[at]]));
  }
  return {
    ...result,
    cells: mended,
    // The time that the centres spent short of the fold, their places spent at that fold or more.
    ...(timeByFold && {
      timeByFold: [
        ...range(requiredFold).map(() => 0),
        sum(timeByFold.slice(0, requiredFold + 1)),
        ...timeByFold.slice(requiredFold + 1),
      ],
    }),
  };
}
