// One orbit's elements at another time, or from another frame.
import { EARTH_SPIN_RAD_S, SUN_RATE_RAD_S, WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { modulo, range, sum, toDeg, toRad } from '../../../app/basics/maths';
import type { ListedOrbit } from '../../../app/shells/list';
import { nodeKeyOf } from '../../../app/shells/orbit';
import { toEme2000At } from '../orbit/precession';
import { secularRates } from '../orbit/secularRates';
import { inclinationAtAltitudeDeg } from './resolved';

/** With its node, perigee and phase moved on by these angles. */
export function advanced(
  orbit: ListedOrbit,
  [nodeDeg, perigeeDeg, phaseDeg]: number[],
): ListedOrbit {
  const wrapped = (value: number, turn = 360): number =>
    Number(modulo(value, turn).toFixed(6)) % turn;
  const key = nodeKeyOf(orbit);
  const turn = key === 'nodeLocalTimeH' ? 24 : 360;
  return {
    ...orbit,
    [key]: wrapped(orbit[key]! + (nodeDeg * turn) / 360, turn),
    ...(orbit.eccentricity && { perigeeDeg: wrapped((orbit.perigeeDeg ?? 0) + perigeeDeg) }),
    phaseDeg: wrapped(orbit.phaseDeg + phaseDeg),
  };
}

/** By its secular rates under J2. */
export function orbitLater(orbit: ListedOrbit, spanS: number): ListedOrbit {
  const rates = secularRates(
    WGS84_RADIUS_KM + orbit.altitudeKm,
    toRad(inclinationAtAltitudeDeg(orbit)),
    orbit.eccentricity,
  );
  const zeroRadS = {
    raanDeg: 0,
    nodeLongitudeDeg: EARTH_SPIN_RAD_S,
    nodeLocalTimeH: SUN_RATE_RAD_S,
  }[nodeKeyOf(orbit)];
  return advanced(
    orbit,
    [rates.raanRateRadS - zeroRadS, rates.perigeeRateRadS, rates.argLatRateRadS].map((rate) =>
      toDeg(rate * spanS),
    ),
  );
}

/** An orbit with an inclination and a RAAN in EME2000, in TEME of this instant. */
export function fromEme2000(orbit: ListedOrbit, atMs: number): ListedOrbit {
  const [tiltRad, raanRad] = [toRad(orbit.inclinationDeg!), toRad(orbit.raanDeg!)];
  const toEme2000 = toEme2000At(atMs);
  const axes = range(3).map((axis) => toEme2000(new Float64Array(6).with(axis, 1)));
  const inTeme = (...vector: number[]): number[] =>
    axes.map((axis) => sum(vector.map((own, at) => own * axis[at])));
  const [hx, hy, hz] = inTeme(
    Math.sin(raanRad) * Math.sin(tiltRad),
    -Math.cos(raanRad) * Math.sin(tiltRad),
    Math.cos(tiltRad),
  );
  const [x, y, z] = inTeme(Math.cos(raanRad), Math.sin(raanRad), 0);
  const nodeRad = Math.atan2(hx, -hy);
  const [cos, sin] = [Math.cos(nodeRad), Math.sin(nodeRad)];
  // Where the old node lies in the orbit, from the new one.
  const pastDeg = toDeg(
    Math.atan2(hz * (y * cos - x * sin) + z * Math.hypot(hx, hy), x * cos + y * sin),
  );
  return {
    ...advanced(orbit, [toDeg(nodeRad - raanRad), pastDeg, pastDeg]),
    inclinationDeg: Number(toDeg(Math.atan2(Math.hypot(hx, hy), hz)).toFixed(6)),
  };
}
