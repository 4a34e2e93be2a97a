import { range, sum } from '../../../../app/basics/maths';
import { centreOfCell, gridOf, type GroundPoint } from '../../../../app/coverage/grid';
import { serviceSitesOf } from '../../../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../../../app/coverage/settings';
import { areaShapeOf, type Span } from '../../geography/areaShape';
import { rowWeightsOf } from '../../geography/ground';
import { weightsOf } from '../../geography/serviceArea';

/** Cell centres that each stand for an equal share of the service area, south to north, with its first and last cells at the ends. */
export function samplePointsOf(settings: CoverageSettings, count: number): GroundPoint[] {
  const sites = serviceSitesOf(settings);
  if (sites) {
    const rising = [...sites].sort((a, b) => a.latDeg - b.latDeg);
    return range(count).map((at) => rising[Math.floor((at * sites.length) / count)]);
  }
  const grid = gridOf(settings);
  const weights = weightsOf(settings);
  const rows = rowWeightsOf(grid, settings.earth)
    .map((areaWeight, row) => {
      const own = weights?.subarray(row * grid.columns, (row + 1) * grid.columns);
      return { row, own, weight: own?.reduce((total, one) => total + one, 0) ?? areaWeight };
    })
    .filter(({ weight }) => weight > 0);
  const total = sum(rows.map(({ weight }) => weight));
  return range(count).map((at) => {
    let before = (total * at) / (count - 1);
    const { row, own, weight } =
      rows.find((one) => (before -= one.weight) < 0) ?? rows[rows.length - 1];
    const along = spread(at, 0);
    let west = along * weight;
    const column = own
      ? own.findIndex((one) => (west -= one) < 0)
      : Math.floor(along * grid.columns);
    return centreOfCell(grid, { row, column });
  });
}

/** Roots of x⁴ = x + 1 to three powers: their multiples fill a cube evenly. */
const STRIDES = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703];

/** A coordinate, from 0 to 1, of point `at` of an even spread. */
export function spread(at: number, axis: 0 | 1 | 2): number {
  return (0.5 + (at + 1) * STRIDES[axis]) % 1;
}

/** The service area's latitudes as distances from the equator, since drifting shells serve both sides alike. */
export function distancesFromEquator(settings: CoverageSettings): Span[] {
  return areaShapeOf(settings)
    .latitudeSpans()
    .map(([south, north]): Span => [Math.max(0, south, -north), Math.max(-south, north)]);
}

export function extentOfSpans(spans: Span[]): Span {
  return spans.reduce(([low, high], span) => [Math.min(low, span[0]), Math.max(high, span[1])]);
}

/** The middle and the width of the longitudes that the service area spans. */
export function longitudesOf(settings: CoverageSettings): { middleDeg: number; widthDeg: number } {
  const all = areaShapeOf(settings)
    .points()
    .map(({ lonDeg }) => lonDeg)
    .sort((a, b) => a - b);
  const gaps = all.map((lonDeg, at) => (all[at + 1] ?? all[0] + 360) - lonDeg);
  const widest = Math.max(...gaps);
  // The points inside a service area that goes all round are a twelfth of a turn apart.
  const widthDeg = widest < 31 ? 360 : 360 - widest;
  return { middleDeg: all[gaps.indexOf(widest)] - widthDeg / 2, widthDeg };
}
