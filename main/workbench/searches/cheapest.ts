// The search for the lowest cost. Cost rises with satellites and launches, so it seeks the fewest satellites
// under several limits on altitude and planes, and then prices what it found.
import { analysisSettingsOf } from '../../../app/analyses/registry';
import { canonicalText } from '../../../app/basics/canonical';
import { LIMITS } from '../../../app/basics/limits';
import { groupedBy } from '../../../app/basics/maths';
import type { Scenario } from '../../../app/scenario/schema';
import type { Contender } from '../../../app/scenario/searchSettings';
import type { FoundDesign, SubSearch } from '../../../app/search/familyState';
import { basisOf } from '../../analyses/cost';
import { PLANE_LIMITS } from '../../numerics/search/families/followUps';
import type { Mission } from '../../numerics/search/families/mission';
import { tournamentsOf } from '../../numerics/search/families/tournament/plan';

/** Of the first tournament's work. */
const SHARE = 0.4;
/** A narrower range of altitudes, as a share of the highest, is taken as one. */
const LEAST_RANGE = 0.02;

const launchesOf = (given: Scenario, { shells }: FoundDesign): number =>
  basisOf({ ...given, shells }).launches.length;

/** Fewer planes can save only launches that go partly empty. */
function planeLimits(given: Scenario, leader: FoundDesign): number[] {
  const launches = launchesOf(given, leader);
  if (launches <= Math.ceil(leader.satellites / analysisSettingsOf(given).perLaunch)) return [];
  const limits = [1, 2, 4].map(
    (part) => PLANE_LIMITS.findLast((most) => most < launches / part) ?? 1,
  );
  return [...new Set(limits)].filter((most) => most < leader.planes);
}

/** Where the mission is for tournaments: the first again, lower and in fewer planes. A search for coverage has such sub-searches of its own. */
export function costSearches(given: Scenario, mission: Mission, all: SubSearch[]): SubSearch[] {
  const first = all.find(({ tournament, role }) => tournament?.shells === 1 && role === 'rival');
  if (!first || (mission.isOfCoverage && !mission.needsAnalysis)) return [];
  const { lowestKm, highestKm } = mission;
  const lowerKm =
    highestKm - lowestKm < LEAST_RANGE * highestKm
      ? []
      : [lowestKm, Math.round((lowestKm + highestKm) / 2)];
  const changes = [
    ...lowerKm.map((km) => ({ highestKm: km })),
    ...(first.best ? planeLimits(given, first.best) : []).map((mostPlanes) => ({ mostPlanes })),
  ];
  const [fresh] = tournamentsOf(mission);
  return changes.map((change) => ({
    ...fresh,
    ...change,
    role: 'point',
    budget: SHARE * fresh.budget,
  }));
}

/** The finds, other than those that are judged already, that some prices could make the cheapest, and the best from each altitude. */
export function costedFinds(
  given: Scenario,
  subSearches: SubSearch[],
  judged: FoundDesign[],
): (Contender & { find: FoundDesign })[] {
  const all = subSearches.flatMap(({ role, best, family, highestKm, tournament }) =>
    role !== 'relaxed' && best?.passes && (tournament?.shells ?? 1) === 1
      ? { family, highestKm, find: best, launches: launchesOf(given, best) }
      : [],
  );
  all.sort((a, b) => a.find.satellites - b.find.satellites || a.launches - b.launches);
  const unbeaten = all.filter((own, at) =>
    all.slice(0, at).every(({ launches }) => launches > own.launches),
  );
  const byAltitude = groupedBy(all, ({ highestKm }) => highestKm).map(([own]) => own);
  // A polished winner has the count and planes of the find that it came from.
  const keyOf = ({ satellites, planes, altitudeKm }: FoundDesign): string =>
    canonicalText([satellites, planes, Math.round(altitudeKm)]);
  return [...new Set([...unbeaten, ...byAltitude])]
    .filter(({ find }) => judged.every((other) => keyOf(other) !== keyOf(find)))
    .slice(0, LIMITS.compared)
    .map(({ family, find }) => ({ family, find }));
}
