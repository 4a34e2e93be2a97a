// From the shells that a tournament draws to designs that keep every limit.
import { gcd, range, sum, toRad, TWO_PI } from '../../../../../app/basics/maths';
import { isChain } from '../../../../../app/shells/chain';
import type { DesignedShell, GivenPattern } from '../../../../../app/shells/kinds';
import type { Walker } from '../../../../../app/shells/walker';
import { partsOf } from '../../../coverage/steady-state/groups';
import { steadyStateProblems } from '../../../coverage/steady-state/refusals';
import { closestApproachKm } from '../../../shells/closestApproach';
import { meetOnFrozenOrbits } from '../../../shells/collisions';
import { patternFleet } from '../../../shells/patternModel';
import { altitudeKmOf, resolved } from '../../../shells/patterns';
import { leastGapKmOf } from '../../../shells/radialGaps';
import type { Mission } from '../mission';
import type { Lattice } from './evenness';
import type { Flown } from './gauge';

export function planesOf(shells: GivenPattern[]): number {
  return sum(
    shells.map((shell) =>
      isChain(shell) ? shell.satellites / gcd(shell.satellites, shell.days) : shell.planes,
    ),
  );
}

export function latticeOf(shell: GivenPattern): Lattice {
  const { satellites } = shell;
  if (isChain(shell))
    return {
      satellites,
      planes: satellites,
      phasing: shell.revolutions,
      spacingRad: (-TWO_PI * shell.days) / satellites,
    };
  const { planes, phasing, pattern, planeSpacingDeg } = shell;
  return {
    satellites,
    planes,
    phasing,
    spacingRad: toRad(planeSpacingDeg ?? (pattern === 'star' ? 180 : 360) / planes),
  };
}

/** The first looks at a design are on mean orbits, which need no solving. */
export function flown(
  given: GivenPattern[],
  { epoch, coverage }: Mission,
  isRough: boolean,
): Flown {
  const shells = given.map((shell) => resolved(shell, epoch));
  const design = {
    shells,
    epoch,
    coverage: {
      ...coverage,
      mode: 'window' as const,
      orbits: isRough ? undefined : coverage.orbits,
    },
  };
  return {
    shells,
    isSunSynchronous: given.every(({ sunSynchronous }) => sunSynchronous),
    fleets: shells.map((shell, index) => patternFleet({ shell, index, name: '' }, design)),
  };
}

/** Frozen orbits of different inclinations lie up to this much nearer than their mean altitudes. */
const SWAY_KM = 3;
const LOWER_BY_KM = [0, 0.1, 0.5, ...range(40).map((at) => at + 1), 50, 75, 101];

/** Whether the range of altitudes has room for so many shells. */
export function hasRoomFor(shells: number, { lowestKm, highestKm, leastGapKm }: Mission): boolean {
  return (shells - 1) * leastGapKm <= highestKm - lowestKm;
}

/** The largest shell flies highest, as height only widens a footprint. These altitudes are near those that `placed` will give. */
export function stacked(
  shells: GivenPattern[],
  { lowestKm, highestKm, leastGapKm }: Mission,
): GivenPattern[] {
  return [...shells]
    .sort((a, b) => b.satellites - a.satellites)
    .map((shell, rank) =>
      isChain(shell)
        ? shell
        : {
            ...shell,
            altitudeKm: Math.max(lowestKm, highestKm - rank * (leastGapKm && leastGapKm + SWAY_KM)),
          },
    );
}

/** The shells with each Walker shell as high as the gaps and the resonances allow; undefined if they break a limit. */
export function placed(shells: GivenPattern[], mission: Mission): GivenPattern[] | undefined {
  const { lowestKm, highestKm, leastGapKm, leastApproachKm, epoch, coverage } = mission;
  const needsSteadyState = coverage.mode === 'long-run' || mission.requirements.length > 0;
  const done: GivenPattern[] = shells.filter(isChain);
  const fits = (own: GivenPattern[]): boolean =>
    (!leastGapKm || (leastGapKmOf(own) ?? Infinity) >= leastGapKm) &&
    !(needsSteadyState && steadyStateProblems(own).length);
  const isClear = (altitudeKm: number): boolean =>
    done.every(
      (other) => Math.abs(altitudeKmOf(other) - altitudeKm) >= leastGapKm - (leastGapKm && SWAY_KM),
    );
  if (!fits(done)) return undefined;
  for (const shell of shells.filter((own) => !isChain(own)) as Walker[]) {
    const topKm = Math.min(
      highestKm,
      ...done
        .filter((own) => !isChain(own))
        .map((own) => altitudeKmOf(own) - Math.max(0, leastGapKm - SWAY_KM)),
    );
    const found = LOWER_BY_KM.map((km) => ({
      ...shell,
      altitudeKm: Number((topKm - km).toFixed(6)),
    })).find(
      (own) =>
        own.altitudeKm >= lowestKm &&
        isClear(own.altitudeKm) &&
        !(needsSteadyState && partsOf([own], epoch)[0].cycle) &&
        fits([...done, own]),
    );
    if (!found) return undefined;
    done.push(found);
  }
  const solved: DesignedShell[] = done.map((shell) => resolved(shell, epoch));
  const areApart = solved.every(
    (shell) => (closestApproachKm(shell) ?? Infinity) >= leastApproachKm,
  );
  // With no gap asked for, two shells of one inclination could share an orbit.
  const areDistinct =
    leastGapKm ||
    new Set(solved.map(({ inclinationDeg }) => inclinationDeg)).size === solved.length;
  return areApart && areDistinct && !meetOnFrozenOrbits(solved, leastApproachKm, coverage.orbits)
    ? done.sort((a, b) => b.satellites - a.satellites)
    : undefined;
}
