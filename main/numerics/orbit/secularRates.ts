import { SECONDS_PER_YEAR, TWO_PI } from '../../../app/basics/units';
import { EARTH_SPIN_RAD_S, EGM96_J2, WGS84_MU_KM3_S2, WGS84_RADIUS_KM } from './constants';

export interface SecularRates {
  /** Ω̇, against the stars. */
  nodeRateRadS: number;
  /** u̇ = Ṁ + ω̇. */
  alongRateRadS: number;
}

/** First-order J2 rates of a circular orbit in mean elements (the paper's (1), (7) and (9)). */
export function secularRates(radiusKm: number, inclinationRad: number): SecularRates {
  const meanMotion = Math.sqrt(WGS84_MU_KM3_S2 / radiusKm ** 3);
  const k = 1.5 * EGM96_J2 * (WGS84_RADIUS_KM / radiusKm) ** 2 * meanMotion;
  return {
    nodeRateRadS: -k * Math.cos(inclinationRad),
    alongRateRadS: meanMotion + k * (3 - 4 * Math.sin(inclinationRad) ** 2),
  };
}

/** How fast the Earth turns under the orbit's plane: ω_e − Ω̇. */
export function groundSpinRadS({ nodeRateRadS }: SecularRates): number {
  return EARTH_SPIN_RAD_S - nodeRateRadS;
}

export function revolutionsPerNodalDay(rates: SecularRates): number {
  return rates.alongRateRadS / groundSpinRadS(rates);
}

/** Two motions count as locked when they slide less than one turn apart in a year. */
export const LOCKED_RAD_S = TWO_PI / SECONDS_PER_YEAR;
