import type { ConstraintName } from '../../app/access';
import type { Sky, SkySatellite, SkyState } from '../../app/analyses/sky';
import { modulo, range, toDeg, toRad } from '../../app/basics/maths';
import type { SkyPoint } from '../../app/charts/skyPlot';
import type { Site } from '../../app/coverage/serviceArea';
import { SiteFinder } from '../../app/network/siteFinder';
import type { Design } from '../../app/shells/shells';
import { SPARES } from '../numerics/access/constraints';
import { GsoBand, seesArc, SIDE_PIECES } from '../numerics/access/gsoBand';
import type { Obstacle } from '../numerics/access/obstacle';
import { bandAt, terrainAt } from '../numerics/access/obstacles';
import { accessRule, linkBeam } from '../numerics/access/rule';
import { beamAt, heightKmOf, parallelAt, type Parallel } from '../numerics/geography/ground';
import { failedOnce } from '../numerics/navigation/failing';
import { edgeElevationRad } from '../numerics/orbit/beam';
import { emptyPositions } from '../numerics/orbit/fleet';
import { fleetsOf } from '../numerics/shells/models';
import type { Computation } from './computation';
import { needsSites, siteProblems } from './sites';

const POINTS_PER_PIECE = 12;

interface SkyRequest {
  design: Design;
  site: Site;
  timeS: number;
  /** One seeded draw of this share of the satellites is left out. */
  failedPct?: number;
}

/** Of a direction in the frame of the place's meridian. */
function skyPointOf({ cosLat, sinLat }: Parallel, x: number, y: number, z: number): SkyPoint {
  const north = z * cosLat - x * sinLat;
  return [
    modulo(toDeg(Math.atan2(y, north)), 360),
    toDeg(Math.atan2(x * cosLat + z * sinLat, Math.hypot(y, north))),
  ];
}

/** The whole of an obstacle's edge, or its first pieces. */
function edgeOf(
  obstacle: Obstacle | undefined,
  parallel: Parallel,
  pieces = obstacle?.pieces ?? 0,
): SkyPoint[] {
  if (!obstacle) return [];
  const [direction, count] = [new Float64Array(3), Math.min(2000, POINTS_PER_PIECE * pieces)];
  const points = range(count + 1).map((at) => {
    obstacle.edgeAt((at * pieces) / count, direction, 0);
    return skyPointOf(parallel, direction[0], direction[1], direction[2]);
  });
  const mirrored = points.map(([azimuthDeg, elevationDeg]): SkyPoint => [
    360 - azimuthDeg,
    elevationDeg,
  ]);
  return obstacle.isMirrored ? [...mirrored.reverse(), ...points] : points;
}

/** In the order in which a satellite's state is named. */
const STATES: [SkyState, ConstraintName[]][] = [
  ['beam', ['elevation', 'nadir']],
  ['terrain', ['terrain']],
  ['gso', ['gso']],
];

export function skyAt({ design, site, timeS, failedPct = 0 }: SkyRequest): Sky {
  const { epoch, coverage } = design;
  const parallel = parallelAt(site.latDeg, coverage.earth, heightKmOf(site));
  const arc = seesArc(parallel) ? new GsoBand(parallel, 0) : undefined;
  const [cos, sin] = [Math.cos(toRad(site.lonDeg)), Math.sin(toRad(site.lonDeg))];
  const fleets = failedOnce(fleetsOf(design), failedPct).fleets.map((fleet) => ({
    ...fleet,
    beam: beamAt(site, linkBeam(site, fleet.beam)),
  }));
  const satellites = fleets.flatMap(({ count, propagate, trajectoryOf, beam }) => {
    const { x, y, z } = emptyPositions(count);
    propagate(timeS, { x, y, z });
    const rules = STATES.map(([, names]) =>
      accessRule(
        { site, beam, epoch, coverage },
        names.map((name) => SPARES[name]),
      ),
    );
    return range(count).flatMap((k): SkySatellite[] => {
      const sight = [
        x[k] * cos + y[k] * sin - parallel.fromAxisKm,
        y[k] * cos - x[k] * sin,
        z[k] - parallel.aboveEquatorKm,
      ] as const;
      const [azimuthDeg, elevationDeg] = skyPointOf(parallel, ...sight);
      if (!(elevationDeg >= 0)) return [];
      const failed = rules.findIndex((rule) => rule(x[k], y[k], z[k], timeS).spare < 0);
      return [
        {
          satellite: trajectoryOf(k).name,
          azimuthDeg,
          elevationDeg,
          rangeKm: Math.hypot(...sight),
          gsoAngleDeg: arc && Math.abs(toDeg(arc.levelRad(...sight))),
          state: failed < 0 ? 'serving' : STATES[failed][0],
        },
      ];
    });
  });
  const gsoAvoidanceRad = Math.max(...fleets.map(({ beam }) => beam.gsoAvoidanceRad ?? 0));
  const widest = { ...fleets[0].beam, gsoAvoidanceRad };
  const groundKm = Math.hypot(parallel.fromAxisKm, parallel.aboveEquatorKm);
  const edgesRad = fleets.map(({ highestRadiusKm, beam }) =>
    edgeElevationRad(highestRadiusKm, beam, groundKm),
  );
  return {
    kind: 'sky',
    site,
    timeS,
    avoidanceDeg: toDeg(gsoAvoidanceRad),
    maskDeg: toDeg(Math.min(...edgesRad)),
    arc: edgeOf(arc, parallel, SIDE_PIECES),
    band: edgeOf(bandAt(widest, parallel), parallel),
    skyline: edgeOf(terrainAt(widest, parallel), parallel),
    satellites: satellites.sort((a, b) => b.elevationDeg - a.elevationDeg),
  };
}

export const sky: Computation<Sky, SkyRequest, Sky> = {
  refusal: needsSites,
  objections: (scenario, { skySite }) => siteProblems(scenario, 'skySite', skySite),
  work: skyAt,
  sampled: ({ timeS }) => ({ spanS: timeS }),
  async run({ scenario, settings: { skySite, skyMinutes } }, { inThreads }) {
    const site = scenario.sites![skySite ? new SiteFinder(scenario.sites!).placeOf(skySite)! : 0];
    return (await inThreads([{ design: scenario, site, timeS: 60 * skyMinutes }]))[0];
  },
};
