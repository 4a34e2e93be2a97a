import type { Pass } from '../../../app/analyses/passes';
import { range, safeAcos, safeAsin, sum, toDeg } from '../../../app/basics/maths';
import type { Site } from '../../../app/coverage/serviceArea';
import type { Design } from '../../../app/shells/shells';
import { accessRule, linkBeam, type Access } from '../access/rule';
import { beamAt, horizonOf, reachRad } from '../geography/ground';
import { hasObstacles } from '../orbit/beam';
import type { Fleet } from '../orbit/fleet';
import type { EcefKm } from '../orbit/frames';
import { fleetsOf } from '../shells/models';
import { evenSamples, peaksOf, spansAbove, type Sample } from '../spans';
import type { Tick } from '../tick';

export interface PassRequest {
  design: Design;
  sites: Site[];
  /** When the span starts, after the epoch. */
  startS?: number;
  spanS: number;
  /** Only one satellite in this many is followed, for an estimate. */
  stride: number;
  /** The passes that all threads have found so far. Once it is over `most`, each gives up. */
  count?: { found: Int32Array<SharedArrayBuffer>; most: number };
}

/** Near a site, a satellite is looked at this often. No pass has two humps so close together. */
const STEP_S = 30;
/** No satellite crosses the ground faster than one that escapes from 100 km, against the Earth's spin. */
const FASTEST_RAD_S = 0.0018;
/** Where a part of the sky is barred, a satellite is looked at before it can move further than this across the sky. */
const FINEST_SKY_RAD = 0.01;
const FASTEST_KM_S = 11.6;
/** Below every margin, for a satellite that is far away. */
const FAR = -10;

function angleBetweenRad(a: EcefKm, b: EcefKm): number {
  const dot = (u: EcefKm, v: EcefKm): number => u.x * v.x + u.y * v.y + u.z * v.z;
  return safeAcos(dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)));
}

/** Every pass over one site, by rise. Its ends are roots and its peak a maximum, so no step limits them. */
function passesOver(
  site: Site,
  fleets: Fleet[],
  { design, startS = 0, spanS, stride, count }: PassRequest,
  first: number,
  onSatellite: () => void,
): Pass[] {
  const { epoch, coverage } = design;
  const { place: ground } = horizonOf(site, coverage.earth);
  const passes = fleets.flatMap((fleet) => {
    const beam = beamAt(site, linkBeam(site, fleet.beam));
    const rule = accessRule({ site, beam, epoch, coverage });
    const withinRad = reachRad(fleet.highestRadiusKm + 1, beam, 'wgs84');
    return range(Math.max(0, Math.ceil((fleet.count - first) / stride))).flatMap((place) => {
      onSatellite();
      if (count && Atomics.load(count.found, 0) > count.most) return [];
      const { name, ecefAt } = fleet.trajectoryOf(first + place * stride);
      const accessAt = (timeS: number, { x, y, z } = ecefAt(timeS)): Access => rule(x, y, z, timeS);
      let awayS = 0;
      const margin = (timeS: number): number => {
        const position = ecefAt(timeS);
        const centralRad = angleBetweenRad(position, ground);
        awayS = (centralRad - withinRad) / FASTEST_RAD_S || 0;
        if (awayS > 2 * STEP_S || Number.isNaN(centralRad)) return FAR;
        return accessAt(timeS, position).spare;
      };
      const samples: Sample[] = [];
      const stepAfter = (timeS: number): number => {
        if (!hasObstacles(beam) || awayS > STEP_S) return Math.max(STEP_S, awayS - STEP_S);
        const { spare, rangeKm } = accessAt(timeS);
        const skyRad = Math.max(FINEST_SKY_RAD, beam.horizon ? 0 : Math.abs(spare));
        return Math.min(STEP_S, (skyRad * rangeKm) / FASTEST_KM_S || STEP_S);
      };
      for (let timeS = startS; timeS < startS + spanS; timeS += stepAfter(timeS))
        samples.push([timeS, margin(timeS)]);
      samples.push([startS + spanS, margin(startS + spanS)]);
      const elevationAt = (timeS: number): number => safeAsin(accessAt(timeS).sinElevation);
      const spans = spansAbove(margin, samples, FAR);
      if (count) Atomics.add(count.found, 0, spans.length);
      return spans.map(([riseS, setS]) => {
        const peaks = peaksOf(
          elevationAt,
          evenSamples(elevationAt, riseS, setS, Math.ceil((setS - riseS) / (10 * STEP_S))),
        );
        const [peakS, peakRad] = peaks.reduce((best, other) => (other[1] > best[1] ? other : best));
        return {
          satellite: name,
          riseS,
          setS,
          peakS,
          peakElevationDeg: toDeg(peakRad),
        };
      });
    });
  });
  return passes.sort((a, b) => a.riseS - b.riseS);
}

export function sitePasses(request: PassRequest, tick: Tick): Pass[][] {
  const fleets = fleetsOf(request.design);
  const total = (request.sites.length * sum(fleets.map(({ count }) => count))) / request.stride;
  let done = 0;
  // For an estimate, each site follows other satellites.
  return request.sites.map((site, at) =>
    passesOver(site, fleets, request, at % request.stride, () => tick(Math.min(1, done++ / total))),
  );
}
