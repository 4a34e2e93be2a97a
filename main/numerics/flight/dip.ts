import { footprintAngleRad } from '../orbit/beam';
import { WGS84_RADIUS_KM } from '../orbit/constants';
import { heldOnCycle } from '../orbit/resonance';
import { latitudesRadTo, profileOf } from './radialGaps';
import type { HeldOrbit } from './shellFlights';

/** How far a circle really flies below its mean altitude, and what its footprint's radius loses there. */
export function dipOf(held: HeldOrbit): Record<'dipKm' | 'shrinkKm', number> | undefined {
  const { eccentricity, radiusKm, beam } = heldOnCycle(held.orbit, held.cycle);
  if (eccentricity) return undefined;
  const profile = profileOf(held);
  const lowestKm = Math.min(
    ...latitudesRadTo(profile.topRad).flatMap((latRad) => profile.radiiAt(latRad)),
  );
  return {
    dipKm: radiusKm - lowestKm,
    shrinkKm:
      WGS84_RADIUS_KM * (footprintAngleRad(radiusKm, beam) - footprintAngleRad(lowestKm, beam)),
  };
}
