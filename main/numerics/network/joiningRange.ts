import type { EcefPositions } from '../orbit/fleet';
import { isClearBetween, orbitSamples } from './autoPairs';
import type { SatelliteNodes } from './satelliteNodes';

/** Every pair is tried, and a larger shell is seldom split. */
const MOST_SATELLITES = 1000;
const ROUNDED_UP_KM = 100;

/** The longest link of the shortest tree through all, by Prim's method; endless if the Earth parts them. */
function bottleneckKm(places: EcefPositions, count: number): number {
  const { x, y, z } = places;
  const apartKm = new Map<number, number>();
  for (let k = 1; k < count; k++) apartKm.set(k, Infinity);
  let [joined, longestKm] = [0, 0];
  while (apartKm.size) {
    let [next, nextKm] = [-1, Infinity];
    for (const [k, earlierKm] of apartKm) {
      const ownKm = Math.hypot(x[k] - x[joined], y[k] - y[joined], z[k] - z[joined]);
      const km = ownKm < earlierKm && isClearBetween(places, k, joined) ? ownKm : earlierKm;
      apartKm.set(k, km);
      if (km < nextKm) [next, nextKm] = [k, km];
    }
    if (next < 0) return Infinity;
    apartKm.delete((joined = next));
    longestKm = Math.max(longestKm, nextKm);
  }
  return longestKm;
}

/** A range at which links to all within it make one shell one piece, at each sampled instant of an orbit. */
export function joiningRangeKm(sky: SatelliteNodes): number | undefined {
  if (sky.count < 2 || sky.count > MOST_SATELLITES) return undefined;
  const km = Math.max(...orbitSamples(sky).map((places) => bottleneckKm(places, sky.count)));
  return Number.isFinite(km) ? ROUNDED_UP_KM * (1 + Math.floor(km / ROUNDED_UP_KM)) : undefined;
}
