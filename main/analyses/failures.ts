import type { Failures } from '../../app/analyses/failures';
import { mapOf } from '../numerics/coverage/map';
import { availabilityReachedBy } from '../numerics/coverage/weighted';
import { needsShell, type Computation } from './computation';

export const failures: Computation<Failures> = {
  refusal: needsShell,
  async run({ scenario, settings: { failedPct } }, { coverage }) {
    const result = await coverage({ ...scenario, coverage: { ...scenario.coverage, failedPct } });
    return {
      kind: 'failures',
      failedPct,
      map: mapOf(result, 'availabilityPct'),
      timeByFold: result.timeByFold!,
      worstPct: availabilityReachedBy(result, 100),
    };
  },
};
