import { badInput } from '../../../app/basics/errors';
import { formatNumber, plural } from '../../../app/basics/format';
import { range } from '../../../app/basics/integers';
import { LIMITS } from '../../../app/basics/limits';
import { needsProof, sureFoldOf } from '../../../app/requirements/requirements';
import type { Family } from '../../../app/scenario/searchSettings';
import type { Lane, NeedState } from '../../../app/search/needState';
import { enumerates } from './laneWork';
import { boundOf } from './meanFold';
import { homeNeed, type Need } from './need';
import { checkTracks, LOOKS_PER_ATTEMPT, SLOT_ATTEMPTS } from './slotLane';
import { longitudesOf } from './stations';
import { takesWalkers } from './walkerFamilies';

/** A need that takes more satellites than this by area alone is refused. */
const MOST_FLOOR = 30_000;
export const MOST_BUDGET = 60_000;
/** A lane with no budget of satellites gives up at this many times its floor. */
const CEILING_RATIO = 8;
/** Work, in looks, for each unit of effort. A core takes a few million a second. */
export const BUDGETS = { enumerated: 3e8, sampled: 1.2e7, side: 1e6 };
const PLANE_LIMITS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 72, 128, 256, 1024];
const LOWER_ALTITUDES = 3;
/** A larger star takes too long to prove for its margin to be polished. */
const MOST_POLISHED_STAR = 200;

function laneOf(need: Need, family: Family, change: Partial<Lane>): Lane {
  const { highestKm = need.highestKm, seeks = 'fewest' } = change;
  const floor = Math.min(LIMITS.satellites, boundOf(need, highestKm).floor);
  // Tracks that are aimed at a small target can beat any pattern that drifts.
  const mayAim =
    family === 'chain' && (longitudesOf(need.coverage).widthDeg < 360 || highestKm > 8000);
  return {
    family,
    seeks,
    role: 'rival',
    highestKm,
    mostPlanes: need.mostPlanes,
    leastApproachKm: need.leastApproachKm,
    floor: seeks !== 'fewest' || mayAim ? 1 : floor,
    ceiling: Math.min(
      need.mostSatellites ?? Infinity,
      Math.ceil(
        CEILING_RATIO *
          floor *
          Math.max(1, ...need.goals.map((goal) => sureFoldOf(goal) / goal.fold)),
      ) + 20,
      LIMITS.satellites,
    ),
    // About 1.6 T patterns for each count T from the floor to twice it, at some 130 looks each.
    isNarrow:
      family === 'walker' &&
      150 * floor * Math.min(2 * floor, change.mostPlanes ?? need.mostPlanes) >
        (seeks === 'fewest' ? need.effort : 1) * BUDGETS.enumerated,
    work: 0,
    designs: 0,
    tried: [],
    unfinished: [],
    ...change,
    ...(family !== 'chain' && !takesWalkers(need, highestKm) && { ceiling: 0 }),
    // A larger need has dearer designs.
    budget:
      need.effort *
      (change.budget ?? BUDGETS.sampled) *
      (change.budget === BUDGETS.enumerated
        ? 1
        : Math.max(1, Math.min(family === 'star' ? 5 : 2, floor / 400))),
  };
}

/** Its counts are the numbers of its attempts. */
function slotLane(need: Need): Lane {
  checkTracks(need);
  return {
    ...laneOf(need, 'slots', { seeks: need.aim === 'fewest' ? 'fewest' : 'margin' }),
    floor: 1,
    ceiling: need.mostSatellites ?? LIMITS.satellites,
    budget: need.effort * SLOT_ATTEMPTS * LOOKS_PER_ATTEMPT,
  };
}

function patternFamilies({ families }: Need): Family[] {
  return families.filter((family) => family !== 'slots');
}

export function firstState(need: Need): NeedState {
  const slots = need.families.includes('slots') ? [slotLane(need)] : [];
  const { floor } = boundOf(need, need.highestKm);
  if (
    need.aim === 'fewest'
      ? floor > MOST_FLOOR && (need.mostSatellites ?? Infinity) > MOST_FLOOR
      : need.mostSatellites! > MOST_BUDGET
  ) {
    throw need.aim === 'fewest'
      ? badInput(
          `This need is too large to search: by area alone it takes ${Number.isFinite(floor) ? `over ${formatNumber(floor - 1)}` : 'endless'} satellites, and the search stops at ${formatNumber(MOST_FLOOR)}. Fly higher, lower the mask, widen the beam, or ask for a lower fold or margin.`,
        )
      : badInput(
          `is too large to search; give ${formatNumber(MOST_BUDGET)} or fewer.`,
          'search',
          'mostSatellites',
        );
  }
  if (need.aim === 'coverage') {
    const budget = BUDGETS.sampled / 4;
    return {
      stage: 'families',
      lanes: [
        ...patternFamilies(need).map((family) =>
          laneOf(need, family, { seeks: 'margin', ceiling: need.mostSatellites, budget }),
        ),
        ...slots,
      ],
    };
  }
  const isEnumerated = enumerates(need, { seeks: 'fewest' });
  const lanes = patternFamilies(need).map((family) =>
    laneOf(need, family, isEnumerated && family === 'walker' ? { budget: BUDGETS.enumerated } : {}),
  );
  return {
    stage: 'families',
    notice:
      isEnumerated &&
      lanes.some(({ isNarrow, floor: least, ceiling }) => isNarrow && ceiling >= least)
        ? `This need takes at least ${plural(floor, 'satellite')}, which is too many to try every pattern. The search will try the likeliest for a minute or two; more effort tries more.`
        : undefined,
    lanes: [...lanes, ...slots],
  };
}

