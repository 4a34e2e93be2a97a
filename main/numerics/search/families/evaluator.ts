import { gcd } from '../../../../app/basics/maths';
import { needsProof } from '../../../../app/requirements/requirements';
import type { CoverageResult } from '../../../../app/results';
import type { Family } from '../../../../app/scenario/searchSettings';
import type { Entrant, FoundDesign, SubSearch } from '../../../../app/search/familyState';
import type { DesignedShell, GivenPattern } from '../../../../app/shells/kinds';
import { satelliteCount } from '../../../../app/shells/shells';
import { groupsOf } from '../../coverage/steady-state/groups';
import { availabilityReachedBy } from '../../coverage/weighted';
import { footprintAngleRad } from '../../orbit/beam';
import type { Height } from '../../orbit/shellOrbit';
import type { ProofRequest } from '../../proof/prove';
import { closestApproachKm } from '../../shells/closestApproach';
import { meetOnFrozenOrbits } from '../../shells/collisions';
import { altitudeKmOf, orbitOf } from '../../shells/patterns';
import { ANY_EPOCH } from '../../shells/resolved';
import { proofFor, type AreaRequirement } from '../verdicts';
import { chainFamily } from './chainFamily';
import { crowding } from './crowding';
import { steadyStateOver } from './fullGrid';
import type { FamilyContext, Layout, LayoutFamily, Random } from './layout';
import { boundOf } from './meanFold';
import { heightOf, randomOf, type Mission } from './mission';
import { deltaFamily, starFamily } from './walkerFamilies';

/** A few counts of one sub-search: the unit of work for a thread. It depends on nothing else, so the thread count changes nothing. */
export interface SubSearchTask {
  /** For chosen slots: the fewest satellites that a pattern has done with. */
  toBeat?: number;
  mission: Mission;
  search: SubSearch;
  /** For a tournament, its number. */
  counts: number[];
  /** For a tournament: designs that it may start from. */
  leads?: GivenPattern[][];
}

/** What a cell of the proof, a row and a cell of a steady-state map, and solving a frozen orbit cost in evaluations. */
const WORK = { proofCell: 4, row: 3000, cell: 3, frozenOrbit: 2000 };

const LAYOUT_FAMILIES: Record<
  Exclude<Family, 'slots'>,
  (context: FamilyContext) => LayoutFamily
> = {
  walker: deltaFamily,
  star: starFamily,
  chain: chainFamily,
};

/** What every way of trying layouts needs: the family, the exact judges, and the account of work. */
export class Evaluator {
  work = 0;
  designs = 0;
  readonly family: LayoutFamily;
  readonly height: Height;
  readonly footprintRad: number;
  readonly random: Random;

  constructor(
    readonly mission: Mission,
    readonly search: SubSearch,
    seed: number,
    readonly tick: () => void,
  ) {
    this.random = randomOf(mission, seed);
    this.height = heightOf(search.highestKm, mission.beam);
    this.footprintRad = footprintAngleRad(this.height.radiusKm, this.height.beam);
    const { footprintRad, random } = this;
    const spend = (work: number): void => void (this.work += work);
    this.family = LAYOUT_FAMILIES[search.family as keyof typeof LAYOUT_FAMILIES]({
      mission,
      search,
      bound: boundOf(mission, search.highestKm),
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
    const { marks, pairs } = crowding(layout, first, last, this.search.leastApproachKm / radiusKm);
    this.work += 1 + pairs / 4;
    return marks;
  }

  /** The layout as shells, unless the product's own checks refuse them. */
  shells(layout: Layout, step: number): DesignedShell[] | undefined {
    const shells = this.family.shells(layout, step);
    this.work += 200 + layout.satellites / 2;
    if (!shells || (closestApproachKm(shells[0]) ?? Infinity) < this.search.leastApproachKm)
      return undefined;
    // Chains in one orbit must also keep clear of one another.
    const meet =
      shells.length > 1 && this.crowding(layout, step, step, orbitOf(shells[0]).radiusKm)[step];
    if (meet) return undefined;
    const { orbits } = this.mission.coverage;
    if (orbits === 'osculating') this.work += WORK.frozenOrbit;
    return meetOnFrozenOrbits(shells, this.search.leastApproachKm, orbits) ? undefined : shells;
  }

  margin(
    shells: DesignedShell[],
    requirement: AreaRequirement,
    precision: ProofRequest['precision'],
  ): ReturnType<typeof proofFor> {
    const range = proofFor(shells, requirement, this.tick, precision);
    // A design that passes is progress, and there are few of them.
    const isAccepted = precision === 'verdict' && range.isMet && this.search.seeks === 'fewest';
    if (!isAccepted) this.work += WORK.proofCell * range.work + satelliteCount({ shells });
    return range;
  }

  coverage(shells: DesignedShell[], { settings }: AreaRequirement): CoverageResult {
    const groups = groupsOf(shells, ANY_EPOCH, settings.orbits);
    const result = steadyStateOver(groups, settings, this.tick);
    const [{ cycle, even, members }] = groups;
    const nodes = cycle ? members[0].size / gcd(members[0].size, cycle.days) : (even?.planes ?? 1);
    const rowWork = WORK.row * (nodes > 1 ? 1 : 10);
    this.work +=
      (result.sites?.length ?? result.grid.rows) * (rowWork + WORK.cell * result.grid.columns);
    return result;
  }

  meets(shells: DesignedShell[], requirement: AreaRequirement): boolean {
    if (satelliteCount({ shells }) < requirement.fold) return false;
    return needsProof(requirement)
      ? this.margin(shells, requirement, 'verdict').isMet
      : availabilityReachedBy(this.coverage(shells, requirement), requirement.areaPct) >=
          requirement.timePct;
  }

  find(layout: Layout, shells: DesignedShell[], passes: boolean, merit: number): FoundDesign {
    return {
      shells,
      satellites: satelliteCount({ shells }),
      planes: shells.length * layout.planes,
      altitudeKm: altitudeKmOf(shells[0]),
      passes,
      merit,
    };
  }
}

export type SubSearchResult = Pick<
  SubSearch,
  'work' | 'designs' | 'tried' | 'unfinished' | 'remark' | 'best'
> & { entrants?: Entrant[] };
