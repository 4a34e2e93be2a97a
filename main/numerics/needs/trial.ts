import { gcd } from '../../../app/basics/integers';
import { needsProof } from '../../../app/requirements/requirements';
import type { CoverageResult } from '../../../app/results';
import type { Family } from '../../../app/scenario/searchSettings';
import type { Find, Lane } from '../../../app/search/needState';
import type { DesignedShell } from '../../../app/shells/kinds';
import { satelliteCount } from '../../../app/shells/shells';
import { groupsOf } from '../coverage/long-run/groups';
import { availabilityReachedBy } from '../coverage/weighted';
import { footprintAngleRad } from '../orbit/beam';
import type { Height } from '../orbit/shellOrbit';
import { marginRange, type MarginRange, type ProofRequest } from '../proof/prove';
import { closestApproachKm } from '../shells/closestApproach';
import { ANY_EPOCH } from '../shells/flown';
import { altitudeKmOf, orbitOf } from '../shells/patterns';
import { chainFamily } from './chainFamily';
import { crowding } from './crowding';
import { longRunOver } from './judging';
import type { Layout, LayoutFamily, Random, Workshop } from './layout';
import { boundOf } from './meanFold';
import { heightOf, randomOf, type Goal, type Need } from './need';
import { deltaFamily, starFamily } from './walkerFamilies';

/** A few counts of one lane: the unit of work for a thread. It depends on nothing else, so the thread count changes nothing. */
export interface LaneTask {
  need: Need;
  lane: Lane;
  counts: number[];
}

/** What a cell of the proof, and a row and a cell of a long-run map, cost in looks. */
const WORK = { proofCell: 4, row: 3000, cell: 3 };

const LAYOUT_FAMILIES: Record<Exclude<Family, 'slots'>, (workshop: Workshop) => LayoutFamily> = {
  walker: deltaFamily,
  star: starFamily,
  chain: chainFamily,
};

/** What every way of trying layouts needs: the family, the exact judges, and the account of work. */
export class Trial {
  work = 0;
  designs = 0;
  readonly family: LayoutFamily;
  readonly height: Height;
  readonly footprintRad: number;
  readonly random: Random;

  constructor(
    readonly need: Need,
    readonly lane: Lane,
    seed: number,
    readonly tick: () => void,
  ) {
    this.random = randomOf(need, seed);
    this.height = heightOf(lane.highestKm, need.beam);
    this.footprintRad = footprintAngleRad(this.height.radiusKm, this.height.beam);
    const { footprintRad, random } = this;
    const spend = (work: number): void => void (this.work += work);
    this.family = LAYOUT_FAMILIES[lane.family as keyof typeof LAYOUT_FAMILIES]({
      need,
      lane,
      bound: boundOf(need, lane.highestKm),
      footprintRad,
      random,
      spend,
    });
  }

  /** Marks the inclinations at which the layout's satellites surely pass too near. */
  crowding(
    layout: Layout,
    first: number,
    last: number,
    radiusKm = this.height.radiusKm,
  ): Uint8Array {
    const { marks, pairs } = crowding(layout, first, last, this.lane.leastApproachKm / radiusKm);
    this.work += 1 + pairs / 4;
    return marks;
  }

  /** The layout as shells, unless the product's own checks refuse them. */
  shells(layout: Layout, step: number): DesignedShell[] | undefined {
    const shells = this.family.shells(layout, step);
    this.work += 200 + layout.satellites / 2;
    if (!shells || (closestApproachKm(shells[0]) ?? Infinity) < this.lane.leastApproachKm)
      return undefined;
    // Chains in one orbit must also keep clear of one another.
    const meet =
      shells.length > 1 && this.crowding(layout, step, step, orbitOf(shells[0]).radiusKm)[step];
    return meet ? undefined : shells;
  }

  margin(
    shells: DesignedShell[],
    { settings, leastMarginKm = 0 }: Goal,
    precision: ProofRequest['precision'],
  ): MarginRange {
    const range = marginRange(
      { shells, epoch: ANY_EPOCH, coverage: settings, leastKm: leastMarginKm, precision },
      this.tick,
    );
    // A design that passes is progress, and there are few of them.
    const isAccepted =
      precision === 'verdict' && range.atLeastKm >= leastMarginKm && this.lane.seeks === 'fewest';
    if (!isAccepted) this.work += WORK.proofCell * range.work + satelliteCount({ shells });
    return range;
  }

  coverage(shells: DesignedShell[], { settings }: Goal): CoverageResult {
    const groups = groupsOf(shells, ANY_EPOCH);
    const result = longRunOver(groups, settings, this.tick);
    const [{ cycle, even, members }] = groups;
    const nodes = cycle ? members[0].size / gcd(members[0].size, cycle.days) : (even?.planes ?? 1);
    const rowWork = WORK.row * (nodes > 1 ? 1 : 10);
    this.work +=
      (result.sites?.length ?? result.grid.rows) * (rowWork + WORK.cell * result.grid.columns);
    return result;
  }

  meets(shells: DesignedShell[], goal: Goal): boolean {
    if (satelliteCount({ shells }) < goal.fold) return false;
    return needsProof(goal)
      ? this.margin(shells, goal, 'verdict').atLeastKm >= (goal.leastMarginKm ?? 0)
      : availabilityReachedBy(this.coverage(shells, goal), goal.areaPct) >= goal.timePct;
  }

  find(layout: Layout, shells: DesignedShell[], passes: boolean, merit: number): Find {
    const satellites = satelliteCount({ shells });
    return {
      shells,
      satellites,
      planes: shells.length * layout.planes,
      altitudeKm: altitudeKmOf(shells[0]),
      passes,
      merit,
    };
  }
}

export interface LaneResult extends Pick<
  Lane,
  'work' | 'designs' | 'tried' | 'unfinished' | 'remark'
> {
  best?: Find;
}
