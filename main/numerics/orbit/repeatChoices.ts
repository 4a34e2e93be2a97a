import { gcd, range } from '../../../app/basics/maths';
import { altitudeForCycleKm, repeatOrbitFits, repeatOrbitOf, type Cycle } from './repeatOrbit';

const MOST_REVOLUTIONS_PER_DAY = 17;

export interface RepeatChoice extends Cycle {
  inclinationDeg: number;
  altitudeKm: number;
}

function sunSynchronousDeg(cycle: Cycle): number | undefined {
  return repeatOrbitFits(cycle)
    ? Number(repeatOrbitOf(cycle).inclinationDeg.toFixed(4))
    : undefined;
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
      const inclinationDeg = fixedDeg ?? sunSynchronousDeg({ revolutions, days });
      if (inclinationDeg === undefined) return [];
      const altitudeKm = altitudeForCycleKm(revolutions / days, inclinationDeg) ?? NaN;
      return altitudeKm >= lowestKm && altitudeKm <= highestKm
        ? [{ revolutions, days, inclinationDeg, altitudeKm }]
        : [];
    }),
  );
}
