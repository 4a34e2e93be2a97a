import type { DesignCheck } from '../../app/api';
import type { ShellFigures } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { flightProblems } from '../numerics/constellation/checkScenario';
import { shellFigures } from '../numerics/constellation/shellFigures';
import { elementWarnings } from '../numerics/elements/elementsShell';

export function flyingShells({ shells }: Pick<Scenario, 'shells'>): ShellFigures[] {
  return shells.flatMap((shell, index) => (shell.enabled ? [shellFigures(shell, index)] : []));
}

export function checkDesign(scenario: Scenario): DesignCheck {
  const problems = flightProblems(scenario);
  const canFly = (index: number): boolean =>
    !problems.some(({ path }) => path[0] === 'shells' && (path[1] ?? index) === index);
  return {
    problems,
    shells: scenario.shells.flatMap((shell, index) =>
      canFly(index) ? [shellFigures(shell, index)] : [],
    ),
    warnings: problems.length ? [] : elementWarnings(scenario),
  };
}
