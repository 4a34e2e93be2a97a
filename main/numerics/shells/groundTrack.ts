import { toDeg, toRad, TWO_PI } from '../../../app/basics/units';
import type { GroundTrack, Polylines } from '../../../app/results';
import type { DesignedShell, Shell } from '../../../app/shells/kinds';
import { flyingDesigns } from '../../../app/shells/shells';
import { groundSpinRadS } from '../orbit/secularRates';
import { orbitOf, patternOf } from './patterns';

const MOST_POINTS = 40_000;

/**
 * The first satellite's path over the ground from `startS`: a whole cycle for a chain, which all its
 * satellites follow, and one revolution for a Walker shell.
 */
export function trackOf(shell: DesignedShell, heldOnTrack: boolean, startS = 0): Polylines {
  const orbit = orbitOf(shell, heldOnTrack);
  const { inclinationRad, alongRateRadS } = orbit;
  const revolutions = patternOf(shell).cycle(shell)?.revolutions ?? 1;
  const spanS = (TWO_PI * revolutions) / alongRateRadS;
  const groundTurns = (spanS * groundSpinRadS(orbit)) / TWO_PI;
  const points = Math.min(MOST_POINTS, Math.ceil(240 * Math.max(revolutions, groundTurns)));
  const track = new Float32Array(2 * (points + 1));
  for (let point = 0; point <= points; point++) {
    const timeS = startS + (spanS * point) / points;
    const phaseRad = toRad(shell.phaseDeg) + alongRateRadS * timeS;
    const lonRad =
      toRad(shell.nodeLongitudeDeg) -
      groundSpinRadS(orbit) * timeS +
      Math.atan2(Math.cos(inclinationRad) * Math.sin(phaseRad), Math.cos(phaseRad));
    track[2 * point] = toDeg(Math.atan2(Math.sin(lonRad), Math.cos(lonRad)));
    track[2 * point + 1] = toDeg(Math.asin(Math.sin(inclinationRad) * Math.sin(phaseRad)));
  }
  return track;
}

export function groundTracks(shells: Shell[], heldOnTrack: boolean, startS: number): GroundTrack[] {
  return flyingDesigns(shells).map(({ shell, index, name }) => ({
    index,
    name,
    track: trackOf(shell, heldOnTrack, startS),
  }));
}
