import { sunPos } from 'satellite.js';
import { toRad } from '../../../app/basics/maths';
import type { GroundPoint } from '../../../app/coverage/grid';
import { julianDayOf, siderealRad } from '../orbit/frames';

/** The place that has the Sun overhead. */
export interface SubSolar {
  lonRad: number;
  latRad: number;
}

/** By the Astronomical Almanac's short formula, good to 0.01°. */
export function subSolarAt(atMs: number): SubSolar {
  const { rtasc, decl } = sunPos(julianDayOf(atMs));
  return { lonRad: rtasc - siderealRad(atMs), latRad: decl };
}

/** The elevation of the Sun's centre, with no refraction. */
export function sunElevationRad({ latDeg, lonDeg }: GroundPoint, sun: SubSolar): number {
  const latRad = toRad(latDeg);
  return Math.asin(
    Math.sin(latRad) * Math.sin(sun.latRad) +
      Math.cos(latRad) * Math.cos(sun.latRad) * Math.cos(toRad(lonDeg) - sun.lonRad),
  );
}
