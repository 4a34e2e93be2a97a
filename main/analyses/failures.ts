import { dopFigures, type Dop } from '../../app/analyses/dopResults';
import type { Failures } from '../../app/analyses/failures';
import { likelyMissions } from '../../app/requirements/missions';
import type { Scenario } from '../../app/scenario/schema';
import { mapOf } from '../numerics/coverage/map';
import { availabilityReachedBy } from '../numerics/coverage/weighted';
import { needsShell, type Computation, type StudyServices } from './computation';

async function dopWith(
  scenario: Scenario,
  failedPct: number,
  services: Pick<StudyServices, 'analyse'>,
): Promise<Failures['dop']> {
  const withFailed = (pct: number): Promise<Dop> =>
    services.analyse({ ...scenario, analysis: { ...scenario.analysis, failedPct: pct } }, 'dop');
  const [intact, failed] = [await withFailed(0), await withFailed(failedPct)];
  const { pdopLimit, percentile } = intact;
  return {
    pdopLimit,
    percentile,
    intact: dopFigures(intact).pdop,
    failed: dopFigures(failed).pdop,
  };
}

export const failures: Computation<Failures> = {
  refusal: needsShell,
  async run({ scenario, settings: { failedPct } }, services) {
    const result = await services.coverage({
      ...scenario,
      coverage: { ...scenario.coverage, failedPct },
    });
    return {
      kind: 'failures',
      failedPct,
      map: mapOf(result, 'availabilityPct'),
      timeByFold: result.timeByFold!,
      worstPct: availabilityReachedBy(result, 100),
      dop: likelyMissions(scenario).includes('dop')
        ? await dopWith(scenario, failedPct, services.quiet())
        : undefined,
    };
  },
};
