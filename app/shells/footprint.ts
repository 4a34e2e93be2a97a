import { WGS84_RADIUS_KM } from '../basics/earth';

/** Both limits must hold. One that was not given is as wide as it can be. */
export interface Cone {
  nadirAngleRad: number;
  minElevationRad: number;
}

/** Elevation at the footprint's edge (the paper's (19)); 0 for a beam past the limb. */
export function edgeElevationRad(
  orbitRadiusKm: number,
  beam: Cone,
  groundRadiusKm = WGS84_RADIUS_KM,
): number {
  const cosine = (orbitRadiusKm / groundRadiusKm) * Math.sin(beam.nadirAngleRad);
  return Math.max(beam.minElevationRad, Math.acos(Math.min(1, cosine)));
}

/** Earth-central half-angle of the ground that the beam serves (the paper's (20)). */
export function footprintAngleRad(
  orbitRadiusKm: number,
  beam: Cone,
  groundRadiusKm = WGS84_RADIUS_KM,
): number {
  const elevationRad = edgeElevationRad(orbitRadiusKm, beam, groundRadiusKm);
  return Math.acos((groundRadiusKm * Math.cos(elevationRad)) / orbitRadiusKm) - elevationRad;
}
