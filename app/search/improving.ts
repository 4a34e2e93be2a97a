import { guideOf } from '../requirements/guides';
import type { Scenario } from '../scenario/schema';
import { activeChains } from '../shells/shells';

/** Whether a scenario asks for coverage alone, and for no revisit, DOP or demand. */
export function asksForCoverage({ search, requirements = [], coverage }: Scenario): boolean {
  return (
    search?.aim !== 'revisit' &&
    requirements.every((one) => one.kind === 'coverage' || !guideOf(one, coverage))
  );
}

/** Chains that are to cover have an improver of their own, which weaves their tracks. Any other design is improved by tournaments. */
export function weavesChains(scenario: Scenario): boolean {
  const { shells, search } = scenario;
  return asksForCoverage(scenario) && (activeChains(shells).length > 0 || !search?.improve);
}
