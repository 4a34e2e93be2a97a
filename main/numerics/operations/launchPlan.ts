import type { Launch, LaunchSettings, ShellCampaign } from '../../../app/analyses/campaign';
import { stageOrderOf } from '../../../app/analyses/stages';
import { WGS84_MU_KM3_S2, WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { modulo, range, SECONDS_PER_DAY, toDeg, toDegPerDay } from '../../../app/basics/maths';
import type { DesignedShell } from '../../../app/shells/kinds';
import type { DatedShells, Entry } from '../../../app/shells/shells';
import { filledOf } from '../../../app/shells/slots';
import { secularRates } from '../orbit/secularRates';
import { apogeeRadiusKm, perigeeRadiusKm, type ShellOrbit } from '../orbit/shellOrbit';
import { orbitOf, placementOf, resolvedPatterns } from '../shells/patterns';
import { Drag, speedMS } from './drag';

const SAME_PLANE_DEG = 1e-6;
const SAME_DAY = 0.01;

/** A shell's campaign, with the satellites of each launch and the day on which each satellite is in its slot. */
export interface PlannedShell extends ShellCampaign {
  batches: number[][];
  arrivalDays: Float64Array;
}

export const thrustOf = ({ thrustMn, massKg }: LaunchSettings): number => thrustMn / 1000 / massKg;

export function driftDegPerDay(orbit: ShellOrbit, parkingKm: number): number {
  return toDegPerDay(
    secularRates(WGS84_RADIUS_KM + parkingKm, orbit.inclinationRad).raanRateRadS -
      orbit.raanRateRadS,
  );
}

/** A shell's satellites in the order in which a drift of this sign reaches their planes, each with how far on its plane is. */
function byNode(shell: DesignedShell, sign = 1): { k: number; onDeg: number }[] {
  const isFlat = shell.inclinationDeg % 180 === 0;
  const { lanRad } = placementOf(shell);
  const sorted = Array.from(lanRad, (rad, k) => ({
    k,
    onDeg: isFlat ? 0 : modulo(sign * toDeg(rad - lanRad[0]) + SAME_PLANE_DEG / 2, 360),
  })).sort((a, b) => a.onDeg - b.onDeg);
  // The widest gap is never drifted across.
  const gapBefore = (at: number): number =>
    at ? sorted[at].onDeg - sorted[at - 1].onDeg : 360 + sorted[0].onDeg - sorted.at(-1).onDeg;
  const first = range(sorted.length).reduce((best, at) =>
    gapBefore(at) > gapBefore(best) + SAME_PLANE_DEG ? at : best,
  );
  return [...sorted.slice(first), ...sorted.slice(0, first)].map(({ k, onDeg }) => ({
    k,
    onDeg: modulo(onDeg - sorted[first].onDeg, 360),
  }));
}

/** Runs of up to `most` satellites that span no more than `spanDegOf` allows at their place. */
function runsOf<Item extends { onDeg: number }>(
  sorted: Item[],
  most: number,
  spanDegOf: (place: number) => number,
): Item[][] {
  const runs: Item[][] = [];
  for (const item of sorted) {
    const last = runs.at(-1);
    if (
      last &&
      last.length < most &&
      item.onDeg - last[0].onDeg <= spanDegOf(runs.length - 1) + SAME_PLANE_DEG
    )
      last.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** Of the splits into the fewest launches, the one that is done soonest: 64 satellites go as 32 and 32, not 60 and 4. */
function launchesOf<Item extends { onDeg: number }>(
  sorted: Item[],
  degPerDay: number,
  { perLaunch, launchEveryDays, longestWaitDays }: LaunchSettings,
): Item[][] {
  const doneBy = (day: number): Item[][] =>
    runsOf(
      sorted,
      perLaunch,
      (place) => degPerDay * Math.min(longestWaitDays, day - place * launchEveryDays),
    );
  let best = runsOf(sorted, perLaunch, () => degPerDay * longestWaitDays);
  let earlyDay = (best.length - 1) * launchEveryDays;
  let lateDay = earlyDay + longestWaitDays;
  while (lateDay - earlyDay > SAME_DAY) {
    const day = (earlyDay + lateDay) / 2;
    const runs = doneBy(day);
    if (runs.length > best.length) earlyDay = day;
    else [best, lateDay] = [runs, day];
  }
  return best;
}

export function planesOf(shell: DesignedShell): number[][] {
  return runsOf(byNode(shell), Infinity, () => 0).map((plane) => plane.map(({ k }) => k));
}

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

function planShell(
  { shell, name, index }: Entry,
  settings: LaunchSettings,
  earlier: number,
): PlannedShell {
  const { parkingKm, launchEveryDays } = settings;
  const [orbit, slots] = [orbitOf(shell), filledOf(shell)];
  const [drag, stormy] = (['mean', 'high'] as const).map(
    (activity) => new Drag(settings, orbit.inclinationRad, activity),
  );
  const drift = driftDegPerDay(orbit, parkingKm);
  const climbDeltaVMS = climbMS(orbit, parkingKm);
  const climbS = orbit.eccentricity
    ? climbDeltaVMS / thrustOf(settings)
    : drag.spiralS(parkingKm, orbit.radiusKm - WGS84_RADIUS_KM, thrustOf(settings));
  const climbDays = climbS / SECONDS_PER_DAY;
  const arrivalDays = new Float64Array(shell.satellites);
  const runs = launchesOf(byNode(shell, drift < 0 ? -1 : 1), Math.abs(drift), settings);
  const launches = runs.map((run, at): Launch => {
    const day = (earlier + at) * launchEveryDays;
    const waitOf = ({ onDeg }: (typeof run)[number]): number =>
      onDeg - run[0].onDeg > SAME_PLANE_DEG ? (onDeg - run[0].onDeg) / Math.abs(drift) : 0;
    for (const own of run) arrivalDays[own.k] = day + waitOf(own) + climbDays;
    const waitDays = waitOf(run.at(-1));
    return {
      launch: earlier + at + 1,
      day,
      slots: run.map(({ k }) => slots[k]).sort((a, b) => a - b),
      spreadDeg: waitDays * Math.abs(drift),
      waitDays,
      doneDay: day + waitDays + climbDays,
    };
  });
  const most = (key: 'spreadDeg' | 'waitDays' | 'doneDay'): number =>
    launches.reduce((a, b) => Math.max(a, b[key]), 0);
  return {
    name,
    index,
    launches,
    driftDegPerDay: Math.abs(drift),
    spreadDeg: most('spreadDeg'),
    waitDays: most('waitDays'),
    doneDay: most('doneDay'),
    climbDays,
    climbDeltaVMS,
    holdDeltaVMS: drag.at(parkingKm) * most('waitDays') * SECONDS_PER_DAY,
    unpoweredDays: stormy.lifetimeS(parkingKm) / SECONDS_PER_DAY,
    batches: runs.map((run) => run.map(({ k }) => k)),
    arrivalDays,
  };
}

/** The chains and Walker shells, one after another in the user's order. */
export function planLaunches(design: DatedShells, settings: LaunchSettings): PlannedShell[] {
  const [entries, planned] = [resolvedPatterns(design), [] as PlannedShell[]];
  for (const index of stageOrderOf(design.shells, settings.stageOrder)) {
    const entry = entries.find((own) => own.index === index);
    if (entry)
      planned.push(planShell(entry, settings, planned.at(-1)?.launches.at(-1).launch ?? 0));
  }
  return planned;
}
