import type { DesignedShell } from '../../../../../app/shells/kinds';
import type { Fleet } from '../../../orbit/fleet';

/** A design is looked at four times as hard at each level. */
export const LEVELS = 4;

/** A design, ready to be propagated. */
export interface Flown {
  shells: DesignedShell[];
  isSunSynchronous: boolean;
  fleets: Fleet[];
}

/** Estimates how far a design is from one guide. */
export interface Gauge {
  /** About the logarithm of the ratio of the satellites that it would need to those that it has. */
  excess(design: Flown, level: number): number;
  /** The work that its estimates have taken. */
  work: number;
}

/** Work is counted in the evaluations of the other searches, each of which takes about this long. */
export const NS_PER_WORK = 300;
