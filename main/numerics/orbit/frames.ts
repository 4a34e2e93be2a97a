import { gstime } from 'satellite.js';
import { SECONDS_PER_DAY } from '../../../app/basics/maths';

/** A position in ECEF. Its frame is in its type alone, so that a vector in TEME cannot pass for one. */
export type EcefKm = Record<'x' | 'y' | 'z', number> & { frame?: 'ECEF' };
/** A position in SGP4's own frame: true equator, mean equinox. */
export type TemeKm = Record<'x' | 'y' | 'z', number> & { frame?: 'TEME' };

/** Position in km and then velocity in km/s, in TEME. */
export type TemeState = Float64Array;

/** Turned east about the pole. */
export function turned([x, y, z, vx, vy, vz]: TemeState, angleRad: number): TemeState {
  const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
  return Float64Array.of(
    x * cos - y * sin,
    x * sin + y * cos,
    z,
    vx * cos - vy * sin,
    vx * sin + vy * cos,
    vz,
  );
}

/** A satellite with no position is at NaN, which serves nobody. */
export function temeToEcef(
  at: TemeKm | undefined,
  cosSidereal: number,
  sinSidereal: number,
): EcefKm {
  const { x, y, z } = at ?? { x: NaN, y: NaN, z: NaN };
  return { x: x * cosSidereal + y * sinSidereal, y: y * cosSidereal - x * sinSidereal, z };
}

const UNIX_EPOCH_JD = 2_440_587.5;

export function julianDayOf(atMs: number): number {
  return UNIX_EPOCH_JD + atMs / 1000 / SECONDS_PER_DAY;
}

/** Greenwich mean sidereal time, which turns TEME into ECEF. */
export function siderealRad(atMs: number): number {
  return gstime(julianDayOf(atMs));
}
