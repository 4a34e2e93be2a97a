import { sunPos } from 'satellite.js';
import { toRad } from '../../../app/basics/units';
import type { GroundPoint } from '../../../app/coverage/grid';
import type { Design } from '../../../app/shells/shells';
import { julianDayOf, siderealRad } from '../orbit/sidereal';
import type { Parallel } from './ground';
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

/** How far to each side of the Sun's meridian a parallel has the Sun at least this high: 0 to π. */
export function daylightHalfWidthRad(
  { cosLat, sinLat }: Parallel,
  sun: SubSolar,
  minElevationRad: number,
): number {
  const cosine =
    (Math.sin(minElevationRad) - sinLat * Math.sin(sun.latRad)) / (cosLat * Math.cos(sun.latRad));
  return Math.acos(Math.max(-1, Math.min(1, cosine)));
}

/** How far the Sun is above the least elevation that a design asks for; Infinity if it asks for none. */
export function daylightOf({
  epoch,
  coverage: { minSunElevationDeg },
}: Design): (place: GroundPoint, timeS: number) => number {
  if (minSunElevationDeg === undefined) return () => Infinity;
  const epochMs = Date.parse(epoch);
  return (place, timeS) =>
    sunElevationRad(place, subSolarAt(epochMs + 1000 * timeS)) - toRad(minSunElevationDeg);
}
