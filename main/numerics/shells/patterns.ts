import { toRad } from '../../../app/basics/units';
import type { DesignedShell, GivenPattern, ShellOf } from '../../../app/shells/kinds';
import type { Flown } from '../../../app/shells/orbit';
import { flyingDesigns, type Entry, type Flight } from '../../../app/shells/shells';
import { shellOrbit, type Placement, type ShellOrbit } from '../orbit/shellOrbit';
import { CHAIN_PATTERN } from './chain';
import { flownAs } from './flown';
import type { Pattern } from './model';
import { WALKER_PATTERN } from './walker';

const PATTERNS: { [Kind in GivenPattern['kind']]: Pattern<ShellOf<Kind>> } = {
  chain: CHAIN_PATTERN,
  walker: WALKER_PATTERN,
};

export function patternOf({ kind }: GivenPattern): Pattern<GivenPattern> {
  return PATTERNS[kind];
}

export function flown<Given extends GivenPattern>(shell: Given, epoch: string): Flown<Given> {
  return flownAs(shell, patternOf(shell).inclinationDeg(shell), epoch);
}

/** The patterns that are switched on, as the numerics take them. */
export function flownDesigns({ shells, epoch }: Pick<Flight, 'shells' | 'epoch'>): Entry[] {
  return flyingDesigns(shells).map((entry) => ({ ...entry, shell: flown(entry.shell, epoch) }));
}

export function altitudeKmOf(shell: GivenPattern): number {
  return patternOf(shell).altitudeKm(shell);
}

export function orbitOf(shell: DesignedShell, heldOnTrack = false): ShellOrbit {
  const orbit = shellOrbit({ ...shell, altitudeKm: altitudeKmOf(shell) }, shell.beam);
  return heldOnTrack ? patternOf(shell).held(shell, orbit) : orbit;
}

/** The satellites that fly, in the order of `filled`. */
export function placementOf(shell: DesignedShell): Placement {
  const { nodeRad, phaseRad } = patternOf(shell).placement(shell);
  const placed = (all: Float64Array, firstRad: number): Float64Array =>
    (shell.filled ? Float64Array.from(shell.filled, (slot) => all[slot]) : all).map(
      (rad) => rad + firstRad,
    );
  return {
    nodeRad: placed(nodeRad, toRad(shell.nodeLongitudeDeg)),
    phaseRad: placed(phaseRad, toRad(shell.phaseDeg)),
  };
}
