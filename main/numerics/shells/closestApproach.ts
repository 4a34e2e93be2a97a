import type { DesignedShell } from '../../../app/shells/kinds';
import { leastHalfChord } from '../orbit/circularOrbit';
import { orbitOf, patternOf } from './patterns';

/**
 * The least distance that any two satellites of a shell ever reach; undefined for a lone one.
 * Every pair has the node and phase differences of some pair that includes the first satellite.
 */
export function closestApproachKm(shell: DesignedShell): number | undefined {
  if (shell.satellites < 2) return undefined;
  const { radiusKm, inclinationRad } = orbitOf(shell);
  const { nodeRad, phaseRad } = patternOf(shell).placement(shell);
  const cosInclination = Math.cos(inclinationRad);
  const last = patternOf(shell).distinctPairs(shell);
  let least = Infinity;
  for (let k = 1; k <= last; k++)
    least = Math.min(least, leastHalfChord(nodeRad[k], phaseRad[k], cosInclination));
  return 2 * radiusKm * least;
}
