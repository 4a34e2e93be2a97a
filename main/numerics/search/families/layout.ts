import type { SubSearch } from '../../../../app/search/familyState';
import type { DesignedShell } from '../../../../app/shells/kinds';
import type { Shift } from '../../orbit/shifts';
import { MeanFoldBound } from './meanFold';
import type { Mission } from './mission';

/** Where a candidate's satellites are, whatever its inclination. Every family is a Walker pattern, or copies of one. */
export interface Layout {
  satellites: number;
  planes: number;
  phasing: number;
  /** Between the planes, unless they go evenly all the way round. */
  spacingRad?: number;
  /** Where each copy's first satellite is. */
  origins: Shift[];
  /** Present if it repeats its track. */
  cycle?: { revolutions: number; days: number };
  /** Whether its tracks are so far apart that it matters where the service area lies between them. */
  isPinned?: boolean;
  /** The inclinations at which to try it, in steps. */
  first: number;
  last: number;
  /** The depth of the last hole found in it, for its family to read after the visit. */
  holeRad?: number;
}

const AT_ORIGIN: Shift[] = [[0, 0]];

/** One pattern that drifts. Every member is set, as the hot loops are quickest on objects of one shape. */
export function layoutOf(
  satellites: number,
  planes: number,
  phasing: number,
  first: number,
  last: number,
  spacingRad?: number,
): Layout {
  return {
    satellites,
    planes,
    phasing,
    spacingRad,
    origins: AT_ORIGIN,
    cycle: undefined,
    isPinned: false,
    first,
    last,
    holeRad: 0,
  };
}

export type Random = () => number;

/** What a family is made from. */
export interface FamilyContext {
  mission: Mission;
  search: SubSearch;
  bound: MeanFoldBound;
  /** From the sub-search's highest altitude. */
  footprintRad: number;
  random: Random;
  spend: (work: number) => void;
}

/** The layouts of one family, under one sub-search's limits. */
export interface LayoutFamily {
  /** Offers each layout of this many satellites, until `visit` returns true. The footprint that counts may change meanwhile. */
  each(count: number, visit: (layout: Layout) => boolean, footprintRad: () => number): void;
  draw(count: number, random: Random): Layout | undefined;
  /** The probes take its footprint to be this much smaller than from the sub-search's highest altitude. */
  shrinkRad(layout: Layout, step: number): number;
  /** Undefined if steady-state mode would refuse it. */
  shells(layout: Layout, step: number): DesignedShell[] | undefined;
}

export function pickFrom<Item>(items: readonly Item[], random: Random): Item {
  return items[Math.floor(random() * items.length)];
}