/** The same winner with a wider margin, and what fewer planes or a lower altitude would cost. */
function tradeLanes(need: Need, { family, best }: Lane): Lane[] {
  if (family === 'slots') return [];
  const { satellites, planes } = best!;
  const side = { role: 'point', floor: satellites, budget: BUDGETS.side } as const;
  const growthAt = (km: number): number =>
    boundOf(need, km).floor / boundOf(need, need.highestKm).floor;
  const lowerKm = range(
    need.highestKm - need.lowestKm < 0.02 * need.highestKm ? 0 : LOWER_ALTITUDES,
  ).map((at) =>
    at
      ? Math.round(need.lowestKm + ((need.highestKm - need.lowestKm) * at) / LOWER_ALTITUDES)
      : need.lowestKm,
  );
  const ceiling = Math.min(need.mostSatellites ?? Infinity, 2 * satellites + 4);
  return [
    ...(enumerates(need, { seeks: 'margin' }) &&
    (family !== 'star' || satellites < MOST_POLISHED_STAR)
      ? [
          laneOf(need, family, {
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
          (mostPlanes) => laneOf(need, family, { ...side, mostPlanes, ceiling }),
        )),
    ...lowerKm
      .filter((km) => boundOf(need, km).floor <= MOST_FLOOR)
      .map((highestKm) =>
        laneOf(need, family, {
          ...side,
          highestKm,
          floor: Math.max(satellites, Math.floor(0.93 * satellites * growthAt(highestKm))),
          budget: 2 * BUDGETS.side,
        }),
      ),
  ];
}

/** The nearest miss of each family, and the search again with each limit lifted. */
function missLanes(need: Need): Lane[] {
  const seeks = need.goals.every(needsProof) ? 'margin' : 'share';
  const lifted: Partial<Lane>[] = [
    ...(need.mostPlanes < LIMITS.satellites ? [{ mostPlanes: LIMITS.satellites }] : []),
    ...(need.leastApproachKm ? [{ leastApproachKm: 0 }] : []),
  ];
  const budget = 2 * BUDGETS.side;
  return patternFamilies(need).flatMap((family) => [
    laneOf(need, family, { seeks, budget }),
    ...lifted.map((change) => laneOf(need, family, { role: 'relaxed', budget, ...change })),
    ...(need.mostSatellites && boundOf(need, need.highestKm).floor <= MOST_FLOOR
      ? [laneOf({ ...need, mostSatellites: undefined }, family, { role: 'relaxed', budget })]
      : []),
  ]);
}

/** What the leading pattern's family would take without the target's outlying land. */
function homeLanes(need: Need, winners: Lane[]): Lane[] {
  const home = homeNeed(need);
  const ranked = [...winners].sort((a, b) => a.best!.satellites - b.best!.satellites);
  const leader = ranked.find(({ family }) => family !== 'slots');
  if (!home || !leader) return [];
  const ceiling = ranked[0].best!.satellites - 1;
  return [laneOf(home, leader.family, { role: 'relaxed', isHomeOnly: true, ceiling })];
}

export function followUps(need: Need, lanes: Lane[]): Lane[] {
  if (need.aim === 'coverage') {
    if (lanes.some(({ best }) => best?.passes && best.merit >= 0)) return [];
    // A smaller design may yet cover everything. If none does, the widest margin is not the largest share.
    const ceiling = need.mostSatellites!;
    const isAmple = ceiling >= 2 * boundOf(need, need.highestKm).floor;
    return patternFamilies(need).flatMap((family) => [
      laneOf(need, family, {
        ceiling,
        budget: isAmple && family === 'walker' ? BUDGETS.enumerated : BUDGETS.sampled / 4,
      }),
      laneOf(need, family, { seeks: 'share', ceiling, budget: BUDGETS.sampled / 4 }),
    ]);
  }
  const winners = lanes.filter(({ best }) => best);
  return winners.length
    ? [...winners.flatMap((lane) => tradeLanes(need, lane)), ...homeLanes(need, winners)]
    : missLanes(need);
}
