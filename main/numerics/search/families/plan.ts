// The sub-searches that a search starts with.
import { LIMITS } from '../../../../app/basics/limits';
import { inWords, message, refusal } from '../../../../app/messages/message';
import { needsProof } from '../../../../app/requirements/requirements';
import type { FamilyState, SubSearch } from '../../../../app/search/familyState';
import { BUDGETS, MOST_FLOOR, patternFamilies, subSearchOf } from './budgets';
import { boundOf } from './meanFold';
import { missionIgnoringArc, strictMission, type Mission } from './mission';
import { checkTracks, EVALUATIONS_PER_ATTEMPT, SLOT_ATTEMPTS } from './slotSearch';
import { enumerates } from './subSearch';
import { tournamentsOf } from './tournament/plan';

export const MOST_BUDGET = 60_000;

/** Its counts are the numbers of its attempts. */
function slotSearch(mission: Mission): SubSearch {
  checkTracks(mission);
  return {
    ...subSearchOf(mission, 'slots', { seeks: mission.aim === 'fewest' ? 'fewest' : 'margin' }),
    // It is slow, so the patterns give the first answer.
    ...(mission.aim === 'fewest' && { turn: 1 }),
    floor: 1,
    ceiling: mission.mostSatellites ?? LIMITS.satellites,
    budget: mission.effort * SLOT_ATTEMPTS * EVALUATIONS_PER_ATTEMPT,
  };
}

/** Beyond this floor, the other families' searches with no gaps are too slow to be worth it. */
const MOST_STRICT_FLOOR = 400;

/** Where gaps are allowed: the search that allows none, as that may find what sampling misses. */
function strictSearches(mission: Mission): SubSearch[] {
  if (mission.aim !== 'fewest' || mission.requirements.every(needsProof)) return [];
  const strict = strictMission(mission);
  const { floor } = boundOf(strict, strict.highestKm);
  if (floor > MOST_FLOOR) return [];
  return coverageState(strict)
    .lanes.filter(({ family }) => family === 'walker' || floor <= MOST_STRICT_FLOOR)
    .map((search) => ({ ...search, isStrict: true, turn: 1 }));
}

/** A budget's tournaments are needed only if its designs leave gaps. */
export const followsUp = ({ aim }: Mission, { role }: SubSearch): boolean =>
  aim === 'coverage' && role === 'rival';

export function firstState(mission: Mission): FamilyState {
  if (!mission.families.length) throw refusal(['search', 'families'], 'slots-only-cover');
  if (!mission.isOfCoverage) return { stage: 'families', lanes: tournamentsOf(mission) };
  const state = coverageState(mission);
  return {
    ...state,
    lanes: [
      ...state.lanes,
      ...strictSearches(mission),
      ...tournamentsOf(mission).filter((own) => !followsUp(mission, own)),
    ],
  };
}

function coverageState(mission: Mission): FamilyState {
  const slots = mission.families.includes('slots') ? [slotSearch(mission)] : [];
  const { floor } = boundOf(mission, mission.highestKm);
  const { mostSatellites = Infinity } = mission;
  if (
    mission.aim === 'fewest' &&
    floor === Infinity &&
    boundOf(missionIgnoringArc(mission), mission.highestKm).floor < floor
  )
    throw refusal(['shells', 0, 'beam', 'gsoAvoidanceDeg'], 'band-hides-beam');
  if (mission.aim === 'fewest' && Math.min(floor, mostSatellites) > MOST_FLOOR)
    throw refusal([], 'mission-too-large', floor, MOST_FLOOR);
  if (mission.aim === 'coverage' && mostSatellites > MOST_BUDGET)
    throw refusal(['search', 'mostSatellites'], 'budget-too-large', MOST_BUDGET);
  if (mission.aim === 'coverage') {
    const budget = BUDGETS.sampled / 4;
    return {
      stage: 'families',
      lanes: [
        ...patternFamilies(mission).map((family) =>
          subSearchOf(mission, family, {
            seeks: 'margin',
            ceiling: mission.mostSatellites,
            budget,
          }),
        ),
        ...slots,
      ],
    };
  }
  const isEnumerated = enumerates(mission, { seeks: 'fewest' });
  const subSearches = patternFamilies(mission).map((family) =>
    subSearchOf(
      mission,
      family,
      isEnumerated && family === 'walker' ? { budget: BUDGETS.enumerated } : {},
    ),
  );
  return {
    stage: 'families',
    notice:
      isEnumerated &&
      subSearches.some(({ isNarrow, floor: least, ceiling }) => isNarrow && ceiling >= least)
        ? inWords(message('patterns-too-many', floor))
        : undefined,
    lanes: [...subSearches, ...slots],
  };
}
