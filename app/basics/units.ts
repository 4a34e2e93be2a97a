/** Inside the product everything is km, s and rad. These convert at the edge. */
export const TWO_PI = 2 * Math.PI;
export const SECONDS_PER_DAY = 86_400;
export const SECONDS_PER_YEAR = 365.25 * SECONDS_PER_DAY;

export function toRad(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

export function toDeg(radians: number): number {
  return (radians * 180) / Math.PI;
}

export function toDegPerDay(radPerS: number): number {
  return toDeg(radPerS) * SECONDS_PER_DAY;
}

/** The remainder in [0, period), for negative values too. */
export function modulo(value: number, period: number): number {
  const remainder = value % period;
  return remainder < 0 ? (remainder + period) % period : remainder + 0;
}

/** A longitude in [−180, 180). */
export function wrapLongitudeDeg(longitudeDeg: number): number {
  return modulo(longitudeDeg + 180, 360) - 180;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** For a sine or cosine that rounding, or a limit out of reach, may put beyond ±1. */
export const safeAsin = (sine: number): number => Math.asin(clamp(sine, -1, 1));
export const safeAcos = (cosine: number): number => Math.acos(clamp(cosine, -1, 1));
