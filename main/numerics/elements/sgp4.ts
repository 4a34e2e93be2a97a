import { json2satrec, sgp4, type SatRec } from 'satellite.js';
import { WGS84_MU_KM3_S2, WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { SECONDS_PER_DAY, TWO_PI } from '../../../app/basics/maths';
import { memo } from '../../../app/basics/memo';
import {
  epochMsOf,
  fromRecord,
  OMM_KEYWORDS,
  type ElementSet,
} from '../../../app/shells/elementSet';
import type { TemeKm } from '../orbit/frames';
import { ecefOf, shortestPeriodS, type Trajectory } from '../orbit/trajectory';

export interface Satellite {
  set: ElementSet;
  satrec: SatRec;
  epochMs: number;
  /** SGP4 has no error for an orbit that blows up far from its epoch; one beyond this has. */
  highestRadiusKm: number;
}

export function meanRadiusKm({ revolutionsPerDay }: ElementSet): number {
  return Math.cbrt(WGS84_MU_KM3_S2 / ((TWO_PI * revolutionsPerDay) / SECONDS_PER_DAY) ** 2);
}

export function meanAltitudeKm(set: ElementSet): number {
  return meanRadiusKm(set) - WGS84_RADIUS_KM;
}

export function satelliteOf(set: ElementSet): Satellite {
  const omm = Object.fromEntries(
    Object.entries(OMM_KEYWORDS).map(([key, keyword]) => [keyword, set[key as keyof ElementSet]]),
  );
  // The Sun and Moon stretch high orbits by several percent; J2 and thrust move low ones by kilometres.
  const apogeeKm = meanRadiusKm(set) * (1 + set.eccentricity);
  const highestRadiusKm = apogeeKm + 60 + 0.1 * Math.max(0, apogeeKm - 8000);
  return {
    set,
    satrec: json2satrec(omm as Parameters<typeof json2satrec>[0]),
    epochMs: epochMsOf(set),
    highestRadiusKm,
  };
}

/** Undefined where SGP4 fails, or the orbit has blown up. */
export function propagatedTo(satellite: Satellite, atMs: number): TemeKm | undefined {
  const at = sgp4(satellite.satrec, (atMs - satellite.epochMs) / 60_000)?.position;
  return at && at.x * at.x + at.y * at.y + at.z * at.z <= satellite.highestRadiusKm ** 2
    ? at
    : undefined;
}

/** SGP4's error code, if a satellite cannot be propagated to this time; −1 where its orbit diverges. */
export function failureAt(satellite: Satellite, atMs: number): number | undefined {
  return propagatedTo(satellite, atMs) ? undefined : satellite.satrec.error || -1;
}

/** Setting up SGP4 takes a while, and a thread is asked for the same shell many times over. */
const known = memo<Satellite[]>({ maxSize: 60_000, sizeCalculation: ({ length }) => length + 1 });

export function satellitesOf(records: string[]): Satellite[] {
  return known(records.join('\n'), () => records.map(fromRecord).map(satelliteOf));
}

export function sgp4Trajectory(satellite: Satellite, epochMs: number): Trajectory {
  const { set, satrec } = satellite;
  return {
    name: set.name,
    objectId: set.objectId,
    forceModel: `SGP4, from the element set of ${set.epoch}Z`,
    shortestPeriodS: shortestPeriodS(meanRadiusKm(set), set.eccentricity),
    ecefAt: (timeS) =>
      ecefOf(propagatedTo(satellite, epochMs + 1000 * timeS), epochMs + 1000 * timeS),
    temeAt(timeS) {
      const atMs = epochMs + 1000 * timeS;
      if (!propagatedTo(satellite, atMs)) return undefined;
      const { position, velocity } = sgp4(satrec, (atMs - satellite.epochMs) / 60_000)!;
      return Float64Array.from([position, velocity].flatMap(({ x, y, z }) => [x, y, z]));
    },
  };
}

/**
 * SGP4's mean motion is Kozai's, which holds part of J2 already; ours, given as it is, would put a
 * satellite hundreds of kilometres out in a day. This finds the value at which SGP4's own secular
 * rate along the orbit equals ours.
 */
export function kozaiRevolutionsPerDay(template: ElementSet, argLatRateRadS: number): number {
  let revolutionsPerDay = (argLatRateRadS * SECONDS_PER_DAY) / TWO_PI;
  for (let pass = 0; pass < 6; pass++) {
    const { mdot, argpdot } = satelliteOf({ ...template, revolutionsPerDay }).satrec;
    revolutionsPerDay *= (60 * argLatRateRadS) / (mdot + argpdot);
  }
  return revolutionsPerDay;
}
