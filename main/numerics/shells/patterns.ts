import { toRad } from '../../../app/basics/units';
import type { DesignedShell, ShellOf } from '../../../app/shells/kinds';
import type { Placement, ShellOrbit } from '../orbit/circularOrbit';
import { CHAIN_PATTERN } from './chain';
import type { Pattern } from './model';
import { WALKER_PATTERN } from './walker';

const PATTERNS: { [Kind in DesignedShell['kind']]: Pattern<ShellOf<Kind>> } = {
  chain: CHAIN_PATTERN,
  walker: WALKER_PATTERN,
};

export function patternOf({ kind }: DesignedShell): Pattern<DesignedShell> {
  return PATTERNS[kind];
}

export function altitudeKmOf(shell: DesignedShell): number {
  return patternOf(shell).altitudeKm(shell);
}

export function orbitOf(shell: DesignedShell, heldOnTrack = false): ShellOrbit {
  return patternOf(shell).orbit(shell, heldOnTrack);
}

export function placementOf(shell: DesignedShell): Placement {
  const { nodeRad, phaseRad } = patternOf(shell).placement(shell);
  const [firstNodeRad, firstPhaseRad] = [toRad(shell.nodeLongitudeDeg), toRad(shell.phaseDeg)];
  return {
    nodeRad: nodeRad.map((node) => node + firstNodeRad),
    phaseRad: phaseRad.map((phase) => phase + firstPhaseRad),
  };
}
