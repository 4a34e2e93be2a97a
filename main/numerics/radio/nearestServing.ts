import type { Design } from '../../../app/shells/shells';
import { leastTurnedX, nearRuns, type Ring } from '../access/rings';
import { emptyPositions, type Fleet } from '../orbit/fleet';

/** For each point, the squared range and the sine of the elevation of the nearest satellite so far that serves it. */
type Nearest = Record<'ranges2' | 'sines', Float64Array>;

/** Lets each satellite of a fleet claim the points that it serves and is the nearest to. Traffic does not wait for daylight. */
export function claimer(
  fleet: Fleet,
  design: Design,
  rings: Ring[],
  { ranges2, sines }: Nearest,
): (timeS: number) => void {
  const positions = emptyPositions(fleet.count);
  const findNear = nearRuns(fleet, design, rings, (ring, first, last, _, k) => {
    const { fromAxisKm, aboveEquatorKm, groundKm, cosLons, sinLons, firstPoint } = ring;
    const x = positions.x[k];
    const y = positions.y[k];
    const z = positions.z[k];
    const radius2 = x * x + y * y + z * z;
    const leastX = leastTurnedX(ring, ring.cosReach, Math.sqrt(radius2), z);
    const apart2 = radius2 + groundKm * groundKm - 2 * z * aboveEquatorKm;
    for (let at = first; at <= last; at++) {
      const turnedX = x * cosLons[at] + y * sinLons[at];
      const range2 = apart2 - 2 * turnedX * fromAxisKm;
      if (turnedX < leastX || range2 >= ranges2[firstPoint + at]) continue;
      const { spare, sinElevation } = ring.rule(turnedX, y * cosLons[at] - x * sinLons[at], z, 0);
      if (spare < 0) continue;
      ranges2[firstPoint + at] = range2;
      sines[firstPoint + at] = sinElevation;
    }
  });
  return (timeS) => {
    fleet.propagate(timeS, positions);
    findNear(positions);
  };
}
