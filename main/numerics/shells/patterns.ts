import { toRad } from '../../../app/basics/maths';
import { isChain, type Chain } from '../../../app/shells/chain';
import type { DesignedShell, GivenPattern, ShellOf } from '../../../app/shells/kinds';
import type { Resolved } from '../../../app/shells/orbit';
import { activePatterns, type DatedShells, type Entry } from '../../../app/shells/shells';
import { shellOrbit, type Placement, type ShellOrbit } from '../orbit/shellOrbit';
import { CHAIN_PATTERN } from './chain';
import type { Pattern } from './model';
import { resolvedAs } from './resolved';
import { WALKER_PATTERN } from './walker';

const PATTERNS: { [Kind in GivenPattern['kind']]: Pattern<ShellOf<Kind>> } = {
  chain: CHAIN_PATTERN,
  walker: WALKER_PATTERN,
};

export function patternOf({ kind }: GivenPattern): Pattern<GivenPattern> {
  return PATTERNS[kind];
}

export function resolved<Given extends GivenPattern>(shell: Given, epoch: string): Resolved<Given> {
  return resolvedAs(shell, patternOf(shell).inclinationDeg(shell), epoch);
}

/** The patterns that are switched on, as the numerics take them. */
export function resolvedPatterns({ shells, epoch }: DatedShells): Entry[] {
  return activePatterns(shells).map((entry) => ({ ...entry, shell: resolved(entry.shell, epoch) }));
}

export function altitudeKmOf(shell: GivenPattern): number {
  return patternOf(shell).altitudeKm(shell);
}

export function orbitOf(shell: DesignedShell, heldOnTrack = false): ShellOrbit {
  const orbit = shellOrbit({ ...shell, altitudeKm: altitudeKmOf(shell) }, shell.beam);
  return heldOnTrack ? patternOf(shell).held(shell, orbit) : orbit;
}

/** The filled slots, in the order of `filled`. */
export function placementOf(shell: DesignedShell): Placement {
  const { lanRad, argLatRad } = patternOf(shell).placement(shell);
  const placed = (all: Float64Array, firstRad: number): Float64Array =>
    (shell.filled ? Float64Array.from(shell.filled, (slot) => all[slot]) : all).map(
      (rad) => rad + firstRad,
    );
  return {
    lanRad: placed(lanRad, toRad(shell.nodeLongitudeDeg)),
    argLatRad: placed(argLatRad, toRad(shell.phaseDeg)),
  };
}

export function resolvedChains(design: DatedShells): Chain[] {
  return resolvedPatterns(design)
    .map(({ shell }) => shell)
    .filter(isChain);
}
