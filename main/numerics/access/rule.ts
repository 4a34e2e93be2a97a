import { toRad } from '../../../app/basics/units';
import type { Site } from '../../../app/coverage/serviceArea';
import { beamAt, heightKmOf, parallelAt, type Earth } from '../geography/ground';
import type { EcefPositions, Fleet, EcefKm } from '../orbit/fleet';

type Station = Omit<Site, 'name'>;

/** The sine of the elevation of satellite k if it serves the place, and otherwise −1. */
export type SightTest = (positions: EcefPositions, k: number) => number;

/** The definition of service, one line of sight at a time. */
export function sightFrom(site: Station, earth: Earth, fleet: Pick<Fleet, 'beam'>): SightTest {
  const beam = beamAt(site, fleet.beam);
  const { cosLat, sinLat, fromAxisKm, aboveEquatorKm } = parallelAt(
    site.latDeg,
    earth,
    heightKmOf(site),
  );
  const [cosLon, sinLon] = [Math.cos(toRad(site.lonDeg)), Math.sin(toRad(site.lonDeg))];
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

/** A satellite's elevation at a site, the site's angle off its nadir, and the angle between them at the Earth's centre. */
export type Look = Record<'elevationRad' | 'nadirRad' | 'centralRad', number>;

/** The same geometry as angles, which change smoothly, for finding when service starts and ends. */
export function lookFrom(site: Station, earth: Earth): (position: EcefKm) => Look {
  const { cosLat, sinLat, fromAxisKm, aboveEquatorKm } = parallelAt(
    site.latDeg,
    earth,
    heightKmOf(site),
  );
  const [cosLon, sinLon] = [Math.cos(toRad(site.lonDeg)), Math.sin(toRad(site.lonDeg))];
  const groundKm = Math.hypot(fromAxisKm, aboveEquatorKm);
  return ({ x, y, z }) => {
    const outward = x * cosLon + y * sinLon;
    const radius2 = x * x + y * y + z * z;
    const product = outward * fromAxisKm + z * aboveEquatorKm;
    const rangeKm = Math.sqrt(radius2 - 2 * product + groundKm ** 2);
    const heightKm = (outward - fromAxisKm) * cosLat + (z - aboveEquatorKm) * sinLat;
    return {
      elevationRad: Math.asin(Math.max(-1, Math.min(1, heightKm / rangeKm))),
      nadirRad: Math.acos(Math.min(1, (radius2 - product) / rangeKm / Math.sqrt(radius2))),
      centralRad: Math.acos(Math.max(-1, Math.min(1, product / groundKm / Math.sqrt(radius2)))),
    };
  };
}
