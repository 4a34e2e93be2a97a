// Hot loops that find which satellites serve points that lie along parallels.
import { directionOf, modulo, range, safeAsin, toRad, TWO_PI } from '../../../app/basics/maths';
import type { Site } from '../../../app/coverage/serviceArea';
import type { Design } from '../../../app/shells/shells';
import { heightKmOf, parallelAt, reachRad, type Parallel } from '../geography/ground';
import { subSolarAt } from '../geography/sun';
import { emptyPositions, type EcefPositions, type Fleet } from '../orbit/fleet';
import { accessRule, linkBeam, type AccessRule } from './rule';
import { hasOwnLimits, sureCosine } from './siteIndex';

/** Like points, evenly spaced eastward along a parallel. */
export interface Ring {
  first: Omit<Site, 'name'>;
  stepDeg: number;
  count: number;
}

/** A ring as one fleet reaches it. */
export interface PlacedRing extends Parallel {
  /** The place of its first point among those of all the rings. */
  firstPoint: number;
  cosLons: Float64Array;
  sinLons: Float64Array;
  groundKm: number;
  /** Of the Earth-central angle beyond which no satellite serves it. */
  cosReach: number;
  isPlain: boolean;
  /** For a satellite that is turned back by the point's longitude. It leaves daylight out, and so is the same for every point. */
  rule: AccessRule;
}

/** Takes satellite `k` of a fleet and the points `first` to `last` of a ring. */
export type RunVisit = (
  ring: PlacedRing,
  first: number,
  last: number,
  positions: EcefPositions,
  k: number,
) => void;

const SLABS = 2048;
const slabOf = (sinLat: number): number => Math.floor((SLABS / 2) * (1 + sinLat));

const ROUGHNESS_RAD = 0.005;

/** Within `ROUGHNESS_RAD`, in a fraction of the time that `Math.atan2` takes. */
function roughLongitudeRad(x: number, y: number): number {
  const across = Math.abs(x);
  const along = Math.abs(y);
  const slope = across > along ? along / across : across / along || 0;
  const octantRad = slope * (Math.PI / 4 + 0.273 * (1 - slope));
  const quadrantRad = across > along ? octantRad : Math.PI / 2 - octantRad;
  const halfRad = x < 0 ? Math.PI - quadrantRad : quadrantRad;
  return y < 0 ? -halfRad : halfRad;
}

/** A satellite is within an Earth-central angle of a point if, turned back by the point's longitude, its x is at least this. */
export function leastTurnedX(
  ring: PlacedRing,
  cosine: number,
  radiusKm: number,
  z: number,
): number {
  return (cosine * ring.groundKm * radiusKm - z * ring.aboveEquatorKm) / ring.fromAxisKm;
}

