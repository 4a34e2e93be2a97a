import { sum } from '../integers';
import type { Scenario, Shell } from './schema';

const KIND_NAMES: Record<Shell['kind'], string> = { chain: 'Chain', walker: 'Walker' };

/** A shell's own name, or one made from its kind and place. */
export function shellName(shell: Pick<Shell, 'kind' | 'name'>, index: number): string {
  return shell.name?.trim() ? shell.name : `${KIND_NAMES[shell.kind]} ${index + 1}`;
}

/** Satellites in the shells that are switched on. */
export function satelliteCount({ shells }: Pick<Scenario, 'shells'>): number {
  return sum(shells.map((shell) => (shell.enabled ? shell.satellites : 0)));
}
