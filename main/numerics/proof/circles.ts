import { toRad } from '../../../app/basics/units';
import { parallelAt, type Earth } from '../geography/ground';
import { footprintAngleRad } from '../orbit/beam';
import type { ShellOrbit } from '../orbit/circularOrbit';

/** A circle on the sphere of the orbit, centred on a place's meridian. */
export interface Circle {
  cosLat: number;
  sinLat: number;
  radiusRad: number;
}

export type Height = Pick<ShellOrbit, 'radiusKm' | 'beam'>;

/** More than the centres of a place's two circles are ever apart. */
export const WIDEST_OFFSET_RAD = 0.004;
/** Covers what is left of the oval below: under a metre. */
const GUARD_RAD = 1e-7;

/** On the ellipsoid: the centre and radius of the circle that each limit of the beam sets. */
function limitsAt(
  { radiusKm, beam }: Height,
  latDeg: number,
): Record<'maskLatRad' | 'maskRad' | 'nadirLatRad' | 'nadirRad', number> {
  const { fromAxisKm, aboveEquatorKm, geocentricLatRad } = parallelAt(latDeg, 'wgs84');
  const groundKm = Math.hypot(fromAxisKm, aboveEquatorKm);
  const tiltRad = toRad(latDeg) - geocentricLatRad;
  const reach = (elevationRad: number): number =>
    Math.acos((groundKm * Math.cos(elevationRad)) / radiusKm) - elevationRad;
  const [northRad, southRad] = [
    reach(beam.minElevationRad - tiltRad),
    reach(beam.minElevationRad + tiltRad),
  ];
  const eastRad = reach(Math.asin(Math.min(1, Math.sin(beam.minElevationRad) / Math.cos(tiltRad))));
  const offsetRad = (northRad - southRad) / 2;
  // The tilted mask cuts an oval within metres of a circle. This is the circle inside it.
  const maskRad =
    Math.min((northRad + southRad) / 2, Math.acos(Math.cos(eastRad) * Math.cos(offsetRad))) -
    GUARD_RAD;
  const sine = (radiusKm * Math.sin(beam.nadirAngleRad)) / groundKm;
  return {
    maskLatRad: geocentricLatRad + offsetRad,
    maskRad,
    nadirLatRad: geocentricLatRad,
    nadirRad: Math.min(
      maskRad + WIDEST_OFFSET_RAD,
      sine < 1 ? Math.asin(sine) - beam.nadirAngleRad : Infinity,
    ),
  };
}

function circleAt(latRad: number, radiusRad: number): Circle {
  return { cosLat: Math.cos(latRad), sinLat: Math.sin(latRad), radiusRad };
}

/** A satellite serves a place at this latitude while it is inside all of these. */
export function servingCircles(orbit: Height, latDeg: number, earth: Earth): Circle[] {
  if (earth === 'sphere')
    return [circleAt(toRad(latDeg), footprintAngleRad(orbit.radiusKm, orbit.beam))];
  const { maskLatRad, maskRad, nadirLatRad, nadirRad } = limitsAt(orbit, latDeg);
  const [mask, nadir] = [circleAt(maskLatRad, maskRad), circleAt(nadirLatRad, nadirRad)];
  if (Math.abs(maskRad - nadirRad) < Math.abs(maskLatRad - nadirLatRad)) return [mask, nadir];
  return [maskRad < nadirRad ? mask : nadir];
}

/** The most by which the circles' edges move between the middle of these latitudes and any other, beyond the place's own move. */
export function circleDriftRad(
  orbit: Height,
  southDeg: number,
  northDeg: number,
  earth: Earth,
): number {
  if (earth === 'sphere') return 0;
  const middle = limitsAt(orbit, (southDeg + northDeg) / 2);
  // The radii grow steadily from the equator to each pole.
  const changes = [southDeg, northDeg, Math.max(southDeg, Math.min(0, northDeg))].map((latDeg) => {
    const { maskRad, nadirRad } = limitsAt(orbit, latDeg);
    return Math.max(Math.abs(maskRad - middle.maskRad), Math.abs(nadirRad - middle.nadirRad));
  });
  // A centre's latitude changes under 1 % faster than the place's.
  return Math.max(...changes) + (0.01 * toRad(northDeg - southDeg)) / 2;
}
