import type { CoverageSettings } from '../../../app/coverage/settings';
import type { CoverageRequirement } from '../../../app/requirements/requirements';
import type { Shell } from '../../../app/shells/kinds';
import { marginRange, type MarginRange, type ProofRequest } from '../proof/prove';
import { ANY_EPOCH } from '../shells/resolved';
import type { Tick } from '../tick';

/** A coverage requirement, with the settings under which it is measured. */
export interface AreaRequirement extends CoverageRequirement {
  settings: CoverageSettings;
}

/** Bounds on the margin of some shells, and whether it reaches what a requirement asks. */
export function proofFor(
  shells: Shell[],
  { settings: coverage, leastMarginKm: leastKm = 0 }: AreaRequirement,
  tick: Tick,
  precision: ProofRequest['precision'] = 'verdict',
): MarginRange & { isMet: boolean } {
  const range = marginRange({ shells, epoch: ANY_EPOCH, coverage, leastKm, precision }, tick);
  return { ...range, isMet: range.atLeastKm >= leastKm };
}
