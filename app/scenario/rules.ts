import { problem, under, type Problem } from '../basics/errors';
import { formatNumber } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { coverageProblems } from '../coverage/rules';
import { settingsFor } from '../requirements/requirements';
import { satelliteCount, shellProblems } from '../shells/shells';
import type { Scenario } from './schema';

function requirementProblems(
  { requirements = [], coverage }: Scenario,
  satellites: number,
): Problem[] {
  return requirements.flatMap((requirement, at) => {
    if (requirement.kind !== 'coverage') return [];
    const settings = settingsFor(requirement, coverage);
    const { southDeg, northDeg } = settings.region;
    if (
      !coverageProblems(settings, satellites).length ||
      coverageProblems(coverage, satellites).length
    )
      return [];
    const message = `the band from ${southDeg}° to ${northDeg}° must run northward, hold a whole cell, and stay within the limits on cells.`;
    return problem(message, 'requirements', at, 'northDeg');
  });
}

/** What is wrong between the fields of a well-shaped scenario. */
export function scenarioProblems(scenario: Scenario): Problem[] {
  const satellites = satelliteCount(scenario);
  const tooMany =
    `hold ${formatNumber(satellites)} satellites and the limit is ` +
    `${formatNumber(LIMITS.satellites)}; lower a count or switch a shell off.`;
  return [
    ...scenario.shells.flatMap((shell, index) => under(['shells', index], shellProblems(shell))),
    ...(satellites > LIMITS.satellites
      ? problem(tooMany, 'shells')
      : under(['coverage'], coverageProblems(scenario.coverage, satellites))),
    ...requirementProblems(scenario, satellites),
  ];
}
