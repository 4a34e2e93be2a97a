import type { DesignCheck } from '../../app/api';
import type { Scenario } from '../../app/scenario/schema';
import { shellName } from '../../app/shells/shells';
import { flightProblems } from '../numerics/checkScenario';
import { flightWarnings, shellFigures } from '../numerics/shells/models';

export function checkDesign(scenario: Scenario): DesignCheck {
  const problems = flightProblems(scenario);
  const canFly = (index: number): boolean =>
    !problems.some(({ path }) => path[0] === 'shells' && (path[1] ?? index) === index);
  return {
    problems,
    shells: scenario.shells.flatMap((shell, index) =>
      canFly(index)
        ? [shellFigures({ shell, index, name: shellName(shell, index) }, scenario.epoch)]
        : [],
    ),
    warnings: problems.length ? [] : flightWarnings(scenario),
  };
}
