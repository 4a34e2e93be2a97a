import { WGS84_MU_KM3_S2 } from '../../../app/basics/earth';
import type { TemeState } from '../orbit/frames';
import { radiusKmOf } from './zonal';

/** The size, shape and tilt of an ellipse. Its eccentricity is a vector, toward the node and a quarter turn on. */
export interface Conic {
  axisKm: number;
  eNode: number;
  eTop: number;
  inclinationRad: number;
}

/** At its ascending node, which lies on the x axis. */
export function stateAtNode({ axisKm, eNode, eTop, inclinationRad }: Conic): TemeState {
  const latusKm = axisKm * (1 - eNode ** 2 - eTop ** 2);
  const speed = Math.sqrt(WGS84_MU_KM3_S2 / latusKm);
  const onward = speed * (1 + eNode);
  return Float64Array.of(
    latusKm / (1 + eNode),
    0,
    0,
    -speed * eTop,
    onward * Math.cos(inclinationRad),
    onward * Math.sin(inclinationRad),
  );
}

/** The ellipse that a state touches. Its argument of latitude is the mean one, ω + M. */
export function osculating(state: TemeState): Conic & Record<'raanRad' | 'argLatRad', number> {
  const [x, y, z, vx, vy, vz] = state;
  const [hx, hy, hz] = [y * vz - z * vy, z * vx - x * vz, x * vy - y * vx];
  const [radiusKm, momentum] = [radiusKmOf(state), Math.hypot(hx, hy, hz)];
  const [inclinationRad, raanRad] = [Math.atan2(Math.hypot(hx, hy), hz), Math.atan2(hx, -hy)];
  const cos = (x * Math.cos(raanRad) + y * Math.sin(raanRad)) / radiusKm;
  const sin = z / radiusKm / Math.sin(inclinationRad);
  // The eccentricity times the cosine and the sine of the true anomaly.
  const eCos = momentum ** 2 / (WGS84_MU_KM3_S2 * radiusKm) - 1;
  const eSin = (momentum * (x * vx + y * vy + z * vz)) / (WGS84_MU_KM3_S2 * radiusKm);
  const root = Math.sqrt(1 - eCos ** 2 - eSin ** 2);
  const leadRad = 2 * Math.atan2(eSin, 1 + root + eCos) + (root * eSin) / (1 + eCos);
  return {
    axisKm: momentum ** 2 / WGS84_MU_KM3_S2 / root ** 2,
    eNode: eCos * cos + eSin * sin,
    eTop: eCos * sin - eSin * cos,
    inclinationRad,
    raanRad,
    argLatRad: Math.atan2(sin, cos) - leadRad,
  };
}
