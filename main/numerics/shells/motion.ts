import { EARTH_SPIN_RAD_S, WGS84_MU_KM3_S2, WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { directionOf, modulo, sum, toDeg } from '../../../app/basics/maths';
import {
  CIRCLE_VALUES,
  type Motion,
  type SatelliteFacts,
  type SatelliteKey,
  type ShellMotion,
} from '../../../app/results';
import { activeEntries, type Design } from '../../../app/shells/shells';
import { subSolarAt } from '../geography/sun';
import { footprintAngleRad } from '../orbit/beam';
import type { Fleet } from '../orbit/fleet';
import { siderealRad, turned, type TemeState } from '../orbit/frames';
import { fleetsOf, modelOf } from './models';

interface Moment {
  design: Design;
  timeS: number;
}

const msOf = ({ design, timeS }: Moment): number => Date.parse(design.epoch) + 1000 * timeS;

/** The fleets of one shell, with their satellites back in the shell's own order. */
function orbitsOf(fleets: Fleet[], moment: Moment): Pick<ShellMotion, 'circles' | 'ellipses'> {
  const toEarthRad = -siderealRad(msOf(moment));
  const count = sum(fleets.map((fleet) => fleet.count));
  const circles = new Float32Array(CIRCLE_VALUES * count);
  const ellipses = fleets.every(({ isCircular }) => isCircular)
    ? undefined
    : new Float32Array(2 * count);
  for (const fleet of fleets) {
    for (let k = 0; k < fleet.count; k++) {
      const member = fleet.members?.[k] ?? k;
      const state = fleet.trajectoryOf(k).temeAt(moment.timeS) ?? new Float64Array(6).fill(NaN);
      const [x, y, z, ...velocity] = turned(state, toEarthRad);
      const here = [x, y, z];
      const [radiusKm, speedKmS] = [Math.hypot(...here), Math.hypot(...velocity)];
      const axisKm = 1 / (2 / radiusKm - speedKmS ** 2 / WGS84_MU_KM3_S2);
      const rateRadS = ellipses ? Math.sqrt(WGS84_MU_KM3_S2 / axisKm ** 3) : speedKmS / radiusKm;
      const outward = sum(here.map((km, axis) => km * velocity[axis]));
      ellipses?.set(
        [1 - radiusKm / axisKm, outward / Math.sqrt(WGS84_MU_KM3_S2 * axisKm)],
        2 * member,
      );
      const inRadii = [...here, ...velocity.map((kmS) => kmS / rateRadS)].map(
        (km) => km / WGS84_RADIUS_KM,
      );
      circles.set([...inRadii, rateRadS], CIRCLE_VALUES * member);
    }
  }
  return { circles, ellipses };
}

export function motionAt(moment: Moment): Motion {
  const { design, timeS } = moment;
  const shells = activeEntries(design.shells).map((entry) => {
    const fleets = modelOf(entry.shell).fleets(entry, design);
    const { nadirAngleRad, minElevationRad } = fleets[0].beam;
    return {
      index: entry.index,
      name: entry.name,
      beam: { nadirAngleRad, minElevationRad },
      ...orbitsOf(fleets, moment),
    };
  });
  const { latRad, lonRad } = subSolarAt(msOf(moment));
  return { timeS, earthSpinRadS: EARTH_SPIN_RAD_S, sun: directionOf(latRad, lonRad), shells };
}

const raanDegOf = ([x, y, z, vx, vy, vz]: TemeState): number =>
  modulo(toDeg(Math.atan2(y * vz - z * vy, x * vz - z * vx)), 360);

/** Undefined for a satellite that the design does not have, or for which SGP4 fails. */
export function satelliteAt(moment: Moment & SatelliteKey): SatelliteFacts | undefined {
  const { design, timeS, index, member } = moment;
  for (const fleet of fleetsOf(design).filter(({ shellIndex }) => shellIndex === index)) {
    const k = fleet.members?.indexOf(member) ?? member;
    if (k < 0 || k >= fleet.count) continue;
    const trajectory = fleet.trajectoryOf(k);
    const state = trajectory.temeAt(timeS);
    if (!state) return undefined;
    const [x, y, z, vx, vy, vz] = turned(state, -siderealRad(msOf(moment)));
    const radiusKm = Math.hypot(x, y, z);
    return {
      name: trajectory.name,
      objectId: trajectory.objectId,
      latDeg: toDeg(Math.asin(z / radiusKm)),
      lonDeg: toDeg(Math.atan2(y, x)),
      altitudeKm: radiusKm - WGS84_RADIUS_KM,
      speedKmS: Math.hypot(vx, vy, vz),
      inclinationDeg: toDeg(
        Math.atan2(Math.hypot(y * vz - z * vy, z * vx - x * vz), x * vy - y * vx),
      ),
      raanDeg: raanDegOf(state),
      footprintRadiusKm: WGS84_RADIUS_KM * footprintAngleRad(radiusKm, fleet.beam),
    };
  }
  return undefined;
}
