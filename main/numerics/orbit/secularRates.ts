import {
  EARTH_SPIN_RAD_S,
  EGM96_J2,
  SUN_RATE_RAD_S,
  WGS84_MU_KM3_S2,
  WGS84_RADIUS_KM,
} from '../../../app/basics/earth';
import { SECONDS_PER_YEAR, TWO_PI } from '../../../app/basics/maths';

export interface SecularRates {
  /** Ω̇, against the stars. */
  raanRateRadS: number;
  /** u̇ = Ṁ + ω̇. */
  argLatRateRadS: number;
  /** ω̇; 0 for a circle, which has no perigee. */
  perigeeRateRadS: number;
}

/** First-order J2 rates in mean elements. For a circle they are the paper's (1), (7) and (9). */
export function secularRates(
  radiusKm: number,
  inclinationRad: number,
  eccentricity = 0,
): SecularRates {
  const meanMotion = Math.sqrt(WGS84_MU_KM3_S2 / radiusKm ** 3);
  const [squeeze, sin2] = [1 - eccentricity ** 2, Math.sin(inclinationRad) ** 2];
  const k = 1.5 * EGM96_J2 * (WGS84_RADIUS_KM / (radiusKm * squeeze)) ** 2 * meanMotion;
  return {
    raanRateRadS: -k * Math.cos(inclinationRad),
    argLatRateRadS: meanMotion + k * (3 - 4 * sin2 + (Math.sqrt(squeeze) - 1) * (1 - 1.5 * sin2)),
    perigeeRateRadS: eccentricity && k * (2 - 2.5 * sin2),
  };
}

/** The inclination at which the node follows the mean Sun; undefined if the orbit is too high for any. */
export function sunSynchronousRad(radiusKm: number, eccentricity = 0): number | undefined {
  const cosine = SUN_RATE_RAD_S / secularRates(radiusKm, 0, eccentricity).raanRateRadS;
  return cosine < -1 ? undefined : Math.acos(cosine);
}

/** The node turns at a rate that falls with the 3.5th power of the radius. */
export function highestSunSynchronousKm(eccentricity = 0): number {
  const { raanRateRadS } = secularRates(WGS84_RADIUS_KM, 0, eccentricity);
  return WGS84_RADIUS_KM * ((-raanRateRadS / SUN_RATE_RAD_S) ** (2 / 7) - 1);
}

/** How fast the Earth turns under the orbit's plane: ω_e − Ω̇. */
export function groundSpinRadS({ raanRateRadS }: SecularRates): number {
  return EARTH_SPIN_RAD_S - raanRateRadS;
}

export function revolutionsPerNodalDay(rates: SecularRates): number {
  return rates.argLatRateRadS / groundSpinRadS(rates);
}

/** Two motions count as locked when they slide less than one turn apart in a year. */
export const LOCKED_RAD_S = TWO_PI / SECONDS_PER_YEAR;
