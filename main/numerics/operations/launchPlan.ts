// When each launch goes, and when its satellites are in their slots.
import type { Launch, LaunchSettings, ShellCampaign } from '../../../app/analyses/campaign';
import { WGS84_MU_KM3_S2, WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { DAYS_PER_YEAR, SECONDS_PER_DAY } from '../../../app/basics/maths';
import { stageOrderOf } from '../../../app/deployment/stageOrder';
import type { DatedShells, Entry } from '../../../app/shells/shells';
import { filledOf } from '../../../app/shells/slots';
import { apogeeRadiusKm, perigeeRadiusKm, type ShellOrbit } from '../orbit/shellOrbit';
import { orbitOf, resolvedPatterns } from '../shells/patterns';
import { Drag, speedMS } from './drag';
import { driftDegPerDay, loadsOf, longestWaitOf, sizeOf, type Load } from './loads';

/** A shell's campaign before it has dates. */
export interface ShellLoads extends Omit<ShellCampaign, 'launches' | 'doneDay'> {
  loads: Load[];
  slots: number[];
}

/** A shell's campaign, with the satellites of each launch and the day on which each satellite is in its slot. */
export interface PlannedShell extends ShellCampaign {
  batches: number[][];
  arrivalDays: Float64Array;
}

export const thrustOf = ({ thrustMn, massKg }: LaunchSettings): number => thrustMn / 1000 / massKg;

/** A slow spiral to a circle, or to an ellipse the least that two burns could do. */
function climbMS(orbit: ShellOrbit, parkingKm: number): number {
  if (!orbit.eccentricity)
    return Math.abs(speedMS(parkingKm) - speedMS(orbit.radiusKm - WGS84_RADIUS_KM));
  const [lowKm, highKm] = [WGS84_RADIUS_KM + parkingKm, apogeeRadiusKm(orbit)];
  const speed = (atKm: number, otherKm: number): number =>
    1000 * Math.sqrt((2 * WGS84_MU_KM3_S2 * otherKm) / atKm / (atKm + otherKm));
  return (
    Math.abs(speed(lowKm, highKm) - speed(lowKm, lowKm)) +
    Math.abs(speed(highKm, perigeeRadiusKm(orbit)) - speed(highKm, lowKm))
  );
}

function shellLoads({ shell, name, index }: Entry, settings: LaunchSettings): ShellLoads {
  const [orbit, { parkingKm }] = [orbitOf(shell), settings];
  const [drag, stormy] = (['mean', 'high'] as const).map(
    (activity) => new Drag(settings, orbit.inclinationRad, activity),
  );
  const drift = Math.abs(driftDegPerDay(orbit, parkingKm));
  const climbDeltaVMS = climbMS(orbit, parkingKm);
  const climbS = orbit.eccentricity
    ? climbDeltaVMS / thrustOf(settings)
    : drag.spiralS(parkingKm, orbit.radiusKm - WGS84_RADIUS_KM, thrustOf(settings));
  const loads = loadsOf(shell, settings);
  const waitDays = loads.reduce((most, load) => Math.max(most, longestWaitOf(load)), 0);
  return {
    name,
    index,
    loads,
    slots: filledOf(shell),
    driftDegPerDay: drift,
    spreadDeg: waitDays * drift,
    waitDays,
    climbDays: climbS / SECONDS_PER_DAY,
    climbDeltaVMS,
    holdDeltaVMS: drag.at(parkingKm) * waitDays * SECONDS_PER_DAY,
    unpoweredDays: stormy.lifetimeS(parkingKm) / SECONDS_PER_DAY,
  };
}

/** The chains and Walker shells, in the user's order. */
export function loadsInOrder(design: DatedShells, settings: LaunchSettings): ShellLoads[] {
  const entries = resolvedPatterns(design);
  return stageOrderOf(design.shells, settings.stageOrder).flatMap((index) =>
    entries.filter((own) => own.index === index).map((entry) => shellLoads(entry, settings)),
  );
}

/** The day of each launch of these shells. The factory works at a steady rate from the first launch, and may build ahead. */
export function launchDays(
  shells: Pick<ShellLoads, 'loads'>[],
  { launchEveryDays, satellitesPerMonth = Infinity }: LaunchSettings,
): number[][] {
  const daysEach = DAYS_PER_YEAR / 12 / satellitesPerMonth;
  let [earlier, built, delayDays] = [0, 0, 0];
  return shells.map(({ loads }) =>
    loads.map((load) => {
      if (earlier) built += sizeOf(load);
      const plannedDay = earlier++ * launchEveryDays;
      delayDays = Math.max(delayDays, built * daysEach - plannedDay);
      return plannedDay + delayDays;
    }),
  );
}

export function arrivalDaysOf(
  { loads, slots, climbDays }: ShellLoads,
  days: number[],
): Float64Array {
  const arrivalDays = new Float64Array(slots.length);
  loads.forEach(({ members, waitsDays }, at) =>
    members.forEach((k, seat) => (arrivalDays[k] = days[at] + waitsDays[seat] + climbDays)),
  );
  return arrivalDays;
}

/** The shells one after another. A shell is done when its slots are filled, though spares may follow. */
export function scheduled(shells: ShellLoads[], settings: LaunchSettings): PlannedShell[] {
  const days = launchDays(shells, settings);
  let number = 0;
  return shells.map((shell, place) => {
    const { loads, slots, ...figures } = shell;
    const launches = loads.map((load, at): Launch => {
      const [day, waitDays] = [days[place][at], longestWaitOf(load)];
      return {
        launch: ++number,
        day,
        slots: load.members.map((k) => slots[k]).sort((a, b) => a - b),
        spares: load.spares,
        spreadDeg: waitDays * figures.driftDegPerDay,
        waitDays,
        doneDay: day + waitDays + figures.climbDays,
      };
    });
    const arrivalDays = arrivalDaysOf(shell, days[place]);
    return {
      ...figures,
      launches,
      doneDay: arrivalDays.reduce((a, b) => Math.max(a, b)),
      batches: loads.map(({ members }) => members).filter(({ length }) => length),
      arrivalDays,
    };
  });
}

/** The campaign with each shell's launches in the order of their planes. `soonestCampaign` reorders them, and changes no count. */
export function planLaunches(design: DatedShells, settings: LaunchSettings): PlannedShell[] {
  return scheduled(loadsInOrder(design, settings), settings);
}
