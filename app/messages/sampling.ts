import {
  describePlace,
  formatDuration,
  formatLatitude,
  formatNumber,
  formatShort,
  listOf,
  listOfFew,
  plural,
  quoted,
} from '../basics/format';
import { quote } from '../basics/validation';
import { describeRegion } from '../coverage/describe';
import type { GroundPoint } from '../coverage/grid';
import type { Region } from '../coverage/settings';

/** How well element sets hold over a span. */
export interface Age {
  /** How many sets are propagated too far from their epochs; 0 if too few to matter. */
  stale: number;
  /** The set that is propagated furthest. `isOld` if it is out of date at the start already. */
  furthest: { name: string; epochMs: number; days: number; isOld: boolean };
  /** The satellites that SGP4 fails on, the earliest first. Day 1 is the span's first, and 0 its start. */
  failures: { name: string; error: number; day: number }[];
}

/** A low orbit's element set is good to some tens of kilometres for about this long. */
export const FRESH_DAYS = 7;

const SGP4_ERRORS: Record<number, string> = {
  1: 'its mean eccentricity is out of range',
  2: 'its mean motion is below zero',
  3: 'its perturbed eccentricity is out of range',
  4: 'its semi-latus rectum is below zero',
  6: 'it has decayed',
};

export const describeSgp4Error = (error: number): string =>
  SGP4_ERRORS[error] ?? 'its orbit diverges';

const MOST_FAILURES_NAMED = 3;
const NO_POINT = 'Part of the service area has no grid point';
/** A scenario has several time steps. */
export type StepOwner = 'coverage' | 'network' | 'sites';

/** Where the time step, the grid or the element sets may mislead, and what is wrong with a service area. */
export const SAMPLING_MESSAGES = {
  'step-too-long': (whose: StepOwner, stepS: number, passS: number, betterS: number) =>
    `The ${whose === 'sites' ? 'ground sites’' : whose} time step of ${formatShort(stepS, 2)} s is too long for the beam: an overhead pass lasts about ${formatDuration(passS)}, so passes are missed and the gaps are wrong. Use a step of ${formatShort(betterS)} s.`,
  'elements-stale': ({ stale, furthest }: Age, sets: number, shells: string[]) => {
    const all = `The element sets${shells.length > 1 ? '' : ` of “${shells[0]}”`}`;
    return `${stale < sets ? `${formatNumber(stale)} of the ${formatNumber(sets)} element sets` : all} ${stale === 1 && sets > 1 ? 'is' : 'are'} propagated up to ${formatNumber(furthest.days)} days from the epoch of the elements (${furthest.name}, ${new Date(furthest.epochMs).toISOString().slice(0, 10)}). SGP4’s positions drift after ${FRESH_DAYS} days; ${furthest.isOld ? 'import element sets nearer the scenario’s epoch' : 'use a shorter span'}.`;
  },
  'sgp4-fails': (failures: Age['failures']) => {
    const named = failures
      .slice(0, MOST_FAILURES_NAMED)
      .map(
        ({ name, error, day }) =>
          `${name}: ${describeSgp4Error(error)} ${day ? `on day ${formatNumber(day)}` : 'at the start'}`,
      );
    return `SGP4 fails on ${plural(failures.length, 'satellite')} within the span, and a satellite gives no coverage once it does (${named.join('; ')}${failures.length > named.length ? '; …' : ''}).`;
  },
  'grid-coarse-for-cities': (gridDeg: number, footprintDeg: number, fineDeg: number) =>
    `The grid is too coarse for the beam: cities are evaluated at the centres of ${formatShort(gridDeg)}° cells, and a footprint’s radius is ${formatShort(footprintDeg, 1)}°. Use cells of ${fineDeg}° or less.`,
  'grid-misses-land': (gridDeg: number, names: string[], example: GroundPoint, fineDeg: number) =>
    `${NO_POINT}: ${formatShort(gridDeg)}° cells miss land of ${listOfFew(names.map(quoted))}, such as at ${describePlace(example)}, where service may be worse. Use cells of ${fineDeg}° or less.`,
  'grid-misses-band': (southDeg: number, northDeg: number) =>
    `${NO_POINT}: no row of cells lies between ${formatLatitude(southDeg)} and ${formatLatitude(northDeg)}. Use smaller cells, or a region that holds this band.`,
  'grid-leaves-strips': (gridDeg: number, ...widthsDeg: number[]) =>
    `${NO_POINT}: ${formatShort(gridDeg)}° cells leave out ${listOf(
      ['northern', 'eastern'].flatMap((side, at) =>
        widthsDeg[at] ? `the ${side} ${formatShort(widthsDeg[at], 2)}°` : [],
      ),
      'and',
    )} of the region. Use a cell size that divides the region.`,
  'region-cuts-area': (region: Region, names: string[]) =>
    `${NO_POINT}: the region, ${describeRegion(region)}, cuts off some of ${listOfFew(names.map(quoted))}. Widen the region to include all of it.`,
  'unknown-country': (name: string, guess?: string) =>
    `there is no country ${quote(name)}${guess ? `; did you mean "${guess}"?` : '.'}`,

  'area-has-no-cell': () =>
    'no cell of the region lies in it; use smaller cells, or a region that holds it.',
  'area-has-no-people': (hasOwnGrid: boolean) =>
    `no ${hasOwnGrid ? 'inhabited cell' : 'city'} of the region lies in it.`,
  'area-has-no-point': () => 'no point of the region lies in it.',
};
