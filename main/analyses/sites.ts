import type { Sites, SiteService } from '../../app/analyses/sites';
import { badInput, under, type Problem } from '../../app/basics/errors';
import { fittedStepS, passScaleOf } from '../../app/coverage/step';
import { SiteFinder } from '../../app/network/siteFinder';
import type { Scenario } from '../../app/scenario/schema';
import { siteService, type SiteRequest } from '../numerics/passes/siteService';
import { activeShells } from '../numerics/shells/models';
import { samplingOf } from '../numerics/shells/sampling';
import { needsShell, shared, type Computation } from './computation';

const MOST_SITE_STEPS = 5_000_000;
/** Unless the user sets the step, it grows with the sites to stay within this. */
const USUAL_SITE_STEPS = 2_000_000;

const NO_SITES =
  'This scenario has no ground sites. Add a site by city name or from the map, or import a table of sites.';

export function needsSites(scenario: Scenario): string | undefined {
  return needsShell(scenario) ?? (scenario.sites?.length ? undefined : NO_SITES);
}

/** What is wrong with a setting that names a site. */
export function siteProblems({ sites = [] }: Scenario, key: string, reference: string): Problem[] {
  return reference ? under(['analysis', key], new SiteFinder(sites).problems(reference)) : [];
}

export const sites: Computation<Sites, SiteRequest, SiteService[]> = {
  refusal: needsSites,
  work: siteService,
  sampled: (result, scenario) => ({
    ...samplingOf(result, scenario.sites),
    whose: 'sites',
  }),
  async run({ scenario, settings: { siteHours, siteStepS } }, services) {
    const all = scenario.sites!;
    const affordableS = (3600 * siteHours * all.length) / USUAL_SITE_STEPS;
    const fittedS = fittedStepS(siteStepS, passScaleOf(activeShells(scenario), all));
    const stepS =
      scenario.analysis?.siteStepS ?? (fittedS < affordableS ? Math.ceil(affordableS) : fittedS);
    const steps = Math.ceil((3600 * siteHours) / stepS);
    if (steps * all.length > MOST_SITE_STEPS) {
      throw badInput(
        `gives too many time steps for ${all.length} sites; use ${Math.ceil((stepS * steps * all.length) / MOST_SITE_STEPS)} s or more.`,
        'analysis',
        'siteStepS',
      );
    }
    const requests = shared(all, services.threads).map((own) => ({
      design: scenario,
      sites: own,
      stepS,
      steps,
    }));
    const served = await services.inThreads(requests);
    return {
      kind: 'sites',
      stepS,
      steps,
      requiredFold: scenario.coverage.requiredFold,
      sites: served.flat(),
    };
  },
};
