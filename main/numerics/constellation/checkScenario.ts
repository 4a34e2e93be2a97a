import { inputError, type Problem } from '../../../app/errors';
import { epochMsOf } from '../../../app/scenario/elementSet';
import { scenarioProblems, under } from '../../../app/scenario/rules';
import { scenarioSchema, type Scenario, type Shell } from '../../../app/scenario/schema';
import { validate } from '../../../app/validation';
import { targetProblems } from '../geography/target';
import { repeatOrbitProblems } from '../orbit/repeatOrbit';
import { cycleOf } from './designedShell';

export function orbitProblems(shell: Shell): Problem[] {
  if (shell.kind !== 'elements')
    return shell.kind === 'chain' ? repeatOrbitProblems(cycleOf(shell)) : [];
  const canFly = (record: string): boolean => {
    const [, epoch, revolutionsPerDay, eccentricity] = record.split(',', 4);
    const isOrbit =
      Number(revolutionsPerDay) > 0.01 &&
      Number(revolutionsPerDay) < 18 &&
      Number(eccentricity) >= 0 &&
      Number(eccentricity) < 1;
    return isOrbit && !Number.isNaN(epochMsOf({ epoch }));
  };
  const at = shell.records.findIndex((record) => !canFly(record));
  return at < 0
    ? []
    : [
        {
          path: ['records', at],
          message: 'its epoch, mean motion or eccentricity is not that of an Earth orbit.',
        },
      ];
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
