import { range } from '../../../../app/integers';
import type { Chain, Walker } from '../../../../app/scenario/schema';
import { modulo, toRad, TWO_PI } from '../../../../app/units';
import { planeSpacingRad } from '../../constellation/designedShell';

/**
 * Every pass of a shell over a set of places, folded onto one pass. A place appears as targets at
 * longitudes from the node that repeat every `periodRad`. Along the orbit, position is counted in
 * slots, the spacing of the satellites: slot = phase × `slotsPerRad` + the target's own shift,
 * plus `shiftPerPeriod` for each period east.
 */
export interface Lattice {
  periodRad: number;
  slotsPerRad: number;
  shiftPerPeriod: number;
  /** Ascending, within one period. */
  lonRad: Float64Array;
  place: Int32Array;
  shift: Float64Array;
}

interface Target {
  lonRad: number;
  place: number;
  shift: number;
}

function latticeOf(
  spacing: Pick<Lattice, 'periodRad' | 'slotsPerRad' | 'shiftPerPeriod'>,
  targets: Target[],
): Lattice {
  const { periodRad, shiftPerPeriod } = spacing;
  for (const target of targets) {
    const periods = Math.floor(target.lonRad / periodRad);
    target.lonRad = Math.max(0, Math.min(periodRad, target.lonRad - periods * periodRad));
    target.shift = modulo(target.shift - periods * shiftPerPeriod, 1);
  }
  targets.sort((a, b) => a.lonRad - b.lonRad);
  return {
    ...spacing,
    lonRad: new Float64Array(targets.map(({ lonRad }) => lonRad)),
    place: new Int32Array(targets.map(({ place }) => place)),
    shift: new Float64Array(targets.map(({ shift }) => shift)),
  };
}

export function chainLattice(chain: Chain, longitudesRad: number[]): Lattice {
  const { revolutions, days, satellites } = chain;
  const phaseRad = toRad(chain.phaseDeg);
  const originRad = toRad(chain.nodeLongitudeDeg) + (days / revolutions) * phaseRad;
  const slotsPerRad = satellites / (TWO_PI * revolutions);
  // Each revolution lands D track spacings west, so this many of them land one spacing west.
  const revolutionsPerSpacing = range(revolutions).find((m) => (m * days - 1) % revolutions === 0)!;
  return latticeOf(
    {
      periodRad: TWO_PI / revolutions,
      slotsPerRad,
      shiftPerPeriod: ((revolutionsPerSpacing * satellites) % revolutions) / revolutions,
    },
    longitudesRad.map((lonRad, place) => ({
      lonRad: lonRad - originRad,
      place,
      shift: -phaseRad * slotsPerRad,
    })),
  );
}

/** Whether the planes go evenly all the way round, so that the shell repeats from one to the next. */
export function isEvenlySpread(walker: Walker): boolean {
  return Math.abs(planeSpacingRad(walker) * walker.planes - TWO_PI) < 1e-9;
}

export function walkerPeriodRad(walker: Walker): number {
  return isEvenlySpread(walker) ? TWO_PI / walker.planes : TWO_PI;
}

/** Longitudes here count from the first plane's node. */
export function walkerLattice(walker: Walker, longitudesRad: number[]): Lattice {
  const { satellites, planes, phasing } = walker;
  const isEven = isEvenlySpread(walker);
  const spacingRad = planeSpacingRad(walker);
  return latticeOf(
    {
      periodRad: walkerPeriodRad(walker),
      slotsPerRad: satellites / planes / TWO_PI,
      shiftPerPeriod: isEven ? phasing / planes : 0,
    },
    range(isEven ? 1 : planes).flatMap((plane) =>
      longitudesRad.map((lonRad, place) => ({
        lonRad: lonRad - plane * spacingRad,
        place,
        shift: -((plane * phasing) % planes) / planes,
      })),
    ),
  );
}
