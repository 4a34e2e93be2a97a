import { EARTH_SPIN_RAD_S, WGS84_MU_KM3_S2 } from '../../../app/basics/earth';
import { median, range, TWO_PI } from '../../../app/basics/maths';
import { emptyPositions, type EcefPositions } from '../orbit/fleet';
import type { Tick } from '../tick';
import { forEachPairWithin } from './nearPairs';
import { SatelliteNodes } from './satelliteNodes';
import { isClear } from './topology';

const SAMPLES = 24;
/** About this many of each satellite's nearest are tried. */
const NEIGHBOURS = 120;
const TERMINALS = 4;
/** Planes nearer than about a degree count as one. */
const SAME_PLANE_COS = 0.9998;

/** Where a shell's satellites are at even time steps of the orbit of its highest. */
export function orbitSamples(sky: SatelliteNodes): EcefPositions[] {
  const periodS = TWO_PI * Math.sqrt(sky.shells[0].highestRadiusKm ** 3 / WGS84_MU_KM3_S2);
  return range(SAMPLES).map((sample) => {
    const places = emptyPositions(sky.count);
    sky.propagate((periodS * sample) / SAMPLES, places);
    return places;
  });
}

export function isClearBetween({ x, y, z }: EcefPositions, a: number, b: number): boolean {
  return isClear(x[a], y[a], z[a], x[b] - x[a], y[b] - y[a], z[b] - z[a]);
}

type Vector = number[];
const vectorOf = ({ x, y, z }: EcefPositions, k: number): Vector => [x[k], y[k], z[k]];
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The pole of each satellite's orbit, from where it is a second later among the stars. */
function polesOf(sky: SatelliteNodes, now: EcefPositions): Vector[] {
  const later = emptyPositions(sky.count);
  sky.propagate(1, later);
  return range(sky.count).map((k) => {
    const [x, y, z] = vectorOf(later, k);
    const pole = cross(vectorOf(now, k), [x - EARTH_SPIN_RAD_S * y, y + EARTH_SPIN_RAD_S * x, z]);
    return pole.map((part) => part / Math.hypot(...pole));
  });
}

/**
 * Links for one shell that is no regular pattern. The shortest that stay clear over an orbit take the
 * terminals fore, aft, east and west; spare terminals then join what is apart, and last fill up.
 */
export function autoPairs(sky: SatelliteNodes, tick: Tick): [number, number][] {
  const samples = orbitSamples(sky);
  const [now] = samples;
  const radiusKm = median(range(sky.count).map((k) => Math.hypot(...vectorOf(now, k)) || 0));
  const withinKm =
    sky.count > NEIGHBOURS
      ? 2 * radiusKm * Math.sqrt(NEIGHBOURS / sky.count)
      : 2 * sky.shells[0].highestRadiusKm;
  const candidates: { a: number; b: number; km: number }[] = [];
  forEachPairWithin(now, [0, sky.count], withinKm, (a, b) => {
    if (a % 256 === 0) tick(0);
    let km2 = 0;
    for (const places of samples) {
      const { x, y, z } = places;
      if (!isClearBetween(places, a, b)) return;
      km2 = Math.max(km2, (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2 + (z[a] - z[b]) ** 2);
    }
    candidates.push({ a, b, km: Math.sqrt(km2) });
  });
  candidates.sort((one, other) => one.km - other.km || one.a - other.a || one.b - other.b);
  const poles = polesOf(sky, now);
  const sideOf = (a: number, b: number): number =>
    dot(poles[a], poles[b]) > SAME_PLANE_COS
      ? Number(dot(cross(vectorOf(now, a), vectorOf(now, b)), poles[a]) > 0)
      : 2 + Number(cross(poles[a], poles[b])[2] > 0);
  const sides = new Uint8Array(TERMINALS * sky.count);
  const used = new Uint8Array(sky.count);
  const roots = range(sky.count);
  const rootOf = (k: number): number => {
    while (roots[k] !== k) k = roots[k] = roots[roots[k]];
    return k;
  };
  const chosen = new Set<(typeof candidates)[number]>();
  const take = (isWanted: (a: number, b: number) => boolean): void => {
    for (const link of candidates) {
      const { a, b } = link;
      if (used[a] === TERMINALS || used[b] === TERMINALS || chosen.has(link) || !isWanted(a, b))
        continue;
      chosen.add(link);
      for (const [own, other] of [
        [a, b],
        [b, a],
      ]) {
        used[own]++;
        sides[TERMINALS * own + sideOf(own, other)] = 1;
      }
      roots[rootOf(a)] = rootOf(b);
    }
  };
  take((a, b) => !sides[TERMINALS * a + sideOf(a, b)] && !sides[TERMINALS * b + sideOf(b, a)]);
  take((a, b) => rootOf(a) !== rootOf(b));
  take(() => true);
  return [...chosen].map(({ a, b }) => [a, b]);
}
