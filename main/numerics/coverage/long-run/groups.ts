import { inputError, type Problem } from '../../../../app/errors';
import { formatNumber } from '../../../../app/format';
import { gcd, lcm, range, sum } from '../../../../app/integers';
import { LIMITS } from '../../../../app/scenario/limits';
import type { Chain, DesignedShell, Shell, Walker } from '../../../../app/scenario/schema';
import { flyingDesigns, shellName, type Entry } from '../../../../app/scenario/shells';
import { SECONDS_PER_YEAR, TWO_PI } from '../../../../app/units';
import { orbitOf, repeatOrbitOf } from '../../constellation/designedShell';
import { footprintAngleRad } from '../../orbit/beam';
import { groundSpinRadS, revolutionsPerNodalDay } from '../../orbit/secularRates';
import { repeatsOf, walkerSampleCount, type Group } from './groupField';
import { isEvenlySpread } from './lattice';

/** Two motions count as locked when they slide less than one turn apart in a year. */
const LOCKED_RAD_S = TWO_PI / SECONDS_PER_YEAR;
/** Chains in one orbit are solved together if their periods repeat this few times in the common one. */
const MOST_JOINT_REPEATS = 128;
/** Geosynchronous and half-day orbits this near their resonance are held on it in practice. */
const STATION_KEPT_WITHIN_KM = 50;

/** The repeat cycle on which a Walker shell's pattern stands still, if that pattern is coarse. */
function resonanceOf(walker: Walker): string | undefined {
  for (const revolutions of [1, 2]) {
    const { altitudeKm } = repeatOrbitOf({ ...walker, revolutions, days: 1 });
    if (Math.abs(altitudeKm - walker.altitudeKm) < STATION_KEPT_WITHIN_KM)
      return `${revolutions}/1`;
  }
  // The shell's coverage is a sum of waves in (a·u + b·node), with a a multiple of the satellites in
  // a plane. A wave that stands still leaves stripes 2π / b apart on the ground.
  const orbit = orbitOf(walker);
  const footprintRad = footprintAngleRad(orbit.radiusKm, orbit.beam);
  const perPlane = walker.satellites / walker.planes;
  for (let multiple = 1; multiple <= 100_000; multiple++) {
    const a = multiple * perPlane;
    const b = Math.round(a * revolutionsPerNodalDay(orbit));
    const stripesPerFootprint = (Math.max(a, b) * footprintRad) / Math.PI;
    if (stripesPerFootprint > 40) break;
    const cancels = isEvenlySpread(walker) && (b + multiple * walker.phasing) % walker.planes !== 0;
    const beatRadS = Math.abs(a * orbit.alongRateRadS - b * groundSpinRadS(orbit));
    // Fine stripes are faint, so they count only when they hardly move at all.
    const isStanding = beatRadS * Math.max(1, stripesPerFootprint) ** 2 < LOCKED_RAD_S;
    if (b > 0 && !cancels && isStanding) return `${b / gcd(a, b)}/${a / gcd(a, b)}`;
  }
  return undefined;
}

function soloProblems({ shell, index, name }: Entry): Problem[] {
  const problem = (key: string, message: string): Problem[] => [
    { path: ['shells', index, key], message },
  ];
  if (shell.kind === 'chain') {
    const repeatKm = repeatOrbitOf(shell).altitudeKm;
    const offsetKm = Math.abs((shell.altitudeKm ?? repeatKm) - repeatKm);
    if (offsetKm <= LIMITS.onTrackWithinKm) return [];
    return problem(
      'altitudeKm',
      `“${name}” is ${formatNumber(offsetKm, 2)} km off its repeat altitude of ${formatNumber(repeatKm, 2)} km, ` +
        `so its track drifts. Long-run mode allows ${LIMITS.onTrackWithinKm} km: leave the altitude out, or use window mode.`,
    );
  }
  if (walkerSampleCount(shell) === undefined) {
    return problem(
      'beam',
      `“${name}” has too narrow a beam for long-run mode to converge. Widen it, or use window mode.`,
    );
  }
  const cycle = resonanceOf(shell);
  if (!cycle) return [];
  return problem(
    'altitudeKm',
    `“${name}” is on the ${cycle} resonance, so its ground tracks repeat and do not drift through ` +
      'all longitudes as long-run mode assumes. Use window mode.',
  );
}

