import { analysisSettingsOf } from '../../app/analyses/registry';
import type { DesignCheck } from '../../app/api';
import { inWords } from '../../app/messages/message';
import type { Scenario } from '../../app/scenario/schema';
import { isChain } from '../../app/shells/chain';
import { shellName } from '../../app/shells/shells';
import { designProblems } from '../numerics/checkScenario';
import { cyclesInstead } from '../numerics/shells/chain';
import { collisionWarnings } from '../numerics/shells/collisions';
import { activeShells, orbitWarnings, shellFigures } from '../numerics/shells/models';
import { coverageWarnings, spanWarnings } from '../numerics/shells/sampling';

/** What a user should know before trusting a design or its results. */
export function designWarnings(scenario: Scenario, figures = activeShells(scenario)): string[] {
  return [
    ...coverageWarnings(
      scenario,
      figures.filter(({ enabled }) => enabled),
    ),
    ...collisionWarnings(scenario, figures, analysisSettingsOf(scenario).warnBelowKm),
    ...orbitWarnings(scenario),
  ].map(inWords);
}

export function checkDesign(scenario: Scenario): DesignCheck {
  const problems = designProblems(scenario);
  const isFeasible = (index: number): boolean =>
    !problems.some(({ path }) => path[0] === 'shells' && (path[1] ?? index) === index);
  const shells = scenario.shells.flatMap((shell, index) =>
    isFeasible(index)
      ? [shellFigures({ shell, index, name: shellName(shell, index) }, scenario.epoch)]
      : [],
  );
  const warnings = problems.length ? [] : designWarnings(scenario, shells);
  return {
    problems,
    shells,
    warnings,
    spanWarnings: warnings.length
      ? spanWarnings(
          scenario,
          shells.filter(({ enabled }) => enabled),
        ).map(inWords)
      : [],
    cycles: scenario.shells.map((shell, index) =>
      isFeasible(index) && isChain(shell) ? cyclesInstead(shell) : [],
    ),
  };
}
