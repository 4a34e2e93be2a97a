import { safeAsin, toRad } from '../basics/maths';
import type { GroundPoint } from '../coverage/grid';

export const LIGHT_KM_S = 299_792.458;
/** Of standard single-mode fibre at 1,550 nm. */
export const FIBRE_INDEX = 1.468;
const MEAN_RADIUS_KM = 6371.009;

export function roundTripMs(oneWayKm: number): number {
  return (2000 * oneWayKm) / LIGHT_KM_S;
}

export function greatCircleKm(from: GroundPoint, to: GroundPoint): number {
  const [a, b] = [toRad(from.latDeg), toRad(to.latDeg)];
  const haversine =
    Math.sin((a - b) / 2) ** 2 +
    Math.cos(a) * Math.cos(b) * Math.sin(toRad(from.lonDeg - to.lonDeg) / 2) ** 2;
  return 2 * MEAN_RADIUS_KM * safeAsin(Math.sqrt(haversine));
}
