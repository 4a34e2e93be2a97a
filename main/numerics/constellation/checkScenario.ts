import { inputError, type Problem } from '../../../app/errors';
import { scenarioProblems, under } from '../../../app/scenario/rules';
import { scenarioSchema, type Scenario, type Shell } from '../../../app/scenario/schema';
import { validate } from '../../../app/validation';
import { targetProblems } from '../geography/target';
import { repeatOrbitProblems } from '../orbit/repeatOrbit';
import { cycleOf } from './designedShell';

function orbitProblems(shell: Shell): Problem[] {
  return shell.kind === 'chain' ? repeatOrbitProblems(cycleOf(shell)) : [];
}

/** Everything that stops a well-shaped scenario from flying. */
export function flightProblems(scenario: Scenario): Problem[] {
  return [
    ...scenarioProblems(scenario),
    ...under(['coverage', 'target'], targetProblems(scenario.coverage.target ?? {})),
    ...scenario.shells.flatMap((shell, index) => under(['shells', index], orbitProblems(shell))),
  ];
}

/** A scenario that can fly, with its defaults filled in. */
export function checkScenario(input: unknown): Scenario {
  const scenario = validate(scenarioSchema, input);
  const problems = flightProblems(scenario);
  if (problems.length) throw inputError(problems);
  return scenario;
}
