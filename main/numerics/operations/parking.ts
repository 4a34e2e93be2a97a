import {
  campaignFigures,
  type CampaignFigures,
  type LaunchSettings,
} from '../../../app/analyses/campaign';
import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import type { Problem } from '../../../app/basics/errors';
import { range } from '../../../app/basics/maths';
import { problemAt } from '../../../app/messages/message';
import type { DatedShells } from '../../../app/shells/shells';
import type { ShellOrbit } from '../orbit/shellOrbit';
import { orbitOf, resolvedPatterns } from '../shells/patterns';
import { Drag } from './drag';
import { planLaunches, thrustOf } from './launchPlan';
import { driftDegPerDay, planesOf } from './loads';

/** Slower than this, under 2° a year, planes do not part. */
const LEAST_DRIFT_DEG_PER_DAY = 0.005;
const PARKING = ['analysis', 'parkingKm'];

/** The lowest altitude, in tens of km, at which the thrust outdoes the drag of an active Sun. */
function lowestParkingKm({ inclinationRad }: ShellOrbit, settings: LaunchSettings): number {
  const drag = new Drag(settings, inclinationRad, 'high');
  return range(200)
    .map((at) => 100 + 10 * at)
    .find((km) => drag.at(km) < thrustOf(settings))!;
}

/** Why the satellites could not stay up. */
export function decayProblems(design: DatedShells, settings: LaunchSettings): Problem[] {
  const { parkingKm, thrustMn, massKg } = settings;
  return resolvedPatterns(design)
    .flatMap(({ shell, name }) => {
      const orbit = orbitOf(shell);
      const drag = new Drag(settings, orbit.inclinationRad, 'high');
      const neededMn = (km: number): number => 1000 * massKg * drag.at(km);

      const ownKm = orbit.radiusKm - WGS84_RADIUS_KM;
      if (neededMn(ownKm) >= thrustMn)
        return problemAt(
          ['analysis', 'thrustMn'],
          'thrust-too-weak',
          name,
          ownKm,
          neededMn(Math.min(ownKm, parkingKm)),
        );
      if (neededMn(parkingKm) < thrustMn) return [];
      const [lifetimeS, lowestKm] = [drag.lifetimeS(parkingKm), lowestParkingKm(orbit, settings)];
      return problemAt(
        PARKING,
        'parking-decays',
        parkingKm,
        lifetimeS,
        lowestKm,
        neededMn(parkingKm),
      );
    })
    .slice(0, 1);
}

/** Why a launch could not be shared among planes. */
export function driftProblems(design: DatedShells, settings: LaunchSettings): Problem[] {
  return resolvedPatterns(design).flatMap(({ shell, name }) => {
    const [orbit, planes] = [orbitOf(shell), planesOf(shell)];
    const drifts = (km: number, least = LEAST_DRIFT_DEG_PER_DAY): boolean =>
      Math.abs(driftDegPerDay(orbit, km)) >= least;
    const perPlane = planes.reduce((most, { length }) => Math.max(most, length), 0);
    if (drifts(settings.parkingKm) || planes.length === 1 || settings.perLaunch <= perPlane)
      return [];
    const lowestKm = lowestParkingKm(orbit, settings);
    const betterKm = range(100)
      .map((at) => lowestKm + 10 * at)
      .filter((km) => drifts(km, 20 * LEAST_DRIFT_DEG_PER_DAY));
    const nearestKm = betterKm.findLast((km) => km < settings.parkingKm) ?? betterKm.at(0);
    return problemAt(
      PARKING,
      'parking-has-no-drift',
      name,
      settings.parkingKm,
      perPlane,
      nearestKm,
    );
  });
}

/** Where the parking orbit gives no drift, each plane gets launches of its own, so that a polar rival is not ruled out. */
export function campaignOf(
  design: DatedShells,
  settings: LaunchSettings,
): CampaignFigures | undefined {
  return resolvedPatterns(design).length && !decayProblems(design, settings).length
    ? campaignFigures(planLaunches(design, settings))
    : undefined;
}
