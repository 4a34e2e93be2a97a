// Which satellites share a launch.
import type { LaunchSettings } from '../../../app/analyses/campaign';
import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { modulo, range, toDeg, toDegPerDay } from '../../../app/basics/maths';
import type { DesignedShell } from '../../../app/shells/kinds';
import { secularRates } from '../orbit/secularRates';
import type { ShellOrbit } from '../orbit/shellOrbit';
import { orbitOf, placementOf } from '../shells/patterns';

const SAME_PLANE_DEG = 1e-6;
const SAME_DAY = 0.01;

/** What one launch carries. Its members are satellites of one shell, each with its wait in the parking orbit, the shortest first. */
export interface Load {
  members: number[];
  waitsDays: number[];
  spares: number;
}

export const sizeOf = ({ members, spares }: Load): number => members.length + spares;
export const longestWaitOf = ({ waitsDays }: Load): number => waitsDays.at(-1) ?? 0;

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

/** Spares take the free seats, from the last launch back, and then launches of their own. */
export function withSpares(loads: Load[], { perLaunch, sparesPct = 0 }: LaunchSettings): Load[] {
  const satellites = loads.reduce((total, { members }) => total + members.length, 0);
  let left = Math.ceil((satellites * sparesPct) / 100 - 1e-9);
  const seated = (load: Load): Load => {
    const spares = Math.max(0, Math.min(left, perLaunch - load.members.length));
    left -= spares;
    return { ...load, spares };
  };
  const all = [...loads].reverse().map(seated).reverse();
  while (left > 0) all.push(seated({ members: [], waitsDays: [], spares: 0 }));
  return all;
}

/** A shell's launches, in the order of their planes. */
export function loadsOf(shell: DesignedShell, settings: LaunchSettings): Load[] {
  const drift = driftDegPerDay(orbitOf(shell), settings.parkingKm);
  const runs = launchesOf(byNode(shell, drift < 0 ? -1 : 1), Math.abs(drift), settings);
  const loads = runs.map((run) => ({
    members: run.map(({ k }) => k),
    waitsDays: run.map(({ onDeg }) =>
      onDeg - run[0].onDeg > SAME_PLANE_DEG ? (onDeg - run[0].onDeg) / Math.abs(drift) : 0,
    ),
    spares: 0,
  }));
  return withSpares(loads, settings);
}
