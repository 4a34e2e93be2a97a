import { badInput, type Problem } from '../../../app/basics/errors';
import { formatNumber, formatShort } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { toDeg, toRad, TWO_PI } from '../../../app/basics/units';
import type { Chain } from '../../../app/shells/chain';
import { bisect } from '../bisect';
import { WGS84_RADIUS_KM } from './constants';
import { revolutionsPerNodalDay, secularRates, type SecularRates } from './secularRates';

export interface RepeatCycle {
  revolutions: number;
  days: number;
  inclinationRad: number;
}

export interface RepeatOrbit extends SecularRates {
  semiMajorAxisKm: number;
  altitudeKm: number;
  cycleS: number;
}

const LOWEST_KM = WGS84_RADIUS_KM + LIMITS.lowestAltitudeKm;
const HIGHEST_KM = WGS84_RADIUS_KM + LIMITS.highestAltitudeKm;

/** Why no orbit flies this cycle, with the nearest count of revolutions or days that would. */
export function repeatOrbitProblems({ revolutions, days, inclinationRad }: RepeatCycle): Problem[] {
  const fastest = revolutionsPerNodalDay(secularRates(LOWEST_KM, inclinationRad));
  const slowest = revolutionsPerNodalDay(secularRates(HIGHEST_KM, inclinationRad));
  const ratio = revolutions / days;
  if (ratio >= slowest && ratio <= fastest) return [];
  const cycle = `${revolutions}/${days} at ${formatShort(toDeg(inclinationRad))}°`;
  const message =
    ratio > fastest
      ? `no orbit is that fast: ${cycle} would fly below ${LIMITS.lowestAltitudeKm} km. Use at most ` +
        `${Math.floor(fastest * days)} revolutions, or at least ${Math.ceil(revolutions / fastest)} days.`
      : `${cycle} would fly above ${formatNumber(LIMITS.highestAltitudeKm)} km. Use at least ` +
        `${Math.ceil(slowest * days)} revolutions, or at most ${Math.floor(revolutions / slowest)} days.`;
  return [{ path: ['revolutions'], message }];
}

/** The circular orbit that makes N revolutions in D nodal days (the paper's (4)–(12)). */
function solveRepeatOrbit(cycle: RepeatCycle): RepeatOrbit {
  for (const { message, path } of repeatOrbitProblems(cycle)) throw badInput(message, ...path);
  const { revolutions, days, inclinationRad } = cycle;
  const semiMajorAxisKm = bisect(
    (radiusKm) =>
      revolutionsPerNodalDay(secularRates(radiusKm, inclinationRad)) - revolutions / days,
    LOWEST_KM,
    HIGHEST_KM,
  );
  const rates = secularRates(semiMajorAxisKm, inclinationRad);
  return {
    ...rates,
    semiMajorAxisKm,
    altitudeKm: semiMajorAxisKm - WGS84_RADIUS_KM,
    cycleS: (TWO_PI * revolutions) / rates.alongRateRadS,
  };
}

export function cycleOf({
  revolutions,
  days,
  inclinationDeg,
}: Pick<Chain, 'revolutions' | 'days' | 'inclinationDeg'>): RepeatCycle {
  return { revolutions, days, inclinationRad: toRad(inclinationDeg) };
}

export function repeatOrbitOf(chain: Parameters<typeof cycleOf>[0]): RepeatOrbit {
  return solveRepeatOrbit(cycleOf(chain));
}

export function altitudeForCycleKm(
  revolutionsPerDay: number,
  inclinationRad: number,
): number | undefined {
  const cycle = { revolutions: revolutionsPerDay, days: 1, inclinationRad };
  return repeatOrbitProblems(cycle).length ? undefined : solveRepeatOrbit(cycle).altitudeKm;
}
