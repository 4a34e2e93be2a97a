import type { DesignedShell } from '../../../app/scenario/schema';
import { orbitOf, relativePlacement } from './designedShell';

/**
 * Half the least chord between two satellites of one circular orbit size and inclination, in radii:
 * √((1 + cos²i + sin²i·cos ΔΩ)/2)·|sin(Δu/2 + atan(tan(ΔΩ/2)·cos i))|, multiplied out so that it
 * holds at ΔΩ = 180° too.
 */
export function leastHalfChord(nodeRad: number, phaseRad: number, cosInclination: number): number {
  const halfChord = Math.abs(
    Math.sin(phaseRad / 2) * Math.cos(nodeRad / 2) +
      Math.cos(phaseRad / 2) * Math.sin(nodeRad / 2) * cosInclination,
  );
  // Satellites that meet exactly come out as rounding noise.
  return halfChord < 1e-13 ? 0 : halfChord;
}

/**
 * The least distance that any two satellites of a shell ever reach; undefined for a lone one.
 * Every pair has the node and phase differences of some pair that includes the first satellite.
 */
export function closestApproachKm(shell: DesignedShell): number | undefined {
  if (shell.satellites < 2) return undefined;
  const { radiusKm, inclinationRad } = orbitOf(shell);
  const { nodeRad, phaseRad } = relativePlacement(shell);
  const cosInclination = Math.cos(inclinationRad);
  // In a chain, satellite n − k is as near as satellite k.
  const last = shell.kind === 'chain' ? shell.satellites / 2 : shell.satellites - 1;
  let least = Infinity;
  for (let k = 1; k <= last; k++)
    least = Math.min(least, leastHalfChord(nodeRad[k], phaseRad[k], cosInclination));
  return 2 * radiusKm * least;
}
