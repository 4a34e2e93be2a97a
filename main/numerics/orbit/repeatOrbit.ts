import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { inputError, type Problem } from '../../../app/basics/errors';
import { LIMITS } from '../../../app/basics/limits';
import { toDeg, toDegPerDay, toRad, TWO_PI } from '../../../app/basics/maths';
import { problemAt } from '../../../app/messages/message';
import { perigeeStandsStill } from '../../../app/shells/figures';
import { bisect } from '../bisect';
import {
  highestSunSynchronousKm,
  revolutionsPerNodalDay,
  secularRates,
  sunSynchronousRad,
  type SecularRates,
} from './secularRates';
import type { ShellOrbit } from './shellOrbit';

export interface Cycle {
  revolutions: number;
  days: number;
}

/** With no inclination, the orbit is sun-synchronous. */
export interface RepeatRequest extends Cycle {
  inclinationDeg?: number;
  eccentricity?: number;
}

export interface RepeatOrbit extends SecularRates {
  semiMajorAxisKm: number;
  altitudeKm: number;
  inclinationDeg: number;
  cycleS: number;
}

function inclinationAt({ inclinationDeg, eccentricity }: RepeatRequest, radiusKm: number): number {
  return inclinationDeg === undefined
    ? (sunSynchronousRad(radiusKm, eccentricity) ?? Math.PI)
    : toRad(inclinationDeg);
}

function ratioAt(request: RepeatRequest, radiusKm: number): number {
  return revolutionsPerNodalDay(
    secularRates(radiusKm, inclinationAt(request, radiusKm), request.eccentricity),
  );
}

/** The semi-major axes that keep the perigee, and the altitude, within the limits. */
function radiusBounds({ inclinationDeg, eccentricity = 0 }: RepeatRequest): [number, number] {
  const highestKm = Math.min(
    LIMITS.highestAltitudeKm,
    inclinationDeg === undefined ? highestSunSynchronousKm(eccentricity) : Infinity,
  );
  return [
    (WGS84_RADIUS_KM + LIMITS.lowestAltitudeKm) / (1 - eccentricity),
    WGS84_RADIUS_KM + highestKm,
  ];
}

/** Why no orbit has this cycle, with the nearest value that would. */
export function repeatOrbitProblems(request: RepeatRequest): Problem[] {
  const { revolutions, days, inclinationDeg, eccentricity } = request;
  const [lowestKm, highestKm] = radiusBounds(request);
  const [fastest, slowest] = [ratioAt(request, lowestKm), ratioAt(request, highestKm)];
  const ratio = revolutions / days;
  if (lowestKm < highestKm && ratio >= slowest && ratio <= fastest) return [];
  const cycle = { revolutions, days, inclinationDeg };
  if (eccentricity && (ratio > fastest || lowestKm >= highestKm)) {
    const circular = repeatOrbitProblems({ ...request, eccentricity: 0 });
    if (circular.length) return circular;
    const most = bisect(
      (e) => (repeatOrbitFits({ ...request, eccentricity: e }) ? -1 : 1),
      0,
      eccentricity,
    );
    return problemAt(['eccentricity'], 'cycle-perigee-too-low', cycle, most);
  }
  return ratio > fastest
    ? problemAt(['revolutions'], 'cycle-too-fast', cycle, fastest)
    : problemAt(['revolutions'], 'cycle-too-slow', cycle, slowest, highestKm - WGS84_RADIUS_KM);
}

export function repeatOrbitFits(request: RepeatRequest): boolean {
  const [lowestKm, highestKm] = radiusBounds(request);
  const ratio = request.revolutions / request.days;
  return (
    lowestKm < highestKm &&
    ratio >= ratioAt(request, highestKm) &&
    ratio <= ratioAt(request, lowestKm)
  );
}

/** The radius at which an orbit makes N revolutions in D nodal days (the paper's (4)–(12)). */
function orbitBetween(request: RepeatRequest, lowestKm: number, highestKm: number): RepeatOrbit {
  const { revolutions, days, eccentricity } = request;
  const semiMajorAxisKm = bisect(
    (radiusKm) => ratioAt(request, radiusKm) - revolutions / days,
    lowestKm,
    highestKm,
  );
  const inclinationRad = inclinationAt(request, semiMajorAxisKm);
  const rates = secularRates(semiMajorAxisKm, inclinationRad, eccentricity);
  return {
    ...rates,
    semiMajorAxisKm,
    altitudeKm: semiMajorAxisKm - WGS84_RADIUS_KM,
    inclinationDeg: request.inclinationDeg ?? toDeg(inclinationRad),
    cycleS: (TWO_PI * revolutions) / rates.argLatRateRadS,
  };
}

export function repeatOrbitOf(request: RepeatRequest): RepeatOrbit {
  if (!repeatOrbitFits(request)) throw inputError(repeatOrbitProblems(request));
  return orbitBetween(request, ...radiusBounds(request));
}

/** The repeat orbit of a cycle that is known to lie near this orbit, even if just past a limit. */
export function repeatOrbitNear(
  { radiusKm, inclinationRad, eccentricity }: ShellOrbit,
  cycle: Cycle,
): RepeatOrbit {
  return orbitBetween(
    { ...cycle, inclinationDeg: toDeg(inclinationRad), eccentricity },
    0.97 * radiusKm,
    1.03 * radiusKm,
  );
}

/** As station keeping holds it: at its own height, with the rates of its repeat orbit and a fixed perigee. */
export function heldOn(
  orbit: ShellOrbit,
  { raanRateRadS, argLatRateRadS }: SecularRates,
): ShellOrbit {
  const isStill = perigeeStandsStill(toDegPerDay(orbit.perigeeRateRadS));
  return {
    ...orbit,
    raanRateRadS,
    argLatRateRadS,
    perigeeRateRadS: isStill ? 0 : orbit.perigeeRateRadS,
  };
}

export function altitudeForCycleKm(
  revolutionsPerDay: number,
  inclinationDeg: number,
): number | undefined {
  const request = { revolutions: revolutionsPerDay, days: 1, inclinationDeg };
  return repeatOrbitFits(request) ? repeatOrbitOf(request).altitudeKm : undefined;
}
