import { modulo } from '../../../../app/basics/maths';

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

interface GroundTarget {
  lonRad: number;
  place: number;
  shift: number;
}

export function latticeOf(
  spacing: Pick<Lattice, 'periodRad' | 'slotsPerRad' | 'shiftPerPeriod'>,
  targets: GroundTarget[],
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
