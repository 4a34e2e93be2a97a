// What a mission's limits cost, and what would have to give where nothing passes.
import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { formatNumber, formatShort, listOf, plural } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { toDeg } from '../../../app/basics/maths';
import { describeRequirement } from '../../../app/requirements/requirements';
import type { Best, FoundDesign, SubSearch } from '../../../app/search/familyState';
import { describeShells } from '../../../app/shells/shells';
import { describeMeasured } from '../../../app/tables/requirements';
import { bisect } from '../../numerics/bisect';
import { beamLimits, elevationForFootprintRad, footprintAngleRad } from '../../numerics/orbit/beam';
import { type Mission } from '../../numerics/search/families/mission';

/** The beam or the altitude at which every footprint is this much wider. */
function widerBy({ beam, highestKm }: Mission, { altitudeKm }: FoundDesign, km: number): string[] {
  const footprintAt = (atKm: number): number =>
    footprintAngleRad(WGS84_RADIUS_KM + atKm, beamLimits(beam));
  const wantedRad = footprintAt(altitudeKm) + km / WGS84_RADIUS_KM;
  const elevationDeg = toDeg(elevationForFootprintRad(WGS84_RADIUS_KM + altitudeKm, wantedRad));
  const wider = [
    beam.minElevationDeg !== undefined &&
      beam.minElevationDeg > elevationDeg &&
      `a mask of ${formatShort(Math.floor(10 * elevationDeg) / 10)}°`,
    beam.nadirAngleDeg !== undefined &&
      beam.nadirAngleDeg < 90 - elevationDeg - toDeg(wantedRad) &&
      `a nadir angle of ${formatShort(Math.ceil(10 * (90 - elevationDeg - toDeg(wantedRad))) / 10)}°`,
  ].filter((part) => part !== false);
  const canClimb = footprintAt(LIMITS.highestAltitudeKm) > wantedRad;
  const higherKm = canClimb
    ? Math.ceil(
        bisect((atKm) => footprintAt(atKm) - wantedRad, altitudeKm, LIMITS.highestAltitudeKm),
      )
    : 0;
  return [
    ...(elevationDeg >= 0 && wider.length
      ? [`The beam: with ${listOf(wider, 'and')}, the nearest miss would have no gap.`]
      : []),
    ...(higherKm > highestKm
      ? [
          `The altitude: the nearest miss’s footprints would be wide enough from about ${formatNumber(higherKm)} km.`,
        ]
      : []),
  ];
}

export function describeSaving(subSearches: SubSearch[], wasStopped: boolean): string | undefined {
  const search = subSearches.find(({ isHomeOnly }) => isHomeOnly);
  if (search?.best?.passes)
    return `Without the outlying land, a shorter search found a design with ${plural(search.best.satellites, 'satellite')} (${describeShells(search.best.shells)}).`;
  return search && !wasStopped
    ? 'Without the outlying land, a shorter search found no smaller design.'
    : undefined;
}

export function describeAvoidanceCost(
  { beam }: Mission,
  subSearches: SubSearch[],
  satellites: number,
): string | undefined {
  const free = subSearches.find(({ ignoresArc }) => ignoresArc)?.best;
  if (!free?.passes || free.satellites >= satellites) return undefined;
  return `Avoiding the GSO arc by ${formatShort(beam.gsoAvoidanceDeg!)}° costs about ${plural(satellites - free.satellites, 'satellite')}: without avoidance, a shorter search found a design with ${formatNumber(free.satellites)} (${describeShells(free.shells)}).`;
}

/** What would have to give, each by itself. */
export function remediesOf(
  mission: Mission,
  subSearches: SubSearch[],
  miss?: FoundDesign,
  shortKm?: number,
): string[] {
  const fewest = (
    isLifted: (search: SubSearch) => boolean,
    say: (find: FoundDesign) => string,
  ): string[] => {
    const finds = subSearches.flatMap((search) =>
      search.role === 'relaxed' && search.best && isLifted(search) ? [search.best] : [],
    );
    return finds
      .sort((a, b) => a.satellites - b.satellites)
      .slice(0, 1)
      .map(say);
  };
  const found = ({ satellites, shells }: FoundDesign): string =>
    `${plural(satellites, 'satellite')} would be enough (${describeShells(shells)})`;
  return [
    ...fewest(
      ({ ignoresArc }) => Boolean(ignoresArc),
      (find) => `The GSO arc avoidance: without it, ${found(find)}.`,
    ),
    ...fewest(
      ({ ceiling }) => ceiling > (mission.mostSatellites ?? Infinity),
      (find) => `The limit on satellites: ${found(find)}.`,
    ),
    ...fewest(
      ({ mostPlanes }) => mostPlanes > mission.mostPlanes,
      (find) => `The limit on planes: in ${plural(find.planes, 'plane')}, ${found(find)}.`,
    ),
    ...fewest(
      ({ leastApproachKm }) => leastApproachKm < mission.leastApproachKm,
      (find) => `The closest approach: with no limit on it, ${found(find)}.`,
    ),
    // A wider footprint need not close a gap that the arc makes.
    ...(miss && shortKm && shortKm > 0 && !mission.beam.gsoAvoidanceDeg
      ? widerBy(mission, miss, shortKm)
      : []),
  ];
}

/** What each requirement that the nearest miss fails would have to become. */
export function loosenings(miss?: Best): string[] {
  return (miss?.verdicts ?? []).flatMap((verdict) =>
    verdict.passes || verdict.requirement.kind === 'coverage'
      ? []
      : `The requirement “${describeRequirement(verdict.requirement)}”: the nearest miss has ${describeMeasured(verdict)}.`,
  );
}
