import { gcd, range } from '../../../app/basics/integers';
import { SECONDS_PER_DAY, toDeg, toRad, TWO_PI } from '../../../app/basics/units';
import { WGS84_RADIUS_KM } from './constants';
import { altitudeForCycleKm } from './repeatOrbit';
import { secularRates } from './secularRates';

/** One turn in a tropical year. */
const SUN_RATE_RAD_S = TWO_PI / (365.2422 * SECONDS_PER_DAY);

const MOST_REVOLUTIONS_PER_DAY = 17;

export interface RepeatChoice {
  revolutions: number;
  days: number;
  inclinationDeg: number;
  altitudeKm: number;
}

/** Height and inclination depend on each other only weakly, so taking turns converges. */
function sunSynchronousDeg(revolutionsPerDay: number): number | undefined {
  let inclinationRad = toRad(98);
  for (let pass = 0; pass < 12; pass++) {
    const altitudeKm = altitudeForCycleKm(revolutionsPerDay, inclinationRad);
    const cosine =
      altitudeKm && SUN_RATE_RAD_S / secularRates(WGS84_RADIUS_KM + altitudeKm, 0).nodeRateRadS;
    if (!cosine || cosine < -1) return undefined;
    inclinationRad = Math.acos(cosine);
  }
  return Number(toDeg(inclinationRad).toFixed(4));
}

/** The repeat orbits in a range of altitude, shortest cycle first. With no inclination, the sun-synchronous ones. */
export function repeatOrbitsBetween(
  lowestKm: number,
  highestKm: number,
  longestDays: number,
  fixedDeg?: number,
): RepeatChoice[] {
  return range(longestDays + 1).flatMap((days) =>
    range(MOST_REVOLUTIONS_PER_DAY * days + 1).flatMap((revolutions) => {
      if (!revolutions || gcd(revolutions, days) !== 1) return [];
      const inclinationDeg = fixedDeg ?? sunSynchronousDeg(revolutions / days);
      if (inclinationDeg === undefined) return [];
      const altitudeKm = altitudeForCycleKm(revolutions / days, toRad(inclinationDeg)) ?? NaN;
      return altitudeKm >= lowestKm && altitudeKm <= highestKm
        ? [{ revolutions, days, inclinationDeg, altitudeKm }]
        : [];
    }),
  );
}
