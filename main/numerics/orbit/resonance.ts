import { gcd } from '../../../app/basics/maths';
import { footprintAngleRad } from './beam';
import { heldOn, repeatOrbitNear, type Cycle } from './repeatOrbit';
import { groundSpinRadS, LOCKED_RAD_S, revolutionsPerNodalDay } from './secularRates';
import type { ShellOrbit } from './shellOrbit';

/** Geosynchronous and half-day orbits this near their resonance are held on it in practice. */
export const STATION_KEPT_WITHIN_KM = 50;

/** How a shell repeats: in its planes, and from plane to plane if they go evenly all the way round. */
export interface Symmetry {
  perPlane: number;
  even?: { planes: number; phasing: number };
}

/** The repeat cycle on which a shell's pattern stands still, if that pattern is coarse. */
export function resonanceOf(orbit: ShellOrbit, { perPlane, even }: Symmetry): Cycle | undefined {
  const ratio = revolutionsPerNodalDay(orbit);
  for (const cycle of [1, 2].map((revolutions) => ({ revolutions, days: 1 }))) {
    if (
      Math.abs(ratio - cycle.revolutions) < 0.02 &&
      offCycleKm(orbit, cycle) < STATION_KEPT_WITHIN_KM
    )
      return cycle;
  }
  // The shell's coverage is a sum of waves in (a·u + b·node), with a a multiple of the satellites in
  // a plane. A wave that stands still leaves stripes 2π / b apart on the ground.
  const footprintRad = footprintAngleRad(orbit.radiusKm, orbit.beam);
  for (let multiple = 1; multiple <= 100_000; multiple++) {
    const a = multiple * perPlane;
    const b = Math.round(a * ratio);
    const stripesPerFootprint = (Math.max(a, b) * footprintRad) / Math.PI;
    if (stripesPerFootprint > 40) break;
    const cancels = even && (b + multiple * even.phasing) % even.planes !== 0;
    const beatRadS = Math.abs(a * orbit.argLatRateRadS - b * groundSpinRadS(orbit));
    // Fine stripes are faint, so they count only when they hardly move at all.
    const isStanding = beatRadS * Math.max(1, stripesPerFootprint) ** 2 < LOCKED_RAD_S;
    if (b > 0 && !cancels && isStanding) return { revolutions: b / gcd(a, b), days: a / gcd(a, b) };
  }
  return undefined;
}

export function offCycleKm(orbit: ShellOrbit, cycle: Cycle): number {
  return Math.abs(repeatOrbitNear(orbit, cycle).semiMajorAxisKm - orbit.radiusKm);
}

export function heldOnCycle(orbit: ShellOrbit, cycle?: Cycle): ShellOrbit {
  return heldOn(orbit, cycle ? repeatOrbitNear(orbit, cycle) : orbit);
}
