import type { Site } from '../../../app/coverage/serviceArea';
import { GATEWAY_MASK_DEG } from '../../../app/network/settings';
import { horizonOf } from '../geography/ground';
import { beamLimits, type BeamLimits } from '../orbit/beam';
import { SPARES, type AccessTerms, type LineOfSight } from './constraints';

/** A line of sight, and the least that any constraint has to spare. The satellite serves the site if that is 0 or more. */
export type Access = LineOfSight & { spare: number };

/** Its answer is valid until any rule is asked again. A satellite with no position has NaN to spare. */
export type AccessRule = (x: number, y: number, z: number, timeS: number) => Access;

const sight: Access = {
  x: 0,
  y: 0,
  z: 0,
  timeS: 0,
  rangeKm: 0,
  sinElevation: 0,
  cosNadir: 0,
  spare: 0,
};

/** The one definition of access. Every fast path is tested against it. */
export function accessRule(given: AccessTerms, constraints = Object.values(SPARES)): AccessRule {
  const terms = { ...given, beam: linkBeam(given.site, given.beam) };
  const { place, up } = horizonOf(terms.site, terms.coverage.earth);
  const spares = constraints.flatMap((spareOf) => spareOf(terms) ?? []);
  return (x, y, z, timeS) => {
    const dx = x - place.x;
    const dy = y - place.y;
    const dz = z - place.z;
    sight.x = x;
    sight.y = y;
    sight.z = z;
    sight.timeS = timeS;
    sight.rangeKm = Math.sqrt(dx * dx + dy * dy + dz * dz);
    sight.sinElevation = (dx * up.x + dy * up.y + dz * up.z) / sight.rangeKm;
    sight.cosNadir = (dx * x + dy * y + dz * z) / sight.rangeKm / Math.sqrt(x * x + y * y + z * z);
    sight.spare = Infinity;
    for (const spareOf of spares) sight.spare = Math.min(sight.spare, spareOf(sight));
    return sight;
  };
}

/** The beam of a site's link. A gateway sees by its own limits alone, and a user by the shell's beam too. */
export function linkBeam(
  { gateway, minElevationDeg = GATEWAY_MASK_DEG }: Omit<Site, 'name'>,
  beam: BeamLimits,
): BeamLimits {
  return gateway ? beamLimits({ minElevationDeg }) : beam;
}
