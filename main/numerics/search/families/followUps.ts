// The sub-searches that follow from what the first ones found.
import { LIMITS } from '../../../../app/basics/limits';
import { range } from '../../../../app/basics/maths';
import { needsProof } from '../../../../app/requirements/requirements';
import type { SubSearch } from '../../../../app/search/familyState';
import { BUDGETS, MOST_FLOOR, patternFamilies, subSearchOf } from './budgets';
import { boundOf } from './meanFold';
import { homeMission, missionIgnoringArc, type Mission } from './mission';
import { followsUp } from './plan';
import { stageMissions } from './stageMissions';
import { enumerates } from './subSearch';
import { tournamentsOf } from './tournament/plan';

export const PLANE_LIMITS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 72, 128, 256, 1024];
const LOWER_ALTITUDES = 3;
/** A larger star takes too long to prove for its margin to be polished. */
const MOST_POLISHED_STAR = 200;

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

/** A shell designed for each stage by itself, as a rival to the stages of one pattern. */
function stageSearches(mission: Mission): SubSearch[] {
  const [family] = patternFamilies(mission);
  return stageMissions(mission).flatMap((own, at) =>
    typeof own === 'object' && family
      ? subSearchOf(own, family, { role: 'relaxed', stage: at + 1, budget: 3 * BUDGETS.sampled })
      : [],
  );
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
        ...stageSearches(mission),
        ...homeSearches(mission, winners),
        ...arcSearches(mission, winners),
      ]
    : all.some(({ best }) => best?.passes)
      ? []
      : [...missSearches(mission), ...arcSearches(mission, subSearches)];
}
