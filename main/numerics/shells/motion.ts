import { CIRCLE_VALUES, type Motion } from '../../../app/results';
import type { Flight } from '../../../app/shells/shells';
import { EARTH_SPIN_RAD_S, WGS84_RADIUS_KM } from '../orbit/constants';
import { emptyPositions } from '../orbit/fleet';
import { fleetsOf } from './models';

export function motionAt({ flight, timeS }: { flight: Flight; timeS: number }): Motion {
  const shells = fleetsOf(flight).map((fleet) => {
    const [now, next] = [emptyPositions(fleet.count), emptyPositions(fleet.count)];
    fleet.place(timeS, now);
    fleet.place(timeS + 1, next);
    const [cosSpin, sinSpin] = [Math.cos(EARTH_SPIN_RAD_S), Math.sin(EARTH_SPIN_RAD_S)];
    const circles = new Float32Array(CIRCLE_VALUES * fleet.count);
    for (let k = 0; k < fleet.count; k++) {
      const here = [now.x[k], now.y[k], now.z[k]];
      const later = [
        next.x[k] * cosSpin - next.y[k] * sinSpin,
        next.x[k] * sinSpin + next.y[k] * cosSpin,
        next.z[k],
      ];
      const radiusKm = Math.hypot(...here);
      const along = (here[0] * later[0] + here[1] * later[1] + here[2] * later[2]) / radiusKm ** 2;
      const ahead = later.map((km, axis) => km - along * here[axis]);
      const rateRadS = Math.hypot(...ahead) / radiusKm;
      const inRadii = [...here, ...ahead.map((km) => km / rateRadS)].map(
        (km) => km / WGS84_RADIUS_KM,
      );
      circles.set([...inRadii, rateRadS], CIRCLE_VALUES * k);
    }
    return { index: fleet.shellIndex, circles };
  });
  return { timeS, earthSpinRadS: EARTH_SPIN_RAD_S, shells };
}
