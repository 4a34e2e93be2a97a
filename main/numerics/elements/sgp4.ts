import { LRUCache } from 'lru-cache';
import { json2satrec, sgp4, type SatRec } from 'satellite.js';
import { SECONDS_PER_DAY, TWO_PI } from '../../../app/basics/units';
import {
  epochMsOf,
  fromRecord,
  OMM_KEYWORDS,
  type ElementSet,
} from '../../../app/shells/elementSet';
import { WGS84_MU_KM3_S2, WGS84_RADIUS_KM } from '../orbit/constants';

/** A position in SGP4's own frame: true equator, mean equinox. */
export interface TemeKm {
  x: number;
  y: number;
  z: number;
}

export interface Satellite {
  set: ElementSet;
  satrec: SatRec;
  epochMs: number;
  /** SGP4 has no error for an orbit that blows up far from its epoch; one beyond this has. */
  highestRadiusKm: number;
}

const FAILURES: Record<number, string> = {
  1: 'its mean eccentricity is out of range',
  2: 'its mean motion is below zero',
  3: 'its perturbed eccentricity is out of range',
  4: 'its semi-latus rectum is below zero',
  6: 'it has decayed',
};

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

export function temeAt({ satrec, epochMs }: Satellite, atMs: number): TemeKm | undefined {
  return sgp4(satrec, (atMs - epochMs) / 60_000)?.position;
}

/** The same, but undefined too for an orbit that has blown up. */
export function propagatedTo(satellite: Satellite, atMs: number): TemeKm | undefined {
  const at = temeAt(satellite, atMs);
  return at && at.x * at.x + at.y * at.y + at.z * at.z <= satellite.highestRadiusKm ** 2
    ? at
    : undefined;
}

/** Why a satellite cannot be propagated at this time, if it cannot. */
export function failureAt(satellite: Satellite, atMs: number): string | undefined {
  return propagatedTo(satellite, atMs)
    ? undefined
    : (FAILURES[satellite.satrec.error] ?? 'its orbit diverges');
}

/** Setting up SGP4 takes a while, and a thread is asked for the same shell many times over. */
const known = new LRUCache<string, Satellite[]>({
  maxSize: 60_000,
  sizeCalculation: ({ length }) => length + 1,
});

export function satellitesOf(records: string[]): Satellite[] {
  const key = records.join('\n');
  const satellites = known.get(key) ?? records.map(fromRecord).map(satelliteOf);
  known.set(key, satellites);
  return satellites;
}
