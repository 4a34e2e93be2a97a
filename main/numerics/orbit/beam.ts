import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { toRad } from '../../../app/basics/maths';
import type { Beam } from '../../../app/shells/beam';

/** Both limits must hold. One that was not given is as wide as it can be. */
export interface BeamLimits {
  nadirAngleRad: number;
  minElevationRad: number;
}

export function beamLimits({ nadirAngleDeg = 90, minElevationDeg = 0 }: Beam): BeamLimits {
  return { nadirAngleRad: toRad(nadirAngleDeg), minElevationRad: toRad(minElevationDeg) };
}

/** Elevation at the footprint's edge (the paper's (19)); 0 for a beam past the limb. */
export function edgeElevationRad(
  orbitRadiusKm: number,
  beam: BeamLimits,
  groundRadiusKm = WGS84_RADIUS_KM,
): number {
  const cosine = (orbitRadiusKm / groundRadiusKm) * Math.sin(beam.nadirAngleRad);
  return Math.max(beam.minElevationRad, Math.acos(Math.min(1, cosine)));
}

/** Earth-central half-angle of the ground that the beam serves (the paper's (20)). */
export function footprintAngleRad(
  orbitRadiusKm: number,
  beam: BeamLimits,
  groundRadiusKm = WGS84_RADIUS_KM,
): number {
  const elevationRad = edgeElevationRad(orbitRadiusKm, beam, groundRadiusKm);
  return Math.acos((groundRadiusKm * Math.cos(elevationRad)) / orbitRadiusKm) - elevationRad;
}

/** The minimum elevation that gives a footprint of this angle; negative if it lies past the limb. */
export function elevationForFootprintRad(orbitRadiusKm: number, footprintRad: number): number {
  return Math.atan2(
    Math.cos(footprintRad) - WGS84_RADIUS_KM / orbitRadiusKm,
    Math.sin(footprintRad),
  );
}
