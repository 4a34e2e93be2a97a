import type { ConstraintName } from '../../../app/access';
import { toRad } from '../../../app/basics/maths';
import type { Site } from '../../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../../app/coverage/settings';
import { beamAt, heightKmOf, parallelAt, type Parallel } from '../geography/ground';
import { subSolarAt, sunElevationRad } from '../geography/sun';
import { hasObstacles, type BeamLimits } from '../orbit/beam';
import type { EcefKm } from '../orbit/frames';
import { spareRad, type Obstacle } from './obstacle';
import { bandAt, terrainAt } from './obstacles';

/** A satellite as it is seen from a site at one time. */
export interface LineOfSight extends EcefKm {
  timeS: number;
  rangeKm: number;
  sinElevation: number;
  /** Of the angle, at the satellite, between the site and the Earth's centre. */
  cosNadir: number;
}

export interface AccessTerms {
  site: Omit<Site, 'name'>;
  beam: BeamLimits;
  epoch: string;
  coverage: Pick<CoverageSettings, 'earth' | 'minSunElevationDeg'>;
}

/** The angle to spare in radians, or its sine: negative where the constraint fails. It must be continuous, as passes are found from its roots. */
export type Spare = (sight: LineOfSight) => number;

const otherSide = (side: number): number => Math.sqrt(Math.max(0, 1 - side * side));

function clearOf(
  obstacleAt: (beam: BeamLimits, parallel: Parallel) => Obstacle | undefined,
): (terms: AccessTerms) => Spare | undefined {
  return ({ site, beam: given, coverage }) => {
    const beam = beamAt(site, given);
    if (!hasObstacles(beam)) return undefined;
    const parallel = parallelAt(site.latDeg, coverage.earth, heightKmOf(site));
    const obstacle = obstacleAt(beam, parallel);
    const [cos, sin] = [Math.cos(toRad(site.lonDeg)), Math.sin(toRad(site.lonDeg))];
    return (
      obstacle &&
      (({ x, y, z }) =>
        spareRad(
          obstacle,
          x * cos + y * sin - parallel.fromAxisKm,
          y * cos - x * sin,
          z - parallel.aboveEquatorKm,
        ))
    );
  };
}

/** Each constraint's test, or undefined where these terms do not set it. */
export const SPARES: Record<ConstraintName, (terms: AccessTerms) => Spare | undefined> = {
  elevation({ site, beam }) {
    const { minElevationRad } = beamAt(site, beam);
    const [cos, sin] = [Math.cos(minElevationRad), Math.sin(minElevationRad)];
    return ({ sinElevation }) => sinElevation * cos - otherSide(sinElevation) * sin;
  },
  nadir({ beam: { nadirAngleRad } }) {
    if (nadirAngleRad >= Math.PI / 2) return undefined;
    const [cos, sin] = [Math.cos(nadirAngleRad), Math.sin(nadirAngleRad)];
    return ({ cosNadir }) => sin * cosNadir - cos * otherSide(cosNadir);
  },
  gso: clearOf(bandAt),
  terrain: clearOf(terrainAt),
  daylight({ site, epoch, coverage: { minSunElevationDeg } }) {
    if (minSunElevationDeg === undefined || site.gateway) return undefined;
    const epochMs = Date.parse(epoch);
    // Every satellite of one time step shares the Sun.
    let [knownS, elevationRad] = [NaN, 0];
    return ({ timeS }) => {
      if (timeS !== knownS)
        [knownS, elevationRad] = [timeS, sunElevationRad(site, subSolarAt(epochMs + 1000 * timeS))];
      return elevationRad - toRad(minSunElevationDeg);
    };
  },
};
