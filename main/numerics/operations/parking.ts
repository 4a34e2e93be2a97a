import {
  campaignFigures,
  type CampaignFigures,
  type LaunchSettings,
} from '../../../app/analyses/campaign';
import { problem, type Problem } from '../../../app/basics/errors';
import { formatDuration, formatNumber, formatShort, listOf } from '../../../app/basics/format';
import { range } from '../../../app/basics/integers';
import type { Design } from '../../../app/shells/shells';
import { WGS84_RADIUS_KM } from '../orbit/constants';
import type { ShellOrbit } from '../orbit/shellOrbit';
import { resolvedPatterns, orbitOf } from '../shells/patterns';
import { Drag } from './drag';
import { driftDegPerDay, planesOf, planLaunches, thrustOf } from './launchPlan';

/** Slower than this, under 2° a year, planes do not part. */
const LEAST_DRIFT_DEG_PER_DAY = 0.005;

/** The lowest altitude, in tens of km, at which the thrust outdoes the drag of an active Sun. */
function lowestParkingKm({ inclinationRad }: ShellOrbit, settings: LaunchSettings): number {
  const drag = new Drag(settings, inclinationRad, 'high');
  return range(200)
    .map((at) => 100 + 10 * at)
    .find((km) => drag.at(km) < thrustOf(settings))!;
}

/** Why the satellites could not stay up. */
export function decayProblems(
  design: Pick<Design, 'shells' | 'epoch'>,
  settings: LaunchSettings,
): Problem[] {
  const { parkingKm, thrustMn, massKg } = settings;
  return resolvedPatterns(design)
    .flatMap(({ shell, name }) => {
      const orbit = orbitOf(shell);
      const drag = new Drag(settings, orbit.inclinationRad, 'high');
      const neededMn = (km: number): number => 1000 * massKg * drag.at(km);
      const enough = (km: number): string =>
        `${formatNumber(Math.floor(neededMn(km)) + 1)} mN of thrust or more`;
      const ownKm = orbit.radiusKm - WGS84_RADIUS_KM;
      if (neededMn(ownKm) >= thrustMn)
        return problem(
          `cannot hold “${name}” at ${formatNumber(ownKm)} km against the drag of an active Sun. Give ${enough(Math.min(ownKm, parkingKm))}.`,
          'analysis',
          'thrustMn',
        );
      return neededMn(parkingKm) < thrustMn
        ? []
        : problem(
            `at ${formatShort(parkingKm)} km the satellites would decay first, within ${formatDuration(drag.lifetimeS(parkingKm))} if they coast: with an active Sun, drag outdoes their thrust. Park at ${lowestParkingKm(orbit, settings)} km or higher, or give ${enough(parkingKm)}.`,
            'analysis',
            'parkingKm',
          );
    })
    .slice(0, 1);
}

/** Why a launch could not be shared among planes. */
export function driftProblems(
  design: Pick<Design, 'shells' | 'epoch'>,
  settings: LaunchSettings,
): Problem[] {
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
    const remedies = [
      ...(nearestKm ? [`park at ${nearestKm} km`] : []),
      `launch ${formatNumber(perPlane)} at a time, so that each plane has its own launch`,
    ];
    return problem(
      `at ${formatShort(settings.parkingKm)} km the node turns at the same rate as that of “${name}”, so no satellite drifts to another plane. Instead, ${listOf(remedies)}.`,
      'analysis',
      'parkingKm',
    );
  });
}

/** Where the parking orbit gives no drift, each plane gets launches of its own, so that a polar rival is not ruled out. */
export function campaignOf(
  design: Pick<Design, 'shells' | 'epoch'>,
  settings: LaunchSettings,
): CampaignFigures | undefined {
  return resolvedPatterns(design).length && !decayProblems(design, settings).length
    ? campaignFigures(planLaunches(design, settings))
    : undefined;
}
