import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { modulo, range } from '../../../../app/basics/maths';
import type { Candidate } from '../../../../app/search/chainState';
import type { Chain } from '../../../../app/shells/chain';
import type { Tick } from '../../tick';
import { safestCounts } from './limits';
import { Moves } from './moves';
import { binsOf, FINE_BINS_PER_COARSE, type Fineness } from './samples';
import { Scorer, type ChainProblem } from './scorer';
import { totalOf } from './space';

/** One thread's share of a round. It depends on nothing else, so the thread count changes nothing. */
export interface Island {
  problem: ChainProblem;
  /** Counts through all islands of all rounds, and seeds this one. */
  number: number;
  /** The design to improve. Without one, the island starts from the best of many leaps. */
  from?: Chain[];
  /** The satellites in the best design that passes so far. */
  fewestPassing?: number;
}

export interface IslandResult {
  found: Candidate[];
  tried: number;
}

const STEPS = 48;
const LEAPS = 28;

const better = (a: Candidate, b: Candidate): Candidate => (b.cost < a.cost ? b : a);

/** The best of moving one chain's node by each of these numbers of bins. */
function scanNode(
  scorer: Scorer,
  from: Candidate,
  place: number,
  fineness: Fineness,
  shifts?: number[],
): Candidate {
  const { chains } = from;
  const { bins, binDeg } = binsOf(chains, fineness);
  const own = Math.round(chains[place].nodeLongitudeDeg / binDeg);
  const ownBins = Math.round(360 / chains[place].revolutions / binDeg) || bins;
  return (shifts ?? range(ownBins))
    .map((shift) => Number((modulo(own + shift, bins) * binDeg).toFixed(6)))
    .map((nodeLongitudeDeg) =>
      scorer.score(chains.with(place, { ...chains[place], nodeLongitudeDeg }), fineness),
    )
    .reduce(better, from);
}

/** Scores a design on the fine samples, and slides its nodes while that helps. */
function polished(
  scorer: Scorer,
  chains: Chain[],
  movesNodes: boolean,
  tick: () => void,
): Candidate {
  let best = scorer.score(chains, 'fine');
  const shifts = range(2 * FINE_BINS_PER_COARSE + 1).map((at) => at - FINE_BINS_PER_COARSE);
  for (let before = Infinity; movesNodes && best.cost < before;) {
    before = best.cost;
    for (const place of chains.keys()) {
      tick();
      best = scanNode(scorer, best, place, 'fine', shifts);
    }
  }
  return best;
}

export function searchIsland(
  { problem, number, from, fewestPassing }: Island,
  tick: Tick,
): IslandResult {
  const { space } = problem;
  let done = 0;
  const scorer = new Scorer(problem, () => tick(done));
  if (space.aim === 'safety') {
    const tried = space.start.length * (2 * space.countRange + 1);
    return {
      found: [{ chains: safestCounts(space, tick), cost: 0, sampledAreaPct: 0, passes: true }],
      tried,
    };
  }
  const generator = xoroshiro128plus(space.seed);
  for (let island = 0; island <= number; island++) generator.jump();
  const moves = new Moves(space, () => uniformFloat64(generator));
  const movesNodes = moves.varies('offsets');
  const changesShape = space.vary.some((variable) => variable !== 'offsets');
  const seeksFewest = space.aim === 'fewest';

  // Seeking the fewest is seeking a pass within a budget a little under the best so far.
  const under = (total: number): number =>
    Math.min(total - 1, Math.floor(total * (1 - moves.pick([0, 0.003, 0.01, 0.03, 0.1, 0.25]))));
  const growing = Math.min(
    space.budget,
    Math.ceil(totalOf(from ?? space.start) * moves.pick([1.05, 1.2, 1.6, 3])),
  );
  let budget = !seeksFewest ? space.budget : fewestPassing ? under(fewestPassing) : growing;

  const steps = changesShape ? STEPS : 4 * space.start.length;
  const found: Candidate[] = [];
  let current = scorer.score(from ? moves.repaired(from, budget, seeksFewest) : moves.leap(budget));
  for (let step = 0; step < steps; step++) {
    tick((done = step / steps));
    if (seeksFewest && current.passes) {
      found.unshift(current);
      budget = under(totalOf(current.chains));
      current = scorer.score(moves.repaired(current.chains, budget, true));
    }
    const isLeaping = changesShape && !from && step < LEAPS && !found.length;
    if (
      movesNodes &&
      !isLeaping &&
      (!changesShape || (current.chains.length > 1 && moves.random() < 0.25) || step === steps - 1)
    ) {
      current = scanNode(scorer, current, step % current.chains.length, 'coarse');
    } else {
      current = better(
        current,
        scorer.score(isLeaping ? moves.leap(budget) : moves.nudge(current.chains, budget)),
      );
    }
  }
  return {
    found: [polished(scorer, current.chains, movesNodes, () => tick(1)), ...found.slice(0, 2)],
    tried: scorer.tried,
  };
}
