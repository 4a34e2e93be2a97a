import { LIMITS } from '../../../../app/basics/limits';
import { clamp, range } from '../../../../app/basics/maths';
import { inWords, message, refusal } from '../../../../app/messages/message';
import { needsProof, sureFoldOf } from '../../../../app/requirements/requirements';
import type { Family } from '../../../../app/scenario/searchSettings';
import type { FamilyState, SubSearch } from '../../../../app/search/familyState';
import { boundOf } from './meanFold';
import { homeMission, missionIgnoringArc, strictMission, type Mission } from './mission';
import { longitudesOf } from './samplePoints';
import { checkTracks, EVALUATIONS_PER_ATTEMPT, SLOT_ATTEMPTS } from './slotSearch';
import { enumerates } from './subSearch';
import { tournamentsOf } from './tournament/plan';
import { takesWalkers } from './walkerFamilies';

/** A mission that takes more satellites than this by area alone is refused. */
const MOST_FLOOR = 30_000;
export const MOST_BUDGET = 60_000;
/** A sub-search with no budget of satellites gives up at this many times its floor. */
const CEILING_RATIO = 8;
/** Work, in evaluations, for each unit of effort. A core takes a few million a second. */
export const BUDGETS = { enumerated: 3e8, sampled: 1.2e7, side: 1e6 };
const PLANE_LIMITS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 72, 128, 256, 1024];
const LOWER_ALTITUDES = 3;
/** A larger star takes too long to prove for its margin to be polished. */
const MOST_POLISHED_STAR = 200;

