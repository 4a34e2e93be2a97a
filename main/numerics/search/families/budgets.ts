import { LIMITS } from '../../../../app/basics/limits';
import { clamp } from '../../../../app/basics/maths';
import { sureFoldOf } from '../../../../app/requirements/requirements';
import type { Family } from '../../../../app/scenario/searchSettings';
import type { SubSearch } from '../../../../app/search/familyState';
import { boundOf } from './meanFold';
import { type Mission } from './mission';
import { longitudesOf } from './samplePoints';
import { takesWalkers } from './walkerFamilies';

/** A mission that takes more satellites than this by area alone is refused. */
export const MOST_FLOOR = 30_000;
/** A sub-search with no budget of satellites gives up at this many times its floor. */
const CEILING_RATIO = 8;
/** Work, in evaluations, for each unit of effort. A core takes a few million a second. */
export const BUDGETS = { enumerated: 3e8, sampled: 1.2e7, side: 1e6 };

/** A sub-search of a family, with the counts that it may try and its budget of work. */
export function subSearchOf(
  mission: Mission,
  family: Family,
  change: Partial<SubSearch>,
): SubSearch {
  const { highestKm = mission.highestKm, seeks = 'fewest' } = change;
  const floor = Math.min(LIMITS.satellites, boundOf(mission, highestKm).floor);
  // Tracks that are aimed at a small service area can beat any pattern that drifts.
  const mayAim =
    family === 'chain' && (longitudesOf(mission.coverage).widthDeg < 360 || highestKm > 8000);
  return {
    family,
    seeks,
    role: 'rival',
    highestKm,
    mostPlanes: mission.mostPlanes,
    leastApproachKm: mission.leastApproachKm,
    floor: seeks !== 'fewest' || mayAim ? 1 : floor,
    ceiling: Math.min(
      mission.mostSatellites ?? Infinity,
      Math.ceil(
        CEILING_RATIO *
          floor *
          Math.max(
            1,
            ...mission.requirements.map(
              (requirement) => sureFoldOf(requirement) / requirement.fold,
            ),
          ),
      ) + 20,
      LIMITS.satellites,
    ),
    // About 1.6 T patterns for each count T from the floor to twice it, at some 130 evaluations each.
    isNarrow:
      family === 'walker' &&
      150 * floor * Math.min(2 * floor, change.mostPlanes ?? mission.mostPlanes) >
        (seeks === 'fewest' ? mission.effort : 1) * BUDGETS.enumerated,
    work: 0,
    designs: 0,
    tried: [],
    unfinished: [],
    ...change,
    ...(family !== 'chain' && !takesWalkers(mission, highestKm) && { ceiling: 0 }),
    // A larger mission has dearer designs.
    budget:
      mission.effort *
      (change.budget ?? BUDGETS.sampled) *
      (change.budget === BUDGETS.enumerated ? 1 : clamp(floor / 400, 1, family === 'star' ? 5 : 2)),
  };
}

export function patternFamilies({ families }: Mission): Family[] {
  return families.filter((family) => family !== 'slots');
}
