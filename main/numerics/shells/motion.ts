import { EARTH_SPIN_RAD_S, WGS84_MU_KM3_S2, WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { sum } from '../../../app/basics/maths';
import { CIRCLE_VALUES, type Motion } from '../../../app/results';
import type { Design } from '../../../app/shells/shells';
import { siderealRad, turned } from '../orbit/frames';
import { fleetsOf } from './models';

export function motionAt({ design, timeS }: { design: Design; timeS: number }): Motion {
  const toEarthRad = -siderealRad(Date.parse(design.epoch) + 1000 * timeS);
  const shells = fleetsOf(design).map((fleet) => {
    const circles = new Float32Array(CIRCLE_VALUES * fleet.count);
    const ellipses = fleet.isCircular ? undefined : new Float32Array(2 * fleet.count);
    for (let k = 0; k < fleet.count; k++) {
      const state = fleet.trajectoryOf(k).temeAt(timeS) ?? new Float64Array(6).fill(NaN);
      const [x, y, z, ...velocity] = turned(state, toEarthRad);
      const here = [x, y, z];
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
