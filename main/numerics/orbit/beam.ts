import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { toRad } from '../../../app/basics/maths';
import type { Horizon } from '../../../app/coverage/serviceArea';
import type { Beam } from '../../../app/shells/beam';
import type { Cone } from '../../../app/shells/footprint';

export { edgeElevationRad, footprintAngleRad } from '../../../app/shells/footprint';

/** Every limit must hold. */
export interface BeamLimits extends Cone {
  gsoAvoidanceRad?: number;
  /** The terrain mask of the site that the beam serves. */
  horizon?: Horizon;
}

export function beamLimits({
  nadirAngleDeg = 90,
  minElevationDeg = 0,
  gsoAvoidanceDeg,
}: Beam): BeamLimits {
  return {
    nadirAngleRad: toRad(nadirAngleDeg),
    minElevationRad: toRad(minElevationDeg),
    ...(gsoAvoidanceDeg && { gsoAvoidanceRad: toRad(gsoAvoidanceDeg) }),
  };
}

/** Whether anything bars a part of the sky within the beam's footprint. */
export function hasObstacles({ gsoAvoidanceRad, horizon }: BeamLimits): boolean {
  return Boolean(gsoAvoidanceRad ?? horizon);
}

/** The minimum elevation that gives a footprint of this angle; negative if it lies past the limb. */
export function elevationForFootprintRad(orbitRadiusKm: number, footprintRad: number): number {
  return Math.atan2(
    Math.cos(footprintRad) - WGS84_RADIUS_KM / orbitRadiusKm,
    Math.sin(footprintRad),
  );
}
