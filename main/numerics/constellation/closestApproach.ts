import type { Shell } from '../../../app/scenario/schema';
import { orbitOf, relativePlacement } from './designedShell';

/**
 * The least distance that any two satellites of a shell ever reach; undefined for a lone one.
 * Every pair has the node and phase differences of some pair that includes the first satellite.
 */
export function closestApproachKm(shell: Shell): number | undefined {
  if (shell.satellites < 2) return undefined;
  const { radiusKm, inclinationRad } = orbitOf(shell);
  const { nodeRad, phaseRad } = relativePlacement(shell);
  const cosInclination = Math.cos(inclinationRad);
  let least = Infinity;
  for (let k = 1; k < shell.satellites; k++) {
    // 2a·√((1 + cos²i + sin²i·cos ΔΩ)/2)·|sin(Δu/2 + atan(tan(ΔΩ/2)·cos i))|, multiplied out
    // so that it holds at ΔΩ = 180° too.
    const halfNode = nodeRad[k] / 2;
    const halfPhase = phaseRad[k] / 2;
    const halfChord =
      Math.sin(halfPhase) * Math.cos(halfNode) +
      Math.cos(halfPhase) * Math.sin(halfNode) * cosInclination;
    least = Math.min(least, Math.abs(halfChord));
  }
  // Satellites that meet exactly come out as rounding noise.
  return least < 1e-13 ? 0 : 2 * radiusKm * least;
}
