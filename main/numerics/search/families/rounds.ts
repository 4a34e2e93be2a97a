import { clamp, range, sum } from '../../../../app/basics/maths';
import { familyOf } from '../../../../app/scenario/searchSettings';
import type { FamilyState, FoundDesign, SubSearch } from '../../../../app/search/familyState';
import { BUDGETS } from './budgets';
import { nextCounts } from './counts';
import type { SubSearchResult, SubSearchTask } from './evaluator';
import { followUps } from './followUps';
import { homeMission, missionIgnoringArc, strictMission, type Mission } from './mission';
import { stageMissions } from './stageMissions';
import { enumerates } from './subSearch';
import { pooled } from './tournament/standings';

const WORK_PER_TASK = 2e6;

const TOURNAMENTS_AT_ONCE = 2;

const shellsOf = ({ tournament }: SubSearch): number => tournament?.shells ?? 1;

/** The best designs of the other sub-searches that have no more shells, the fewest satellites first. */
export function rivalsOf(search: SubSearch, all: SubSearch[]): FoundDesign[] {
  return all
    .filter(
      (other) => other !== search && other.role === 'rival' && shellsOf(other) <= shellsOf(search),
    )
    .flatMap(({ best }) => (best?.passes ? best : []))
    .sort(
      (a, b) => (search.seeks === 'fewest' ? a.satellites - b.satellites : 0) || b.merit - a.merit,
    );
}

function tournamentTasks(mission: Mission, search: SubSearch, all: SubSearch[]): SubSearchTask[] {
  if (search.tournament!.isDone) return [];
  const isAlike = ({ shells }: FoundDesign): boolean =>
    shells.every(
      (shell) => !shell.slots && (shellsOf(search) > 1 || familyOf(shell) === search.family),
    ) &&
    (shells.length === 1 || shellsOf(search) > 1) &&
    shells.length <= shellsOf(search);
  const leads =
    search.role === 'improved'
      ? [mission.start!]
      : search.role === 'point'
        ? []
        : rivalsOf(search, all)
            .filter(isAlike)
            .slice(0, 2)
            .map(({ shells }) => shells);
  return range(TOURNAMENTS_AT_ONCE).map((next) => ({
    mission: { ...mission, highestKm: search.highestKm, mostPlanes: search.mostPlanes },
    search,
    leads,
    counts: [search.tried.length + next],
  }));
}

/** The next round's tasks, each with the place of its sub-search. */
export function tasksOf(
  mission: Mission,
  { lanes }: FamilyState,
): (SubSearchTask & { place: number })[] {
  const all = lanes.flatMap((search, place) =>
    (search.tournament
      ? tournamentTasks(mission, search, lanes)
      : countTasks(mission, search, lanes)
    ).map((task) => ({ ...task, place })),
  );
  const turn = Math.min(...all.map(({ search }) => search.turn ?? 0));
  return all.filter(({ search }) => (search.turn ?? 0) === turn);
}

function liftedMission(mission: Mission, { isHomeOnly, ignoresArc, stage }: SubSearch): Mission {
  if (stage) return stageMissions(mission)[stage - 1] as Mission;
  if (isHomeOnly) return homeMission(mission)!;
  return ignoresArc ? missionIgnoringArc(mission) : mission;
}

function countTasks(given: Mission, own: SubSearch, all: SubSearch[]): SubSearchTask[] {
  const mission = own.isStrict ? strictMission(given) : given;
  // Every count of a Walker shell is tried in full, so those that cannot win are left out with no loss.
  const fewest =
    own.isStrict && own.family === 'walker' ? rivalsOf(own, all).at(0)?.satellites : undefined;
  const search = fewest ? { ...own, ceiling: Math.min(own.ceiling, fewest - 1) } : own;
  const { tried } = search;
  if (search.work >= search.budget) return [];
  if (search.family === 'slots') {
    const toBeat =
      own.turn && rivalsOf(own, all).find(({ shells }) => !shells[0].slots)?.satellites;
    return [0, 1].map((next) => ({ mission, search, toBeat, counts: [tried.length + next] }));
  }
  const perCount = tried.length ? search.work / tried.length : Infinity;
  const tasks =
    search.role !== 'rival' || (search.seeks !== 'fewest' && !tried.length)
      ? 1
      : search.budget >= BUDGETS.enumerated
        ? 6
        : 2;
  // Few counts split into planes that suit a star, and the rest cost nothing, so stars are tried in order.
  const isInOrder = search.family === 'star' && enumerates(mission, search);
  const most = search.best || (isInOrder && search.floor > 200) ? 32 : perCount < 2e4 ? 8 : 2;
  const counts = nextCounts(
    search,
    tasks * clamp(Math.floor(WORK_PER_TASK / perCount), 1, most),
    isInOrder ? 'in order' : enumerates(mission, search) ? 'ladder' : 'hasty',
  );
  return range(Math.min(tasks, counts.length)).map((task) => ({
    mission: liftedMission(mission, search),
    search,
    counts: counts.filter((_, at) => at % tasks === task),
  }));
}

/** The sub-searches with a round's results. */
export function merged(
  state: FamilyState,
  places: number[],
  results: SubSearchResult[],
): FamilyState {
  const subSearches = state.lanes.map((search, place) =>
    results
      .filter((_, at) => places[at] === place)
      .reduce(
        (
          before: SubSearch,
          { work, designs, tried, unfinished, best, remark, entrants = [] },
        ): SubSearch => ({
          ...before,
          ...(before.tournament && {
            tournament: {
              ...before.tournament,
              pool: pooled([...before.tournament.pool, ...entrants], {
                ...before,
                tournament: before.tournament,
              }),
            },
          }),
          remark: before.remark ?? remark,
          work: before.work + work,
          designs: before.designs + designs,
          tried: [...before.tried, ...tried],
          unfinished: [...before.unfinished, ...unfinished],
          best: best && best.merit > (before.best?.merit ?? -Infinity) ? best : before.best,
        }),
        search,
      ),
  );
  return { ...state, lanes: subSearches };
}

/** The state as it is, or at its next stage if this one has no more to try. */
export function advanced(mission: Mission, state: FamilyState): FamilyState {
  if (tasksOf(mission, state).length) return state;
  if (state.stage !== 'families') return { ...state, stage: 'done' };
  return {
    ...state,
    stage: 'follow-up',
    lanes: [...state.lanes, ...followUps(mission, state.lanes)],
  };
}

/** A rough share of the work that is done. A sub-search ends when its budget or its counts do. */
export function progressOfFamilies({ stage, lanes: subSearches }: FamilyState): number {
  const own =
    stage === 'families' ? subSearches : subSearches.filter(({ role }) => role !== 'rival');
  const shares = own.map((search) => {
    const { work, budget, floor, best, tried } = search;
    if (search.tournament) return search.tournament.isDone ? budget : Math.min(work, budget);
    if (search.family === 'slots') return work;
    const byCounts = !nextCounts(search, 1).length
      ? 1
      : best
        ? tried.filter((count) => count < best.satellites).length /
          Math.max(1, best.satellites - floor)
        : 0;
    return budget * Math.min(1, Math.max(work / budget, byCounts));
  });
  const share = sum(shares) / Math.max(1, sum(own.map(({ budget }) => budget)));
  return { families: 0.8 * share, 'follow-up': 0.8 + 0.2 * share, done: 1 }[stage];
}
