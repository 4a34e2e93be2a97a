import { TWO_PI } from '../../../app/basics/maths';
import { peaksOf, type Sample } from '../spans';
import { pointAtMeanArgLat, positionOf } from './ellipse';
import { leastHalfChord, type ShellOrbit } from './shellOrbit';
import type { Shift } from './shifts';

/** Near its least, a distance is sampled this finely in the true anomaly of the faster satellite. */
const FINEST_RAD = 0.03;

function eccentricApproachKm(
  orbit: ShellOrbit,
  [lanRad, argLatRad]: Shift,
  knownKm: number,
): number {
  const { radiusKm, eccentricity, inclinationRad } = orbit;
  let nearestKm = 0;
  const closeness = (atRad: number): number => {
    const [one, other] = [
      pointAtMeanArgLat(orbit, atRad),
      pointAtMeanArgLat(orbit, atRad + argLatRad),
    ];
    const [a, b] = [positionOf(one, 0, inclinationRad), positionOf(other, lanRad, inclinationRad)];
    nearestKm = Math.min(one.radiusKm, other.radiusKm);
    return -Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
  };
  // Neither moves faster than at perigee, so a pair that is far apart can be passed in long strides.
  const fastestKmPerRad = 2 * radiusKm * Math.sqrt((1 + eccentricity) / (1 - eccentricity));
  const samples: Sample[] = [];
  for (let atRad = 0; atRad < TWO_PI + FINEST_RAD;) {
    const km = -closeness(atRad);
    samples.push([atRad, -km]);
    knownKm = Math.min(knownKm, km);
    atRad += Math.max(
      (km - knownKm) / fastestKmPerRad,
      FINEST_RAD * Math.min(1, nearestKm / radiusKm) ** 1.5,
    );
  }
  const mayBeNearer = (y: number): boolean => -y - fastestKmPerRad * FINEST_RAD < knownKm;
  return Math.min(knownKm, ...peaksOf(closeness, samples, mayBeNearer).map(([, y]) => -y));
}

/**
 * The least distance between two satellites in like orbits, this shift apart, or `knownKm` if that is
 * less. The perigee is taken to stay where it is.
 */
export function approachKm(orbit: ShellOrbit, shift: Shift, knownKm = Infinity): number {
  if (orbit.eccentricity) return eccentricApproachKm(orbit, shift, knownKm);
  return Math.min(
    knownKm,
    2 * orbit.radiusKm * leastHalfChord(shift[0], shift[1], Math.cos(orbit.inclinationRad)),
  );
}
