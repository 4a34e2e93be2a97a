import { formatPercent } from '../../app/basics/format';
import type { Margin } from '../../app/coverage/margin';
import { timeStepsOf } from '../../app/coverage/settings';
import type { CoverageResult } from '../../app/results';
import { availabilityReachedBy } from '../numerics/coverage/weighted';
import type { ProofRequest } from '../numerics/proof/prove';

/**
 * A proof holds each shell on its repeat orbit, while a window propagates the shell as it is given.
 * Only where the two differ can the window have a gap that the proof rules out. Where there is no proof, the window stands in for it.
 */
export function needsSample(margin: Margin, { coverage, leastKm = 0 }: ProofRequest): boolean {
  if (coverage.mode !== 'window') return false;
  if ('reason' in margin) return true;
  return Boolean(margin.assumesKeeping) && (margin.marginKm ?? -Infinity) >= Math.min(0, leastKm);
}

/** A gap that was seen overrules the proof. */
export function checkedAgainst(result: CoverageResult, margin: Margin): Margin {
  const { overall, settings } = result;
  if ('reason' in margin) {
    const worstAvailabilityPct = availabilityReachedBy(result, 100);
    return { ...margin, sampled: { ...timeStepsOf(settings), worstAvailabilityPct } };
  }
  if (overall.minFold >= settings.requiredFold) return margin;
  return {
    sawGap: true,
    reason: `The simulation saw gaps: availability is ${formatPercent(overall.availabilityPct)} %, with the satellites drifting from the orbits given. A proof assumes station keeping on the repeat orbit; use steady-state mode ("long-run") to evaluate the design with station keeping.`,
  };
}
