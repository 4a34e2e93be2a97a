import { LIMITS } from '../../../../../app/basics/limits';
import { clamp, range } from '../../../../../app/basics/maths';
import { inWords, message, refusal } from '../../../../../app/messages/message';
import { needsProof } from '../../../../../app/requirements/requirements';
import type { Family } from '../../../../../app/scenario/searchSettings';
import type { SubSearch } from '../../../../../app/search/familyState';
import type { Mission } from '../mission';
import { longitudesOf } from '../samplePoints';
import { hasRoomFor } from './designs';
import { scaleOf } from './tournament';

/** A mission whose first guess is over this is refused. */
const MOST_GUESS = 30_000;
/** With no limit on satellites, a tournament gives up at this many times the first guess. */
const CEILING_RATIO = 12;
/** The work of a Walker shell's tournaments for each satellite of the first guess, and its least and most. A country is to be quick. */
const BUDGET = { each: 3e5, least: 3.6e7, leastAllRound: 1e8, most: 1.4e8 };
/** Of that work. */
const SHARES = { walker: 1, star: 0.15, chain: 0.15, mix: 1.2, polish: 0.3 };

/** Tournaments come after the searches that give them their first designs. */
export const FIRST_TOURNAMENT_TURN = 2;

/** A mission's tournaments: one for each family where no other search serves, one for each further shell, and one for the shells to improve. */
export function tournamentsOf(mission: Mission): SubSearch[] {
  const { aim, mostSatellites, isOfCoverage, needsAnalysis, start } = mission;
  const patterns = mission.families.filter((family) => family !== 'slots');
  const allowsGaps = aim === 'coverage' || !mission.requirements.every(needsProof);
  const isPolished = isOfCoverage && (needsAnalysis || (allowsGaps && patterns.includes('walker')));
  if (!patterns.length || (isOfCoverage && !isPolished && mission.mostShells === 1 && !start))
    return [];
  const { satellites } = scaleOf(mission);
  if (!isOfCoverage && Math.min(satellites, mostSatellites ?? Infinity) > MOST_GUESS)
    throw refusal([], 'mission-too-large', satellites / 2, MOST_GUESS / 2);
  const isAllRound = longitudesOf(mission.coverage).widthDeg >= 360;
  const work =
    mission.effort *
    (isAllRound
      ? clamp(BUDGET.each * satellites, BUDGET.leastAllRound, BUDGET.most)
      : clamp((BUDGET.each * satellites) / 4, BUDGET.least, BUDGET.most));
  const tournament = (family: Family, shells: number, share: number, turn: number): SubSearch => ({
    family,
    seeks: aim === 'fewest' ? 'fewest' : 'share',
    role: 'rival',
    turn: FIRST_TOURNAMENT_TURN + turn,
    tournament: {
      shells,
      pool: [],
      bar: 0,
      stride: 0.004,
      misses: 0,
      rounds: 0,
      idle: 0,
      isDone: false,
    },
    highestKm: mission.highestKm,
    mostPlanes: mission.mostPlanes,
    leastApproachKm: mission.leastApproachKm,
    isNarrow: false,
    floor: 1,
    ceiling: Math.min(
      mostSatellites ?? Math.ceil(CEILING_RATIO * satellites + 20),
      LIMITS.satellites,
    ),
    budget: share * work,
    work: 0,
    designs: 0,
    tried: [],
    unfinished: [],
  });
  const [first] = patterns;
  const singles = isOfCoverage
    ? isPolished
      ? [tournament(first, 1, SHARES.polish, 0)]
      : []
    : patterns.map((family) =>
        family === first ? tournament(family, 1, 1, 0) : tournament(family, 1, SHARES[family], 1),
      );
  const mixes = range(mission.mostShells - 1).map((at) => {
    const own = tournament(
      first,
      at + 2,
      (isOfCoverage ? SHARES.polish : SHARES.mix) / (1 + at),
      2 + at,
    );
    if (hasRoomFor(at + 2, mission)) return own;
    const remark = inWords(message('no-room-for-shells', at + 2, mission.leastGapKm));
    return { ...own, remark, tournament: { ...own.tournament!, isDone: true } };
  });
  const improved = start?.length
    ? [{ ...tournament(first, start.length, 0.5, 1), role: 'improved' as const }]
    : [];
  return [...singles, ...improved, ...mixes];
}
