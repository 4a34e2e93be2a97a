import { formatPercent } from '../../app/basics/format';
import type { Margin } from '../../app/coverage/margin';
import type { CoverageResult } from '../../app/results';
import type { ProofRequest } from '../numerics/proof/prove';

/**
 * A proof holds each shell on its repeat orbit, while a window propagates the shell as it is given.
 * Only where the two differ can the window have a gap that the proof rules out.
 */
export function maySeeGap(margin: Margin, { coverage, leastKm = 0 }: ProofRequest): boolean {
  return (
    coverage.mode === 'window' &&
    'holds' in margin &&
    Boolean(margin.assumesKeeping) &&
    (margin.marginKm ?? -Infinity) >= Math.min(0, leastKm)
  );
}

/** A gap that was seen overrules the proof. */
export function checkedAgainst({ overall, settings }: CoverageResult, margin: Margin): Margin {
  if (overall.minFold >= settings.requiredFold) return margin;
  return {
    sawGap: true,
    reason: `The simulation saw gaps: availability is ${formatPercent(overall.availabilityPct)} %, with the satellites drifting from the orbits given. A proof assumes station keeping on the repeat orbit; use long-run mode to judge the design with it.`,
  };
}
