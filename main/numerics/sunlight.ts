import type { ShellSunlight, SunlitPlane } from '../../app/analyses/sunlight';
import { SUN_RATE_RAD_S, WGS84_RADIUS_KM } from '../../app/basics/earth';
import {
  directionOf,
  getOrAdd,
  modulo,
  range,
  safeAsin,
  SECONDS_PER_DAY,
  sum,
  toDeg,
  toRad,
  TWO_PI,
} from '../../app/basics/maths';
import { isDesigned, type Shell } from '../../app/shells/kinds';
import { activeEntries, type DatedShells, type Entry } from '../../app/shells/shells';
import { secantRoot } from './bisect';
import { subSolarAt } from './geography/sun';
import { siderealRad } from './orbit/frames';
import { shellOrbit, type ShellOrbit } from './orbit/shellOrbit';
import { modelOf } from './shells/models';
import { orbitOf, placementOf, resolved } from './shells/patterns';
import { evenSamples, peakOf } from './spans';
import type { Tick } from './tick';

const DAYS = 365;
/** A shell with more planes than this has those that are nearly alike taken as one. */
const MOST_PLANES = 360;
/** Below this eccentricity, one correction to a circle's shadow finds its edges. */
const NEARLY_ROUND = 0.002;

/** An orbit at the scenario's epoch, and how many satellites follow it. */
interface Plane {
  orbit: ShellOrbit;
  raanRad: number;
  satellites: number;
}

/** One for each satellite. An element set keeps its mean elements, and precesses by J2 alone. */
function orbitsOf(entry: Entry<Shell>, epoch: string): Omit<Plane, 'satellites'>[] {
  const epochMs = Date.parse(epoch);
  if (isDesigned(entry.shell)) {
    const shell = resolved(entry.shell, epoch);
    const [orbit, turnedRad] = [orbitOf(shell), siderealRad(epochMs)];
    return Array.from(placementOf(shell).lanRad, (lanRad) => ({
      orbit,
      raanRad: lanRad + turnedRad,
    }));
  }
  return modelOf(entry.shell)
    .meanElements(entry, epoch)
    .map((own) => {
      const shape = {
        ...own,
        altitudeKm: own.semiMajorAxisKm - WGS84_RADIUS_KM,
        perigeeDeg: own.argPerigeeDeg,
      };
      const [orbit, sinceS] = [shellOrbit(shape, {}), (epochMs - Date.parse(own.epoch)) / 1000];
      return {
        orbit: { ...orbit, perigeeRad: orbit.perigeeRad + orbit.perigeeRateRadS * sinceS },
        raanRad: toRad(own.raanDeg) + orbit.raanRateRadS * sinceS,
      };
    });
}

function planesOf(entry: Entry<Shell>, epoch: string): Plane[] {
  const orbits = orbitsOf(entry, epoch);
  const groupedWithin = (deg: number): Plane[] => {
    const planes = new Map<string, Plane>();
    for (const { orbit, raanRad } of orbits) {
      const { radiusKm, inclinationRad, eccentricity, perigeeRad } = orbit;
      const parts = [
        radiusKm / 2,
        10 * toDeg(inclinationRad),
        2000 * eccentricity,
        toDeg(eccentricity < NEARLY_ROUND ? 0 : perigeeRad),
      ];
      const key = [
        ...parts.map((part) => Math.round(part / deg)),
        modulo(Math.round(toDeg(raanRad) / deg), 360 / deg),
      ].join();
      getOrAdd(planes, key, () => ({ orbit, raanRad, satellites: 0 })).satellites++;
    }
    return [...planes.values()];
  };
  const distinct = groupedWithin(2 ** -16);
  return distinct.length > MOST_PLANES ? groupedWithin(1) : distinct;
}

function meanAnomalyRad(trueRad: number, eccentricity: number): number {
  const eccentricRad = Math.atan2(
    Math.sqrt(1 - eccentricity ** 2) * Math.sin(trueRad),
    eccentricity + Math.cos(trueRad),
  );
  return eccentricRad - eccentricity * Math.sin(eccentricRad);
}

/** The share of a revolution in a cylindrical shadow. `midnightRad` is the true anomaly that is furthest from the Sun. */
export function shadowShare(
  { radiusKm, eccentricity }: Pick<ShellOrbit, 'radiusKm' | 'eccentricity'>,
  cosBeta: number,
  midnightRad: number,
): number {
  const semiLatusKm = radiusKm * (1 - eccentricity ** 2);
  /** The square of the sine of the Earth's angular radius. */
  const discAt = (pastRad: number): number =>
    ((WGS84_RADIUS_KM * (1 + eccentricity * Math.cos(midnightRad + pastRad))) / semiLatusKm) ** 2;
  if (1 - cosBeta ** 2 >= discAt(-midnightRad)) return 0;
  const between = (fromRad: number, untilRad: number): number =>
    modulo(
      meanAnomalyRad(midnightRad + untilRad, eccentricity) -
        meanAnomalyRad(midnightRad + fromRad, eccentricity),
      TWO_PI,
    ) / TWO_PI;
  if (eccentricity < NEARLY_ROUND) {
    const halfAt = (pastRad: number): number =>
      Math.acos(Math.min(1, Math.sqrt(Math.max(0, 1 - discAt(pastRad))) / cosBeta));
    const halfRad = halfAt(0);
    return eccentricity && halfRad
      ? between(-halfAt(-halfRad), halfAt(halfRad))
      : halfRad / Math.PI;
  }
  const depthAt = (pastRad: number): number =>
    discAt(pastRad) + (cosBeta * Math.cos(pastRad)) ** 2 - 1;
  const samples = evenSamples(depthAt, -Math.PI / 2, Math.PI / 2, 12);
  const [nearRad] = samples.reduce((best, own) => (own[1] > best[1] ? own : best));
  const deepest = peakOf(
    depthAt,
    Math.max(-Math.PI / 2, nearRad - 0.27),
    Math.min(Math.PI / 2, nearRad + 0.27),
    18,
  );
  if (deepest[1] <= 0) return 0;
  // A perigee inside the Earth has no edge of the shadow to find.
  const edgeFrom = (end: number[]): number =>
    end[1] >= 0 ? end[0] : secantRoot(depthAt, end, deepest, 1e-7);
  return between(edgeFrom(samples[0]), edgeFrom(samples.at(-1)));
}

