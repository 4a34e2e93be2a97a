import { toRad } from '../../../app/basics/units';
import type { Place } from '../../../app/coverage/grid';
import { parallelAt, type Earth } from '../geography/ground';
import type { EarthFixedPositions, Fleet } from '../orbit/fleet';

/** The sine of the elevation of satellite k if it serves the place, and otherwise −1. */
export type SightTest = (positions: EarthFixedPositions, k: number) => number;

/** The definition of service, one line of sight at a time. */
export function sightFrom(place: Place, earth: Earth, { beam }: Pick<Fleet, 'beam'>): SightTest {
  const { cosLat, sinLat, fromAxisKm, aboveEquatorKm } = parallelAt(place.latDeg, earth);
  const [cosLon, sinLon] = [Math.cos(toRad(place.lonDeg)), Math.sin(toRad(place.lonDeg))];
  const [sinElevation, cosNadir] = [Math.sin(beam.minElevationRad), Math.cos(beam.nadirAngleRad)];
  return ({ x, y, z }, k) => {
    const dx = x[k] - fromAxisKm * cosLon;
    const dy = y[k] - fromAxisKm * sinLon;
    const dz = z[k] - aboveEquatorKm;
    const heightKm = (dx * cosLon + dy * sinLon) * cosLat + dz * sinLat;
    if (!(heightKm >= 0)) return -1;
    const rangeKm = Math.sqrt(dx * dx + dy * dy + dz * dz);
    const radiusKm = Math.sqrt(x[k] * x[k] + y[k] * y[k] + z[k] * z[k]);
    const isInBeam = dx * x[k] + dy * y[k] + dz * z[k] >= cosNadir * rangeKm * radiusKm;
    return isInBeam && heightKm >= sinElevation * rangeKm ? heightKm / rangeKm : -1;
  };
}
