import { needsProof } from '../../../app/requirements/requirements';
import type { Lane } from '../../../app/search/needState';
import type { Tick } from '../tick';
import { Enumeration } from './enumeration';
import { aimsOf, type Need } from './need';
import { searchSlots } from './slotLane';
import { Tournament } from './tournament';
import { Trial, type LaneResult, type LaneTask } from './trial';

/** Whether a lane enumerates its layouts. It can only where a hole rules one out. */
export function enumerates(need: Need, { seeks }: Pick<Lane, 'seeks'>): boolean {
  return seeks !== 'share' && aimsOf(need).some(needsProof);
}

export function searchLane({ need, lane, counts }: LaneTask, tick: Tick): LaneResult {
  if (lane.family === 'slots') return searchSlots({ need, lane, counts }, () => tick(0));
  const result: LaneResult = { work: 0, designs: 0, tried: [], unfinished: [] };
  const trial = new Trial(need, lane, counts[0], () => tick(result.tried.length / counts.length));
  const searcher = enumerates(need, lane) ? new Enumeration(trial) : new Tournament(trial);
  for (const count of counts) {
    const toBeat = (result.best ?? lane.best)?.merit;
    const { find, isComplete } =
      searcher instanceof Tournament
        ? { find: searcher.best(count), isComplete: false }
        : lane.seeks === 'fewest'
          ? searcher.first(count)
          : searcher.widest(count, toBeat);
    result.tried.push(count);
    if (!isComplete) result.unfinished.push(count);
    if (find && find.merit > (toBeat ?? -Infinity)) result.best = find;
    if ((find && lane.seeks === 'fewest') || lane.work + trial.work > lane.budget) break;
  }
  // Setting a task up is work too, so that a lane with nothing to try still ends.
  return { ...result, work: trial.work + 5000 + 200 * result.tried.length, designs: trial.designs };
}
