import { range, sum } from '../../../app/basics/integers';
import type { Lane, NeedState } from '../../../app/search/needState';
import { nextCounts } from './counts';
import { enumerates } from './laneWork';
import { homeNeed, type Need } from './need';
import { BUDGETS, followUps } from './plan';
import type { LaneResult, LaneTask } from './trial';

const WORK_PER_TASK = 2e6;

/** The next round's tasks, each with the place of its lane. */
export function tasksOf(need: Need, { lanes }: NeedState): (LaneTask & { place: number })[] {
  return lanes.flatMap((lane, place) => {
    const { tried } = lane;
    if (lane.work >= lane.budget) return [];
    if (lane.family === 'slots')
      return [0, 1].map((next) => ({ need, lane, place, counts: [tried.length + next] }));
    const perCount = tried.length ? lane.work / tried.length : Infinity;
    const tasks =
      lane.role !== 'rival' || (lane.seeks !== 'fewest' && !tried.length)
        ? 1
        : lane.budget >= BUDGETS.enumerated
          ? 6
          : 2;
    // Few counts split into planes that suit a star, and the rest cost nothing, so stars are tried in order.
    const isInOrder = lane.family === 'star' && enumerates(need, lane);
    const most = lane.best || (isInOrder && lane.floor > 200) ? 32 : perCount < 2e4 ? 8 : 2;
    const counts = nextCounts(
      lane,
      tasks * Math.max(1, Math.min(most, Math.floor(WORK_PER_TASK / perCount))),
      isInOrder ? 'in order' : enumerates(need, lane) ? 'ladder' : 'hasty',
    );
    return range(Math.min(tasks, counts.length)).map((task) => ({
      need: lane.isHomeOnly ? homeNeed(need)! : need,
      lane,
      place,
      counts: counts.filter((_, at) => at % tasks === task),
    }));
  });
}

export function afterNeedRound(
  need: Need,
  state: NeedState,
  places: number[],
  results: LaneResult[],
): NeedState {
  const lanes = state.lanes.map((lane, place) =>
    results
      .filter((_, at) => places[at] === place)
      .reduce(
        (before: Lane, { work, designs, tried, unfinished, best, remark }): Lane => ({
          ...before,
          remark: before.remark ?? remark,
          work: before.work + work,
          designs: before.designs + designs,
          tried: [...before.tried, ...tried],
          unfinished: [...before.unfinished, ...unfinished],
          best: best && best.merit > (before.best?.merit ?? -Infinity) ? best : before.best,
        }),
        lane,
      ),
  );
  const next = { ...state, lanes };
  if (tasksOf(need, next).length) return next;
  if (state.stage !== 'families') return { ...next, stage: 'done' };
  return { ...next, stage: 'follow-up', lanes: [...lanes, ...followUps(need, lanes)] };
}

/** A rough share of the work that is done. A lane ends when its budget or its counts do. */
export function progressOfNeed({ stage, lanes }: NeedState): number {
  const own = stage === 'families' ? lanes : lanes.filter(({ role }) => role !== 'rival');
  const shares = own.map((lane) => {
    const { work, budget, floor, best, tried } = lane;
    if (lane.family === 'slots') return work;
    const byCounts = !nextCounts(lane, 1).length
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