function subSearchOf(mission: Mission, family: Family, change: Partial<SubSearch>): SubSearch {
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

function patternFamilies({ families }: Mission): Family[] {
  return families.filter((family) => family !== 'slots');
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
const followsUp = ({ aim }: Mission, { role }: SubSearch): boolean =>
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

/** The same winner with a wider margin, and what fewer planes or a lower altitude would cost. */
function tradeSearches(mission: Mission, { family, best }: SubSearch): SubSearch[] {
  if (family === 'slots') return [];
  const { satellites, planes } = best!;
  const side = { role: 'point', floor: satellites, budget: BUDGETS.side } as const;
  const growthAt = (km: number): number =>
    boundOf(mission, km).floor / boundOf(mission, mission.highestKm).floor;
  const lowerKm = range(
    mission.highestKm - mission.lowestKm < 0.02 * mission.highestKm ? 0 : LOWER_ALTITUDES,
  ).map((at) =>
    at
      ? Math.round(
          mission.lowestKm + ((mission.highestKm - mission.lowestKm) * at) / LOWER_ALTITUDES,
        )
      : mission.lowestKm,
  );
  const ceiling = Math.min(mission.mostSatellites ?? Infinity, 2 * satellites + 4);
  return [
    ...(enumerates(mission, { seeks: 'margin' }) &&
    (family !== 'star' || satellites < MOST_POLISHED_STAR)
      ? [
          subSearchOf(mission, family, {
            seeks: 'margin',
            floor: satellites,
            ceiling: satellites,
            budget: BUDGETS.side,
            best: { ...best!, merit: 0 },
          }),
        ]
      : []),
    ...(family === 'chain'
      ? []
      : PLANE_LIMITS.filter((most) => most < planes && most > Math.sqrt(satellites) / 4).map(
          (mostPlanes) => subSearchOf(mission, family, { ...side, mostPlanes, ceiling }),
        )),
    ...lowerKm
      .filter((km) => boundOf(mission, km).floor <= MOST_FLOOR)
      .map((highestKm) =>
        subSearchOf(mission, family, {
          ...side,
          highestKm,
          floor: Math.max(satellites, Math.floor(0.93 * satellites * growthAt(highestKm))),
          budget: 2 * BUDGETS.side,
        }),
      ),
  ];
}

/** The nearest miss of each family, and the search again with each limit lifted. */
function missSearches(mission: Mission): SubSearch[] {
  const seeks = mission.requirements.every(needsProof) ? 'margin' : 'share';
  const lifted: Partial<SubSearch>[] = [
    ...(mission.mostPlanes < LIMITS.satellites ? [{ mostPlanes: LIMITS.satellites }] : []),
    ...(mission.leastApproachKm ? [{ leastApproachKm: 0 }] : []),
  ];
  const budget = 2 * BUDGETS.side;
  return patternFamilies(mission).flatMap((family) => [
    subSearchOf(mission, family, { seeks, budget }),
    ...lifted.map((change) => subSearchOf(mission, family, { role: 'relaxed', budget, ...change })),
    ...(mission.mostSatellites && boundOf(mission, mission.highestKm).floor <= MOST_FLOOR
      ? [
          subSearchOf({ ...mission, mostSatellites: undefined }, family, {
            role: 'relaxed',
            budget,
          }),
        ]
      : []),
  ]);
}

/** What the leading pattern's family would take without the service area's outlying land. */
function homeSearches(mission: Mission, winners: SubSearch[]): SubSearch[] {
  const home = homeMission(mission);
  const ranked = [...winners].sort((a, b) => a.best!.satellites - b.best!.satellites);
  const leader = ranked.find(({ family }) => family !== 'slots');
  if (!home || !leader) return [];
  const ceiling = ranked[0].best!.satellites - 1;
  return [subSearchOf(home, leader.family, { role: 'relaxed', isHomeOnly: true, ceiling })];
}

/** What a family would take without avoidance of the geostationary arc. */
function arcSearches(mission: Mission, subSearches: SubSearch[]): SubSearch[] {
  const satellitesOf = ({ best }: SubSearch): number => best?.satellites ?? LIMITS.satellites;
  const [leader] = subSearches
    .filter(({ family }) => family !== 'slots')
    .sort((a, b) => satellitesOf(a) - satellitesOf(b));
  if (!mission.beam.gsoAvoidanceDeg || !leader) return [];
  return [
    subSearchOf(missionIgnoringArc(mission), leader.family, { role: 'relaxed', ignoresArc: true }),
  ];
}

/** Where no tournament found a design within the limit on satellites: what it would take. */
function unlimitedSearches(mission: Mission, all: SubSearch[]): SubSearch[] {
  if (mission.aim !== 'fewest' || !mission.mostSatellites || all.some(({ best }) => best?.passes))
    return [];
  const [own] = tournamentsOf({ ...mission, mostSatellites: undefined });
  return own.ceiling > mission.mostSatellites
    ? [{ ...own, role: 'relaxed', budget: own.budget / 3 }]
    : [];
}

export function followUps(mission: Mission, all: SubSearch[]): SubSearch[] {
  if (!mission.isOfCoverage) return unlimitedSearches(mission, all);
  const subSearches = all.filter(({ tournament, isStrict }) => !tournament && !isStrict);
  if (mission.aim === 'coverage') {
    if (subSearches.some(({ best }) => best?.passes && best.merit >= 0)) return [];
    // A smaller design may yet cover everything. If none does, the widest margin is not the largest share.
    const ceiling = mission.mostSatellites!;
    const isAmple = ceiling >= 2 * boundOf(mission, mission.highestKm).floor;
    const tournaments = tournamentsOf(mission).filter((own) => followsUp(mission, own));
    const sampled = patternFamilies(mission).flatMap((family) => [
      subSearchOf(mission, family, {
        ceiling,
        budget: isAmple && family === 'walker' ? BUDGETS.enumerated : BUDGETS.sampled / 4,
      }),
      subSearchOf(mission, family, { seeks: 'share', ceiling, budget: BUDGETS.sampled / 4 }),
    ]);
    return [...sampled, ...tournaments];
  }
  const winners = subSearches.filter(({ best }) => best);
  return winners.length
    ? [
        ...winners.flatMap((search) => tradeSearches(mission, search)),
        ...homeSearches(mission, winners),
        ...arcSearches(mission, winners),
      ]
    : all.some(({ best }) => best?.passes)
      ? []
      : [...missSearches(mission), ...arcSearches(mission, subSearches)];
}