/** Visits runs of points that hold every point that a satellite may serve, each once. It is quickest if the rings run from south to north. */
export function nearRuns(
  fleet: Fleet,
  { epoch, coverage: { earth } }: Design,
  rings: Ring[],
  visit: RunVisit,
): (positions: EcefPositions) => void {
  let points = 0;
  const reaches = rings.map(({ first, stepDeg, count }) => {
    const parallel = parallelAt(first.latDeg, earth, heightKmOf(first));
    const { fromAxisKm, aboveEquatorKm, geocentricLatRad } = parallel;
    const isPlain = !hasOwnLimits(first);
    const beam = linkBeam(first, fleet.beam);
    const withinRad = reachRad(fleet.highestRadiusKm + 1, beam, isPlain ? earth : 'wgs84');
    const lonsRad = Float64Array.from(range(count), (at) => toRad(first.lonDeg + at * stepDeg));
    const holdsPole = Math.abs(geocentricLatRad) + withinRad >= Math.PI / 2;
    const placed: PlacedRing = Object.assign(parallel, {
      firstPoint: (points += count) - count,
      cosLons: lonsRad.map(Math.cos),
      sinLons: lonsRad.map(Math.sin),
      groundKm: Math.hypot(fromAxisKm, aboveEquatorKm),
      cosReach: Math.cos(withinRad),
      isPlain,
      rule: accessRule({ site: { ...first, lonDeg: 0 }, beam, epoch, coverage: { earth } }),
    });
    return {
      placed,
      count,
      southSlab: slabOf(Math.sin(Math.max(-Math.PI / 2, geocentricLatRad - withinRad))),
      northSlab: slabOf(Math.sin(Math.min(Math.PI / 2, geocentricLatRad + withinRad))),
      holdsPole,
      halfWidthRad: safeAsin(Math.sin(withinRad) / Math.cos(geocentricLatRad)) + ROUGHNESS_RAD,
      westRad: modulo(lonsRad[0], TWO_PI),
      stepRad: toRad(stepDeg),
    };
  });
  // For each slab of the sine of latitude, the rings that a satellite in it may reach.
  const [firstRings, endRings] = [
    new Int32Array(SLABS + 1).fill(rings.length),
    new Int32Array(SLABS + 1),
  ];
  reaches.forEach(({ southSlab, northSlab }, ring) => {
    for (let slab = southSlab; slab <= northSlab; slab++) {
      firstRings[slab] = Math.min(firstRings[slab], ring);
      endRings[slab] = ring + 1;
    }
  });
  return (positions) => {
    for (let k = 0; k < fleet.count; k++) {
      const x = positions.x[k];
      const y = positions.y[k];
      const z = positions.z[k];
      const slab = slabOf(z / Math.sqrt(x * x + y * y + z * z));
      // A satellite with no position is in no slab.
      if (!(firstRings[slab] < endRings[slab])) continue;
      const lonRad = roughLongitudeRad(x, y);
      for (let ring = firstRings[slab]; ring < endRings[slab]; ring++) {
        const own = reaches[ring];
        if (slab < own.southSlab || slab > own.northSlab) continue;
        if (own.holdsPole) {
          visit(own.placed, 0, own.count - 1, positions, k);
          continue;
        }
        let fromRad = lonRad - own.halfWidthRad - own.westRad;
        while (fromRad < 0) fromRad += TWO_PI;
        for (; fromRad + 2 * own.halfWidthRad >= 0; fromRad -= TWO_PI) {
          const first = Math.max(0, Math.ceil(fromRad / own.stepRad)) | 0;
          const last = Math.min(own.count - 1, (fromRad + 2 * own.halfWidthRad) / own.stepRad) | 0;
          if (first <= last) visit(own.placed, first, last, positions, k);
        }
      }
    }
  };
}

/** Visits the runs of points that each satellite serves at a time, by the access rule. Points well inside a footprint skip it. */
export function servedRuns(
  fleet: Fleet,
  design: Design,
  rings: Ring[],
  visit: RunVisit,
): (timeS: number) => void {
  const { earth, minSunElevationDeg } = design.coverage;
  const [positions, epochMs] = [emptyPositions(fleet.count), Date.parse(design.epoch)];
  const leastSunSine = Math.sin(toRad(minSunElevationDeg ?? 0));
  // Most time steps of a sparse fleet reach no ring, so this is worked out only for those that do.
  const now = { timeS: NaN, knownS: NaN, cosSure: NaN, sunX: NaN, sunY: NaN, sunZ: NaN };
  const catchUp = (): void => {
    now.knownS = now.timeS;
    now.cosSure = sureCosine(positions, fleet.beam, earth);
    if (minSunElevationDeg === undefined) return;
    const { latRad, lonRad } = subSolarAt(epochMs + 1000 * now.timeS);
    [now.sunX, now.sunY, now.sunZ] = directionOf(latRad, lonRad);
  };
  const needsSun = minSunElevationDeg !== undefined;
  const findNear = nearRuns(fleet, design, rings, (ring, first, last, _, k) => {
    if (now.knownS !== now.timeS) catchUp();
    const { cosLons, sinLons, cosLat, sinLat } = ring;
    const x = positions.x[k];
    const y = positions.y[k];
    const z = positions.z[k];
    const radiusKm = Math.sqrt(x * x + y * y + z * z);
    const leastX = leastTurnedX(ring, ring.cosReach, radiusKm, z);
    const sureX = ring.isPlain ? leastTurnedX(ring, now.cosSure, radiusKm, z) : Infinity;
    const { sunX, sunY, sunZ } = now;
    let from = first;
    for (let at = first; at <= last; at++) {
      const cos = cosLons[at];
      const sin = sinLons[at];
      const turnedX = x * cos + y * sin;
      if (
        turnedX >= leastX &&
        (!needsSun || cosLat * (sunX * cos + sunY * sin) + sinLat * sunZ >= leastSunSine) &&
        (turnedX > sureX || ring.rule(turnedX, y * cos - x * sin, z, now.timeS).spare >= 0)
      )
        continue;
      if (from < at) visit(ring, from, at - 1, positions, k);
      from = at + 1;
    }
    if (from <= last) visit(ring, from, last, positions, k);
  });
  return (timeS) => {
    now.timeS = timeS;
    fleet.propagate(timeS, positions);
    findNear(positions);
  };
}
