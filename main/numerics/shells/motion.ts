import { sum } from '../../../app/basics/integers';
import { CIRCLE_VALUES, type Motion } from '../../../app/results';
import type { Design } from '../../../app/shells/shells';
import { EARTH_SPIN_RAD_S, WGS84_MU_KM3_S2, WGS84_RADIUS_KM } from '../orbit/constants';
import { emptyPositions, type Fleet } from '../orbit/fleet';
import { fleetsOf } from './models';

/** A fleet's positions against the stars, in the Earth's axes as they were `sinceS` earlier. */
function placed(fleet: Fleet, timeS: number, sinceS: number): (k: number) => number[] {
  const { x, y, z } = emptyPositions(fleet.count);
  fleet.place(timeS + sinceS, { x, y, z });
  const [cos, sin] = [Math.cos(EARTH_SPIN_RAD_S * sinceS), Math.sin(EARTH_SPIN_RAD_S * sinceS)];
  return (k) => [x[k] * cos - y[k] * sin, x[k] * sin + y[k] * cos, z[k]];
}

export function motionAt({ design, timeS }: { design: Design; timeS: number }): Motion {
  const shells = fleetsOf(design).map((fleet) => {
    const [before, now, after] = [-0.5, 0, 0.5].map((sinceS) => placed(fleet, timeS, sinceS));
    const circles = new Float32Array(CIRCLE_VALUES * fleet.count);
    const ellipses = fleet.isCircular ? undefined : new Float32Array(2 * fleet.count);
    for (let k = 0; k < fleet.count; k++) {
      const [here, earlier] = [now(k), before(k)];
      const velocity = after(k).map((km, axis) => km - earlier[axis]);
      const [radiusKm, speedKmS] = [Math.hypot(...here), Math.hypot(...velocity)];
      const axisKm = 1 / (2 / radiusKm - speedKmS ** 2 / WGS84_MU_KM3_S2);
      const rateRadS = ellipses ? Math.sqrt(WGS84_MU_KM3_S2 / axisKm ** 3) : speedKmS / radiusKm;
      const outward = sum(here.map((km, axis) => km * velocity[axis]));
      ellipses?.set([1 - radiusKm / axisKm, outward / Math.sqrt(WGS84_MU_KM3_S2 * axisKm)], 2 * k);
      const inRadii = [...here, ...velocity.map((kmS) => kmS / rateRadS)].map(
        (km) => km / WGS84_RADIUS_KM,
      );
      circles.set([...inRadii, rateRadS], CIRCLE_VALUES * k);
    }
    return { index: fleet.shellIndex, circles, ellipses };
  });
  return { timeS, earthSpinRadS: EARTH_SPIN_RAD_S, shells };
}
