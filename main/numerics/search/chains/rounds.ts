import { range, sum } from '../../../../app/basics/maths';
import type { ChainState } from '../../../../app/search/chainState';
import type { Island, IslandResult } from './island';
import type { ChainProblem } from './scorer';
import { totalOf } from './space';

const ISLANDS = 4;
const LEADERS_KEPT = 12;

/** Early rounds mostly explore from fresh leaps; later ones mostly improve the leaders. */
export function islandsOf(problem: ChainProblem, { round, rounds, leaders }: ChainState): Island[] {
  const { aim, start } = problem.space;
  const fewestPassing = leaders[0]?.passes ? totalOf(leaders[0].chains) : undefined;
  const improvers = round < rounds / 2 ? 1 : ISLANDS - 1;
  return range(aim === 'safety' ? 1 : ISLANDS).map((at) => ({
    problem,
    number: round * ISLANDS + at,
    from: at < improvers ? (leaders[at]?.chains ?? start) : undefined,
    fewestPassing,
  }));
}

export function afterRound(state: ChainState, results: IslandResult[]): ChainState {
  const ranked = [...state.leaders, ...results.flatMap(({ found }) => found)].sort(
    (a, b) => a.cost - b.cost,
  );
  // Designs of equal cost are mostly one design turned about the Earth's axis.
  const leaders = ranked
    .filter(({ cost }, at) => at === 0 || cost - ranked[at - 1].cost > 1e-9)
    .slice(0, LEADERS_KEPT);
  return {
    ...state,
    round: state.round + 1,
    // Nothing beats a design that passes and covers everything.
    rounds: leaders[0].cost === 0 ? state.round + 1 : state.rounds,
    tried: state.tried + sum(results.map(({ tried }) => tried)),
    leaders,
  };
}
