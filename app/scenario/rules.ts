import { unhandledBy } from '../access';
import { problem, under, type Problem } from '../basics/errors';
import { formatNumber } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { coverageProblems } from '../coverage/rules';
import { bandProblems, hasParts, serviceSitesOf, withSites } from '../coverage/serviceArea';
import { problemAt } from '../messages/message';
import { demandProblems, routeProblems } from '../network/settings';
import { siteIdProblems } from '../network/siteFinder';
import { radioProblems } from '../radio/settings';
import { settingsFor } from '../requirements/requirements';
import { satelliteCount, shellProblems } from '../shells/shells';
import type { Scenario } from './schema';

function requirementProblems(scenario: Scenario, satellites: number): Problem[] {
  const [{ requirements = [] }, coverage] = [scenario, withSites(scenario)];
  return requirements.flatMap((requirement, at) => {
    if (requirement.kind !== 'coverage') return [];
    const wrong = (key: string, message: string): Problem[] =>
      problem(message, 'requirements', at, key);
    if (requirement.failedPct && requirement.timePct === 100)
      return wrong(
        'timePct',
        'cannot be 100 with failed satellites, as all those over a point may have failed; use a share such as 99.9.',
      );
    const settings = settingsFor(requirement, coverage);
    const { southDeg, northDeg } = settings.region;
    if (serviceSitesOf(settings)?.length === 0 && !serviceSiteProblems(scenario).length)
      return wrong('northDeg', 'no site of the service area lies between its latitudes.');
    if (
      !coverageProblems(settings, satellites).length ||
      coverageProblems(coverage, satellites).length
    )
      return [];
    const message = `the band from ${southDeg}° to ${northDeg}° must run northward, hold a whole cell, and stay within the limits on cells.`;
    return wrong('northDeg', message);
  });
}

function serviceSiteProblems(scenario: Scenario): Problem[] {
  const { target = {} } = scenario.coverage;
  if (!target.sites) return [];
  const at = ['coverage', 'target', 'sites'];
  if (hasParts(target) || target.weight === 'population')
    return problem(
      'cannot be combined with bands, countries, areas or weighting by population; choose one kind of service area.',
      ...at,
    );
  return serviceSitesOf(withSites(scenario))!.length
    ? []
    : problem('the service area is the sites, and there are none; add one to "sites".', ...at);
}

/** What is wrong between the fields of a well-shaped scenario. */
export function scenarioProblems(scenario: Scenario): Problem[] {
  const satellites = satelliteCount(scenario);
  const unhandled = scenario.coverage.mode === 'long-run' && unhandledBy('steady-state', scenario);
  const tooMany =
    `hold ${formatNumber(satellites)} satellites and the limit is ` +
    `${formatNumber(LIMITS.satellites)}; lower a count or switch a shell off.`;
  return [
    ...scenario.shells.flatMap((shell, index) => under(['shells', index], shellProblems(shell))),
    ...(satellites > LIMITS.satellites
      ? problem(tooMany, 'shells')
      : under(['coverage'], coverageProblems(scenario.coverage, satellites))),
    ...under(['coverage', 'target'], bandProblems(scenario.coverage.target)),
    ...(unhandled ? problemAt(unhandled.path, 'constraint-needs-steps', unhandled.name) : []),
    ...serviceSiteProblems(scenario),
    ...siteIdProblems(scenario.sites),
    ...routeProblems(scenario),
    ...demandProblems(scenario),
    ...radioProblems(scenario.radio),
    ...requirementProblems(scenario, satellites),
  ];
}
