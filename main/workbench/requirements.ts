import { partOf, type CallContext } from '../../app/basics/progress';
import { settingsFor, type Requirement, type Verdict } from '../../app/requirements/requirements';
import type { Scenario } from '../../app/scenario/schema';
import { flyingDesigns, satelliteCount } from '../../app/shells/shells';
import { closestApproachOf } from '../../app/tables/coverage';
import { availabilityReachedBy } from '../numerics/coverage/weighted';
import { leastGapOf } from '../numerics/search/space';
import { flyingShells } from '../numerics/shells/models';
import { altitudeKmOf } from '../numerics/shells/patterns';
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
      return closestApproachOf(flyingShells(scenario));
    case 'radial-gap':
      return leastGapOf(flyingDesigns(scenario.shells).map(({ shell }) => altitudeKmOf(shell)));
    case 'coverage': {
      const result = await engine.coverage.get(
        { ...scenario, coverage: settingsFor(requirement, scenario.coverage) },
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
    verdicts.push({ requirement, measured, margin, passes: (margin ?? 0) >= 0 });
  }
  return verdicts;
}
