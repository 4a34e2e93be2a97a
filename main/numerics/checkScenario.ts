import { throwIfAny, under, type Problem } from '../../app/basics/errors';
import { validate } from '../../app/basics/validation';
import { scenarioProblems } from '../../app/scenario/rules';
import { scenarioSchema, type Scenario } from '../../app/scenario/schema';
import { kindOf, type Shell } from '../../app/shells/kinds';
import { serviceAreaProblems } from './geography/serviceArea';
import { modelOf } from './shells/models';

/** Until its own fields agree, a shell has no orbit to check. */
function orbitIsGiven(shell: Shell): boolean {
  return !kindOf(shell)
    .problems(shell)
    .some(({ path }) => path.at(-1) === 'inclinationDeg');
}

/** Everything that stops a well-shaped scenario from being propagated. */
export function designProblems(scenario: Scenario): Problem[] {
  return [
    ...scenarioProblems(scenario),
    ...under(['coverage', 'target'], serviceAreaProblems(scenario.coverage.target ?? {})),
    ...scenario.shells.flatMap((shell, index) =>
      orbitIsGiven(shell) ? under(['shells', index], modelOf(shell).problems(shell)) : [],
    ),
  ];
}

/** A scenario that can be propagated, with its defaults filled in. */
export function checkScenario(input: unknown): Scenario {
  const scenario = validate(scenarioSchema, input);
  throwIfAny(designProblems(scenario));
  return scenario;
}
