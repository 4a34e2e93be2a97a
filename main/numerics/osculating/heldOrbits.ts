import type { Shell } from '../../../app/shells/kinds';
import type { Cycle } from '../orbit/repeatOrbit';
import type { ShellOrbit } from '../orbit/shellOrbit';
import { modelOf } from '../shells/models';
import { ANY_EPOCH } from '../shells/resolved';

/** An orbit of a design, with the cycle on which its track is to repeat, if it has one. */
export interface HeldOrbit {
  orbit: ShellOrbit;
  cycle?: Cycle;
}

/** The different orbits of a shell. Element sets have none. */
export function heldOrbitsOf(shell: Shell): HeldOrbit[] {
  const parts = modelOf(shell).parts?.(shell, ANY_EPOCH) ?? [];
  // A chain that is off its repeat altitude stays where it was put.
  return parts.map(({ orbit, cycle, drift }) => ({ orbit, cycle: drift ? undefined : cycle }));
}