/** A plane's beta angle and eclipse on each day. The Sun is a unit vector in the frame of the RAAN. */
function yearOf({ orbit, raanRad }: Plane, suns: number[][]): SunlitPlane & { perDay: number } {
  const [cosTilt, sinTilt] = [Math.cos(orbit.inclinationRad), Math.sin(orbit.inclinationRad)];
  const againstSunRadS = orbit.argLatRateRadS + (orbit.raanRateRadS - SUN_RATE_RAD_S) * cosTilt;
  const [betaDeg, eclipseS] = [new Float64Array(DAYS), new Float64Array(DAYS)];
  suns.forEach(([x, y, z], day) => {
    const timeS = day * SECONDS_PER_DAY;
    const nodeRad = raanRad + orbit.raanRateRadS * timeS;
    const [cos, sin] = [Math.cos(nodeRad), Math.sin(nodeRad)];
    const eastOfNode = y * cos - x * sin;
    const sinBeta = z * cosTilt - eastOfNode * sinTilt;
    const midnightRad =
      orbit.eccentricity &&
      Math.atan2(-eastOfNode * cosTilt - z * sinTilt, -x * cos - y * sin) -
        orbit.perigeeRad -
        orbit.perigeeRateRadS * timeS;
    betaDeg[day] = toDeg(safeAsin(sinBeta));
    eclipseS[day] =
      (TWO_PI / againstSunRadS) *
      shadowShare(orbit, Math.sqrt(Math.max(0, 1 - sinBeta ** 2)), midnightRad);
  });
  return {
    raanDeg: modulo(toDeg(raanRad), 360),
    betaDeg,
    eclipseS,
    perDay: (SECONDS_PER_DAY * againstSunRadS) / TWO_PI,
  };
}

/** The runs of days with no eclipse. */
function seasonsIn(eclipseS: Float64Array): Record<'firstDay' | 'days', number>[] {
  const seasons: Record<'firstDay' | 'days', number>[] = [];
  eclipseS.forEach((lengthS, day) => {
    if (lengthS) return;
    if (!day || eclipseS[day - 1]) seasons.push({ firstDay: day, days: 0 });
    seasons.at(-1).days++;
  });
  return seasons;
}

function shellSunlight(
  entry: Entry<Shell>,
  epoch: string,
  suns: number[][],
  tick: Tick,
): ShellSunlight {
  const planes = planesOf(entry, epoch);
  const longestByDayS = new Float64Array(DAYS);
  const each = planes.map((plane, at) => {
    tick(at / planes.length);
    const { raanDeg, betaDeg, eclipseS, perDay } = yearOf(plane, suns);
    eclipseS.forEach(
      (lengthS, day) => (longestByDayS[day] = Math.max(longestByDayS[day], lengthS)),
    );
    const seasons = seasonsIn(eclipseS).map((season) => ({ plane: at + 1, raanDeg, ...season }));
    const freeDays = sum(seasons.map(({ days }) => days));
    return {
      seasons,
      freeDays,
      lowestDeg: betaDeg.reduce((a, b) => Math.min(a, b)),
      highestDeg: betaDeg.reduce((a, b) => Math.max(a, b)),
      perDay: freeDays < DAYS ? perDay : 0,
      shadow:
        (plane.satellites * perDay * eclipseS.reduce((a, b) => a + b)) / DAYS / SECONDS_PER_DAY,
    };
  });
  const extreme = (
    key: 'freeDays' | 'lowestDeg' | 'highestDeg' | 'perDay',
    pick: typeof Math.max,
  ): number => each.reduce((kept, own) => pick(kept, own[key]), each[0][key]);
  return {
    index: entry.index,
    name: entry.name,
    planes: planes.length,
    leastBetaDeg: extreme('lowestDeg', Math.min),
    mostBetaDeg: extreme('highestDeg', Math.max),
    longestEclipseS: Math.max(...longestByDayS),
    eclipsesPerDay: extreme('perDay', Math.max),
    shadowPct:
      (100 * sum(each.map(({ shadow }) => shadow))) /
      sum(planes.map(({ satellites }) => satellites)),
    fewestFreeDays: extreme('freeDays', Math.min),
    mostFreeDays: extreme('freeDays', Math.max),
    first: yearOf(planes[0], suns),
    longestByDayS,
    seasons: each.flatMap(({ seasons }) => seasons),
  };
}

/** The Sun on each shell, once a day for a year from the epoch. */
export function yearOfSunlight({ shells, epoch }: DatedShells, tick: Tick): ShellSunlight[] {
  const suns = range(DAYS).map((day) => {
    const atMs = Date.parse(epoch) + 1000 * day * SECONDS_PER_DAY;
    const { latRad, lonRad } = subSolarAt(atMs);
    return directionOf(latRad, lonRad + siderealRad(atMs));
  });
  return activeEntries(shells).map((entry, at, { length }) =>
    shellSunlight(entry, epoch, suns, (done) => tick((at + done) / length)),
  );
}
