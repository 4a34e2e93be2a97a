import type { DesignedShell } from '../../../app/shells/kinds';
import { approachKm } from '../orbit/approach';
import { orbitOf, patternOf } from './patterns';

/**
 * The least distance that any two satellites of a shell ever reach; undefined for a lone one.
 * Every pair has the differences in LAN and argument of latitude of some pair that includes the first slot.
 */
export function closestApproachKm(shell: DesignedShell): number | undefined {
  if (shell.satellites < 2) return undefined;
  const [orbit, pattern] = [orbitOf(shell), patternOf(shell)];
  const { lanRad, argLatRad } = pattern.placement(shell);
  const last = pattern.distinctPairs(shell);
  const filled = new Set(shell.filled);
  const isFilled = (offset: number): boolean =>
    !shell.filled || shell.filled.some((slot) => filled.has(pattern.partner(shell, slot, offset)));
  let leastKm = Infinity;
  for (let k = 1; k <= last; k++) {
    // The dearer of the two tests comes second.
    if (orbit.eccentricity && !isFilled(k)) continue;
    const km = approachKm(orbit, [lanRad[k], argLatRad[k]], leastKm);
    if (km < leastKm && isFilled(k)) leastKm = km;
  }
  return leastKm;
}
