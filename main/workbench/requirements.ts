import { partOf, type CallContext } from '../../app/basics/progress';
import { marginKmOf } from '../../app/coverage/margin';
import { withSites } from '../../app/coverage/serviceArea';
import {
  needsProof,
  settingsFor,
  type Requirement,
  type Verdict,
} from '../../app/requirements/requirements';
import type { Scenario } from '../../app/scenario/schema';
import type { Judged } from '../../app/search/chainState';
import { satelliteCount } from '../../app/shells/shells';
import { closestApproachOf, headlineOf } from '../../app/tables/coverage';
import { availabilityReachedBy } from '../numerics/coverage/weighted';
import { leastGapKmOf } from '../numerics/osculating/radialGaps';
import { activeShells } from '../numerics/shells/models';
import type { Engine } from './engine';

async function measure(
  engine: Engine,
  scenario: Scenario,
  requirement: Requirement,
  context: CallContext,
): Promise<number | undefined> {
  switch (requirement.kind) {
    case 'satellites':
      return satelliteCount(scenario);
    case 'separation':
      return closestApproachOf(activeShells(scenario));
    case 'radial-gap':
      return leastGapKmOf(scenario.shells);
    case 'coverage': {
      const result = await engine.coverage.get(
        { ...scenario, coverage: settingsFor(requirement, withSites(scenario)) },
        context,
      );
      return availabilityReachedBy(result, requirement.areaPct);
    }
  }
}

function marginOf(requirement: Requirement, measured: number): number {
  if (requirement.kind === 'satellites') return requirement.most - measured;
  return measured - (requirement.kind === 'coverage' ? requirement.timePct : requirement.leastKm);
}

export async function judgeRequirements(
  engine: Engine,
  scenario: Scenario,
  context: CallContext,
): Promise<Verdict[]> {
  const { requirements = [] } = scenario;
  const verdicts: Verdict[] = [];
  for (const [at, requirement] of requirements.entries()) {
    const measured = await measure(
      engine,
      scenario,
      requirement,
      partOf(context, at / requirements.length, (at + 1) / requirements.length),
    );
    const margin = measured === undefined ? undefined : marginOf(requirement, measured);
    const verdict: Verdict = { requirement, measured, margin, passes: (margin ?? 0) >= 0 };
    if (needsProof(requirement)) {
      const { leastMarginKm = 0 } = requirement;
      const design = { ...scenario, coverage: settingsFor(requirement, withSites(scenario)) };
      verdict.proof = await engine.prove(design, { signal: context.signal }, leastMarginKm);
      verdict.passes = (marginKmOf(verdict.proof) ?? -Infinity) >= leastMarginKm;
    }
    verdicts.push(verdict);
  }
  return verdicts;
}

/** A design's headline figures on its full grid, with its margin, and its verdicts. */
export async function assess(
  engine: Engine,
  scenario: Scenario,
  context: CallContext,
): Promise<Pick<Judged, 'figures' | 'verdicts' | 'passes'>> {
  const quiet = { signal: context.signal };
  const [coverage, margin] = await Promise.all([
    engine.coverage.get(scenario, context),
    engine.prove(scenario, quiet),
  ]);
  const verdicts = await judgeRequirements(engine, scenario, quiet);
  return {
    figures: headlineOf(coverage, activeShells(scenario), margin),
    verdicts,
    passes: verdicts.every(({ passes }) => passes),
  };
}
