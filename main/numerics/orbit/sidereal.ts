import { gstime } from 'satellite.js';
import { SECONDS_PER_DAY } from '../../../app/basics/units';
const UNIX_EPOCH_JD = 2_440_587.5;

export function julianDayOf(atMs: number): number {
  return UNIX_EPOCH_JD + atMs / 1000 / SECONDS_PER_DAY;
}

/** Greenwich mean sidereal time, which turns TEME into ECEF. */
export function siderealRad(atMs: number): number {
  return gstime(julianDayOf(atMs));
}
