import { describePlace, quoted } from '../basics/format';
import { range, sum } from '../basics/maths';
import { centreOfCell, type Grid } from './grid';
import type { Site } from './serviceArea';
import type { TimeSteps } from './settings';

/** Figures at every cell of a map, and then at each of some sites. Each of these is a place. */
export interface Survey<Key extends string = string> extends TimeSteps {
  where: string;
  grid: Grid;
  sites: Site[];
  /** How much each place counts in the service area. */
  weights: Float64Array;
  /** Whether the service area is only some of the cells. */
  isMasked: boolean;
  /** NaN where there is nothing to measure. */
  values: Record<Key, Float64Array>;
}

export const cellCountOf = ({ grid }: Pick<Survey, 'grid'>): number => grid.rows * grid.columns;

/** The places of the service area that have a value. */
function countedIn<Key extends string>({ weights, values }: Survey<Key>, key: Key): number[] {
  return range(weights.length).filter((at) => weights[at] > 0 && !Number.isNaN(values[key][at]));
}

export function meanOver<Key extends string>(survey: Survey<Key>, key: Key): number {
  const [{ weights, values }, counted] = [survey, countedIn(survey, key)];
  const [{ length }, first] = [counted, values[key][counted[0]]];
  // Rounding must not turn 100 % everywhere into a little less.
  if (length && counted.every((at) => values[key][at] === first)) return first;
  return (
    sum(counted.map((at) => weights[at] * values[key][at])) / sum(counted.map((at) => weights[at]))
  );
}

/** The place whose value this share of the service area stays within; for 100, the place of the highest. */
export function placeWithin<Key extends string>(
  survey: Survey<Key>,
  key: Key,
  areaPct = 100,
): number {
  const [{ weights }, values] = [survey, survey.values[key]];
  const falling = countedIn(survey, key).sort((a, b) => values[b] - values[a] || a - b);
  let excusable = (sum(falling.map((at) => weights[at])) * (100 - areaPct)) / 100;
  return falling.find((at) => (excusable -= weights[at]) < 0) ?? falling.at(-1);
}

/** A cell is named by where it is. */
export function siteAt(survey: Survey, place: number): Site {
  if (place >= cellCountOf(survey)) return survey.sites[place - cellCountOf(survey)];
  const centre = centreOfCell(survey.grid, place);
  return { name: describePlace(centre), ...centre };
}

export function describeSurveyed(survey: Survey, place: number): string {
  const { name } = siteAt(survey, place);
  return place < cellCountOf(survey) ? name : quoted(name);
}

/** A figure as a map draws it: blank outside the service area. */
export function mappedValues<Key extends string>(survey: Survey<Key>, key: Key): Float32Array {
  const { values, weights, isMasked } = survey;
  return Float32Array.from(values[key].subarray(0, cellCountOf(survey)), (value, cell) =>
    isMasked && !weights[cell] ? NaN : value,
  );
}

/** Each site with its figures. */
export function surveyedSites<Key extends string>(
  survey: Survey<Key>,
): (Site & Partial<Record<Key, number>>)[] {
  return survey.sites.map((site, at) => {
    const figures = Object.entries<Float64Array>(survey.values)
      .map(([key, values]) => [key, values[cellCountOf(survey) + at]] as const)
      .filter(([, value]) => !Number.isNaN(value));
    return { ...site, ...(Object.fromEntries(figures) as Partial<Record<Key, number>>) };
  });
}
