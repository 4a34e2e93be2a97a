import { activeEntries, type DatedShells } from '../../../app/shells/shells';
import { satelliteOf, sgp4Trajectory } from '../elements/sgp4';
import { siderealRad, type TemeState } from '../orbit/frames';
import { shapeKeyOf } from '../orbit/shellOrbit';
import { ecefOf, shortestPeriodS, type MeanSatellite, type Trajectory } from '../orbit/trajectory';
import { modelOf } from '../shells/models';
import { heldOrbitsOf, type HeldOrbit } from './heldOrbits';
import { stateOn } from './osculatingOrbit';
import { propagatedFor, ZONAL_MODEL } from './zonal';

/** It is integrated onward from the last time that was asked for, so rising times are quickest. */
function osculatingTrajectory(
  { name, orbit, lanRad, argLatRad }: MeanSatellite,
  held: HeldOrbit,
  epochMs: number,
): Trajectory {
  let last: { timeS: number; state: TemeState } | undefined;
  const temeAt = (timeS: number): TemeState => {
    if (!last || timeS < last.timeS)
      last = { timeS: 0, state: stateOn(held, lanRad + siderealRad(epochMs), argLatRad) };
    last = { timeS, state: propagatedFor(last.state, timeS - last.timeS) };
    return last.state;
  };
  return {
    name,
    forceModel: ZONAL_MODEL,
    shortestPeriodS: shortestPeriodS(orbit.radiusKm, orbit.eccentricity),
    temeAt,
    ecefAt(timeS) {
      const [x, y, z] = temeAt(timeS);
      return ecefOf({ x, y, z }, epochMs + 1000 * timeS);
    },
  };
}

/** Every satellite as it really moves: a designed one under J2 to J4, and an element set by SGP4. */
export function osculatingTrajectories({ shells, epoch }: DatedShells): Trajectory[] {
  const epochMs = Date.parse(epoch);
  return activeEntries(shells).flatMap((entry) => {
    const model = modelOf(entry.shell);
    if (!model.designed)
      return model
        .elementSets(entry, epoch)
        .map((set) => sgp4Trajectory(satelliteOf(set), epochMs));
    const held = new Map(heldOrbitsOf(entry.shell).map((own) => [shapeKeyOf(own.orbit), own]));
    return model
      .designed(entry, epoch)
      .map((one) => osculatingTrajectory(one, held.get(shapeKeyOf(one.orbit))!, epochMs));
  });
}
