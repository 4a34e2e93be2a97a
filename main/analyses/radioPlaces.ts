import { clamp, groupedBy, range, SECONDS_PER_DAY } from '../../app/basics/maths';
import type { Grid } from '../../app/coverage/grid';
import { timeStepsOf } from '../../app/coverage/settings';
import { meanFoldOf } from '../../app/coverage/step';
import { activeEntries, satelliteCount, type Design } from '../../app/shells/shells';
import type { SampledRing, SightRequest } from '../numerics/radio/servingSights';
import { activeShells, modelOf, stationKept } from '../numerics/shells/models';
import { thinned } from './networkRuns';
import { gridWithin, weightedCells, weightedSites, type WeightedPlace } from './places';

/** A ring of points at which the satellites are sampled, and the places that it speaks for, each with its group in the ring. */
export interface PlaceRing {
  ring: SampledRing;
  places: (WeightedPlace & { group: number })[];
}

/** On the whole globe, these are about as fine as the climate. */
const MOST_CELLS = 8000;
const LONGITUDES_POOLED = 16;
/** In pairs of a satellite and a place: about half a second on two cores. */
const SAMPLING_WORK = 1.2e7;
const [FEWEST_STEPS, MOST_STEPS] = [240, 5760];
/** Long enough for the planes of any shell to turn past every place many times. */
const STEADY_SPAN_S = 365 * SECONDS_PER_DAY;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export const radioGrid = (design: Design): Grid => gridWithin(design, MOST_CELLS);

/** In the steady state, a shell whose track does not repeat serves every longitude alike. */
function isAlikeInLongitude({ shells, epoch, coverage }: Design): boolean {
  return (
    coverage.mode === 'long-run' &&
    activeEntries(shells).every(({ shell }) =>
      modelOf(shell)
        .parts?.(shell, epoch)
        .every(({ cycle }) => !cycle),
    )
  );
}

/** The sites, and unless only they are asked for the cells of the service area, from south to north. */
export function placeRings(design: Design, grid: Grid, hasCells: boolean): PlaceRing[] {
  const sites = weightedSites(design).map((place, listed) => ({
    ring: { first: place.site, stepDeg: 360, count: 1 },
    places: [{ ...place, listed, group: 0 }],
  }));
  const isPooled = isAlikeInLongitude(design);
  const rows = groupedBy(
    hasCells ? weightedCells(design, grid) : [],
    ({ site }) => site.latDeg,
  ).map((cells) => {
    const [{ site: first, cell: west = 0 }] = cells;
    const places = cells.map((own) => ({ ...own, group: isPooled ? 0 : own.cell! - west }));
    const ring = isPooled
      ? { first, stepDeg: 360 / LONGITUDES_POOLED, count: LONGITUDES_POOLED, isPooled }
      : { first, stepDeg: grid.cellDeg, count: places.at(-1).group + 1 };
    return { ring, places };
  });
  return [...rows, ...sites].sort((a, b) => a.ring.first.latDeg - b.ring.first.latDeg);
}

/** The orbits and the times at which so many points are sampled: the scenario's own span, or for the steady state a year. */
export function samplingPlan(design: Design, points: number): Omit<SightRequest, 'rings'> {
  const { shells, epoch, coverage } = design;
  const work = satelliteCount(design) + points * (1 + meanFoldOf(activeShells(design)));
  const most = clamp(Math.round(SAMPLING_WORK / work), FEWEST_STEPS, MOST_STEPS);
  if (coverage.mode === 'window') {
    const { stepS, steps } = thinned(timeStepsOf(coverage), most);
    return {
      design: { shells, epoch, coverage },
      stepS,
      timesS: range(steps).map((at) => at * stepS),
    };
  }
  return {
    design: { shells: shells.map(stationKept), epoch, coverage },
    // Uneven steps cannot fall in with the passing of the slots.
    timesS: range(most).map((at) => ((at + ((at * at * GOLDEN) % 1)) * STEADY_SPAN_S) / most),
  };
}
