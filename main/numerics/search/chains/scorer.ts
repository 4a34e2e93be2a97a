import { sum } from '../../../../app/basics/maths';
import { memo } from '../../../../app/basics/memo';
import {
  alwaysEverywhere,
  needsProof,
  type CoverageRequirement,
} from '../../../../app/requirements/requirements';
import type { Candidate } from '../../../../app/search/chainState';
import type { Chain } from '../../../../app/shells/chain';
import type { Shell } from '../../../../app/shells/kinds';
import { groupsOf, type Group } from '../../coverage/steady-state/groups';
import { steadyStateProblems } from '../../coverage/steady-state/refusals';
import { ANY_EPOCH } from '../../shells/resolved';
import type { Tick } from '../../tick';
import { proofFor } from '../verdicts';
import { violationOf } from './limits';
import { Sampler } from './sampler';
import type { Fineness, SampledArea } from './samples';
import { totalOf, type Space } from './space';

export interface ChainProblem {
  space: Space;
  /** The scenario's own ground, whose always-covered share is the objective "coverage". */
  ground: SampledArea;
  requirements: { requirement: CoverageRequirement; ground: SampledArea }[];
  /** The shells in the order of deployment. A chain is its place among the chains, and any other shell −1 less its place among those. */
  order: number[];
}

// Costs come in tiers: any design inside the limits beats any outside, and any that passes beats any that fails.
const FAILS = 1e3;
const OUTSIDE_LIMITS = 1e6;
const IMPOSSIBLE = 1e12;

export class Scorer {
  tried = 0;
  private readonly own: Sampler;
  private readonly requirements: { requirement: CoverageRequirement; sampler: Sampler }[];
  private readonly lastShape = memo<{ violation: number }>(1);

  constructor(
    private readonly problem: ChainProblem,
    private readonly tick: Tick,
  ) {
    const { ground, requirements } = problem;
    const sameRegion = (other: SampledArea): boolean =>
      JSON.stringify(other.settings.region) === JSON.stringify(ground.settings.region);
    this.own = new Sampler(ground);
    this.requirements = requirements.map(({ requirement, ground: own }) => ({
      requirement,
      sampler: sameRegion(own) && !requirement.byStage ? this.own : new Sampler(own),
    }));
  }

  /** A design in which the coarse samples find no fault is looked at again on the fine ones. */
  score(chains: Chain[], fineness: Fineness = 'coarse'): Candidate {
    this.tried++;
    const violation = this.violation(chains);
    if (violation === IMPOSSIBLE)
      return { chains, cost: IMPOSSIBLE, sampledAreaPct: 0, passes: false };
    const first = this.judge(chains, violation, fineness);
    const looksPerfect = first.passes && (this.problem.space.aim === 'fewest' || first.cost === 0);
    return looksPerfect && fineness === 'coarse' ? this.judge(chains, violation, 'fine') : first;
  }

  /** The shells that are in place by a stage, or all. A chain that the search adds comes last. */
  private shellsBy(chains: Chain[], stage?: number): Shell[] {
    const { order, space } = this.problem;
    if (!stage) return [...chains, ...space.fixed];
    return [...new Set([...order, ...chains.keys()])]
      .flatMap((place) => (place < 0 ? space.fixed[-1 - place] : (chains[place] ?? [])))
      .slice(0, stage);
  }

  private judge(chains: Chain[], violation: number, fineness: Fineness): Candidate {
    const { space, ground } = this.problem;
    const groupsBy = (stage?: number): Group[] =>
      groupsOf(this.shellsBy(chains, stage), ANY_EPOCH, ground.settings.orbits);
    const groups = groupsBy();
    const uncovered = this.own.shortfall(
      groups,
      fineness,
      alwaysEverywhere(ground.settings.requiredFold),
    );
    const misses = this.requirements.map(({ requirement, sampler }) => {
      const shortfall = sampler.shortfall(
        requirement.byStage ? groupsBy(requirement.byStage) : groups,
        fineness,
        requirement,
      );
      const excess = shortfall.areaPct - (100 - requirement.areaPct);
      return excess > 0 ? excess + shortfall.timePct : 0;
    });
    const miss =
      sum(misses) || (fineness === 'fine' && !violation ? this.unprovedKm(chains) / 1000 : 0);
    const aimed =
      space.aim === 'fewest' ? totalOf(chains) / 1e4 : uncovered.areaPct + uncovered.timePct;
    const cost = violation ? OUTSIDE_LIMITS * (1 + violation) + miss : miss ? FAILS + miss : aimed;
    return {
      chains,
      cost,
      sampledAreaPct: Math.max(0, 100 - uncovered.areaPct),
      passes: !violation && !miss,
    };
  }

  /** No sample can pass "always, everywhere", so this is how far the proof falls short of it. */
  private unprovedKm(chains: Chain[]): number {
    return sum(
      this.problem.requirements.map(({ requirement, ground }) => {
        if (!needsProof(requirement)) return 0;
        const { isMet, atMostKm } = proofFor(
          this.shellsBy(chains, requirement.byStage),
          { ...requirement, settings: ground.settings },
          this.tick,
        );
        return isMet ? 0 : Math.max(0.01, (requirement.leastMarginKm ?? 0) - atMostKm);
      }),
    );
  }

  /** Node longitudes change no limit, so a scan over them checks once. */
  private violation(chains: Chain[]): number {
    const { space } = this.problem;
    const shape = chains.map((chain) => ({ ...chain, nodeLongitudeDeg: 0 }));
    return this.lastShape(shape, () => {
      const isLocked = steadyStateProblems([...chains, ...space.fixed]).length > 0;
      return { violation: isLocked ? IMPOSSIBLE : violationOf(chains, space) };
    }).violation;
  }
}
