import { inputError, under, type Problem } from '../../app/basics/errors';
import { validate } from '../../app/basics/validation';
import { scenarioProblems } from '../../app/scenario/rules';
import { scenarioSchema, type Scenario } from '../../app/scenario/schema';
import { targetProblems } from './geography/target';
import { modelOf } from './shells/models';

/** Everything that stops a well-shaped scenario from flying. */
export function flightProblems(scenario: Scenario): Problem[] {
  return [
    ...scenarioProblems(scenario),
    ...under(['coverage', 'target'], targetProblems(scenario.coverage.target ?? {})),
    ...scenario.shells.flatMap((shell, index) =>
      under(['shells', index], modelOf(shell).problems(shell)),
    ),
  ];
}

/** A scenario that can fly, with its defaults filled in. */
export function checkScenario(input: unknown): Scenario {
  const scenario = validate(scenarioSchema, input);
  const problems = flightProblems(scenario);
  if (problems.length) throw inputError(problems);
  return scenario;
}