function shareOrbit(a: DesignedShell, b: DesignedShell): boolean {
  return (
    a.kind === 'chain' &&
    b.kind === 'chain' &&
    a.revolutions === b.revolutions &&
    a.days === b.days &&
    a.inclinationDeg === b.inclinationDeg
  );
}

/** The shell looks the same after its nodes turn by 2π over this number. */
function nodeSymmetry(shell: DesignedShell): number {
  if (shell.kind === 'chain') return shell.satellites / gcd(shell.satellites, shell.days);
  return isEvenlySpread(shell) ? shell.planes : 1;
}

/** Satellites that pass a point of the track or plane while one of them flies a revolution. */
function passesPerRevolution(shell: DesignedShell): number {
  return shell.satellites / (shell.kind === 'chain' ? shell.revolutions : shell.planes);
}

function lockBetween(a: DesignedShell, b: DesignedShell): string | undefined {
  const [first, second] = [orbitOf(a, true), orbitOf(b, true)];
  const nodeSlide = Math.abs(first.nodeRateRadS - second.nodeRateRadS);
  if (nodeSlide * lcm(nodeSymmetry(a), nodeSymmetry(b)) < LOCKED_RAD_S)
    return 'their nodes turn at one rate';
  const firstBeat = first.alongRateRadS * passesPerRevolution(a);
  const secondBeat = second.alongRateRadS * passesPerRevolution(b);
  const keepStep =
    Math.abs(first.alongRateRadS / second.alongRateRadS - 1) < 1e-12 ||
    range(9).some((pair) => {
      const [p, q] = [1 + (pair % 3), 1 + Math.floor(pair / 3)];
      return Math.abs(p * firstBeat - q * secondBeat) < LOCKED_RAD_S;
    });
  return keepStep ? 'their satellites keep in step' : undefined;
}

function pairProblems(first: Entry, second: Entry): Problem[] {
  const reason = shareOrbit(first.shell, second.shell)
    ? undefined
    : lockBetween(first.shell, second.shell);
  if (!reason) return [];
  const message =
    `“${first.name}” and “${second.name}” are locked together, as ${reason}, and long-run mode needs ` +
    'shells that slide past one another. Change an inclination or altitude, or use window mode.';
  return [{ path: ['shells', second.index, 'inclinationDeg'], message }];
}

function jointProblems(members: Entry[]): Problem[] {
  const chains = members.map(({ shell }) => shell as Chain);
  if (members.length < 2 || sum(repeatsOf(chains)) <= MOST_JOINT_REPEATS) return [];
  const message =
    `“${members[0].name}” and “${members[1].name}” are locked together in one orbit. Long-run mode can ` +
    'take them jointly if their counts are equal or in a simple ratio; otherwise use window mode.';
  return [{ path: ['shells', members[1].index, 'satellites'], message }];
}

function byOrbit(entries: Entry[]): Entry[][] {
  const sets: Entry[][] = [];
  for (const entry of entries) {
    const set = sets.find(([first]) => shareOrbit(first.shell, entry.shell));
    if (set) set.push(entry);
    else sets.push([entry]);
  }
  return sets;
}

/** Why long-run mode does not apply to these shells; empty when it does. */
export function longRunProblems(shells: Shell[]): Problem[] {
  const entries = flyingDesigns(shells);
  const real = shells.flatMap((shell, index) =>
    shell.kind === 'elements' && shell.enabled ? [index] : [],
  );
  return [
    ...real.map((index) => ({
      path: ['shells', index, 'kind'],
      message: `“${shellName(shells[index], index)}” flies element sets, which hold for days and not for ever. Use window mode.`,
    })),
    ...entries.flatMap(soloProblems),
    ...byOrbit(entries).flatMap(jointProblems),
    ...entries.flatMap((second, at) =>
      entries.slice(0, at).flatMap((first) => pairProblems(first, second)),
    ),
  ];
}

/** The shells that are switched on, as groups that are independent of one another. */
export function independentGroups(shells: Shell[]): Group[] {
  const problems = longRunProblems(shells);
  if (problems.length) throw inputError(problems, 'needs-window-mode');
  return groupsOf(shells);
}

/** The same, for shells that are known to have no problem. */
export function groupsOf(shells: Shell[]): Group[] {
  return byOrbit(flyingDesigns(shells)).map((members) => {
    const unnamed = members.map(({ shell }): DesignedShell => ({ ...shell, name: undefined }));
    return unnamed[0].kind === 'walker' ? { walker: unnamed[0] } : { chains: unnamed as Chain[] };
  });
}
