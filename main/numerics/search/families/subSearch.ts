import { needsProof } from '../../../../app/requirements/requirements';
import type { SubSearch } from '../../../../app/search/familyState';
import type { Tick } from '../../tick';
import { Enumeration } from './enumeration';
import { Evaluator, type SubSearchResult, type SubSearchTask } from './evaluator';
import { scoredOn, type Mission } from './mission';
import { searchSlots } from './slotSearch';
import { SuccessiveHalving } from './successiveHalving';
import { runTournament } from './tournament/tournament';

/** Whether a sub-search enumerates its layouts. It can only where a hole rules one out. */
export function enumerates(mission: Mission, { seeks }: Pick<SubSearch, 'seeks'>): boolean {
  return seeks !== 'share' && scoredOn(mission).some(needsProof);
}

export function runSubSearch(task: SubSearchTask, tick: Tick): SubSearchResult {
  const { mission, search, counts } = task;
  if (search.tournament) return runTournament(task, tick);
  if (search.family === 'slots') return searchSlots(task, () => tick(0));
  const result: SubSearchResult = { work: 0, designs: 0, tried: [], unfinished: [] };
  const evaluator = new Evaluator(mission, search, counts[0], () =>
    tick(result.tried.length / counts.length),
  );
  const searcher = enumerates(mission, search)
    ? new Enumeration(evaluator)
    : new SuccessiveHalving(evaluator);
  for (const count of counts) {
    const toBeat = (result.best ?? search.best)?.merit;
    const { find, isComplete } =
      searcher instanceof SuccessiveHalving
        ? { find: searcher.best(count), isComplete: false }
        : search.seeks === 'fewest'
          ? searcher.first(count)
          : searcher.widest(count, toBeat);
    result.tried.push(count);
    if (!isComplete) result.unfinished.push(count);
    if (find && find.merit > (toBeat ?? -Infinity)) result.best = find;
    if ((find && search.seeks === 'fewest') || search.work + evaluator.work > search.budget) break;
  }
  // Setting a task up is work too, so that a sub-search with nothing to try still ends.
  return {
    ...result,
    work: evaluator.work + 5000 + 200 * result.tried.length,
    designs: evaluator.designs,
  };
}
