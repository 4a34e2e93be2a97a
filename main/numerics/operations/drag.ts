import type { DragSettings } from '../../../app/analyses/satellite';
import { EARTH_SPIN_RAD_S, WGS84_MU_KM3_S2, WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { range, sum } from '../../../app/basics/maths';
import { densityAt, HIGHEST_AIR_KM, type Activity } from '../orbit/atmosphere';

const REENTRY_KM = 100;
const SLICE_KM = 1;

export function speedMS(altitudeKm: number): number {
  return 1000 * Math.sqrt(WGS84_MU_KM3_S2 / (WGS84_RADIUS_KM + altitudeKm));
}

/** The drag on one satellite in a circular orbit, in air that turns with the Earth. */
export class Drag {
  constructor(
    private readonly satellite: DragSettings,
    private readonly inclinationRad: number,
    private readonly activity: Activity,
  ) {}

  /** In m/s². Above the tables it is 0. */
  at(altitudeKm: number): number {
    const { massKg, areaM2, dragCoefficient } = this.satellite;
    const windMS =
      1000 * EARTH_SPIN_RAD_S * (WGS84_RADIUS_KM + altitudeKm) * Math.cos(this.inclinationRad);
    const pressurePa =
      0.5 * densityAt(altitudeKm, this.activity) * (speedMS(altitudeKm) - windMS) ** 2;
    return (pressurePa * dragCoefficient * areaM2) / massKg;
  }

  /** A slow spiral changes the speed as fast as the net push along it, but the other way. */
  spiralS(fromKm: number, toKm: number, thrustMS2: number): number {
    const slices = Math.ceil(Math.min(2000, Math.abs(toKm - fromKm) / SLICE_KM));
    const heightAt = (slice: number): number => fromKm + ((toKm - fromKm) * slice) / slices;
    return sum(
      range(slices).map(
        (slice) =>
          (speedMS(heightAt(slice)) - speedMS(heightAt(slice + 1))) /
          (Math.sign(toKm - fromKm) * thrustMS2 - this.at(heightAt(slice + 0.5))),
      ),
    );
  }

  /** With no thrust. From above the tables, it is the time from their top. */
  lifetimeS(altitudeKm: number): number {
    return this.spiralS(Math.min(altitudeKm, HIGHEST_AIR_KM), REENTRY_KM, 0);
  }
}
