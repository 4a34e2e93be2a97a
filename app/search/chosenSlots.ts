import { distinctNames } from '../basics/names';
import type { Scenario } from '../scenario/schema';
import { isChain } from '../shells/chain';
import { shellName } from '../shells/shells';
import type { FamilyOutcome } from './familyState';

/** Each shell's name is its own, so that a chain that is found knows its place. */
const namesOf = ({ shells }: Scenario): string[] => distinctNames(shells.map(shellName));

/** The search for the fewest slots of a scenario's own chains. */
export function slotRequest(scenario: Scenario): Scenario {
  const names = namesOf(scenario);
  return {
    ...scenario,
    shells: scenario.shells.map((shell, at) => ({ ...shell, name: names[at] })),
    search: { ...scenario.search, aim: 'fewest', families: ['slots'] },
  };
}

/** The scenario's chains with the slots that were found, if they pass. A chain that gets none is switched off. */
export function withChosenSlots(
  scenario: Scenario,
  { families: [{ best }] }: FamilyOutcome,
): Scenario {
  if (!best?.passes) return scenario;
  const [names, found] = [namesOf(scenario), best.scenario.shells.filter(isChain)];
  const shells = scenario.shells.map((shell, at) => {
    if (!isChain(shell) || !shell.enabled) return shell;
    const own = found.find(({ name }) => name === names[at]);
    return own
      ? { ...shell, satellites: own.satellites, slots: own.slots, filled: own.filled }
      : { ...shell, enabled: false };
  });
  return { ...scenario, shells };
}
