import { LIMITS } from '../../../app/basics/limits';
import { targetSitesOf, type Site } from '../../../app/coverage/target';
import { needsProof, sureFoldOf } from '../../../app/requirements/requirements';
import { groupsOf } from '../coverage/long-run/groups';
import { availabilityReachedBy } from '../coverage/weighted';
import { targetShapeOf } from '../geography/targetShape';
import { footprintAngleRad } from '../orbit/beam';
import { WGS84_RADIUS_KM } from '../orbit/constants';
import { marginRange } from '../proof/prove';
import { ANY_EPOCH } from '../shells/flown';
import { orbitOf } from '../shells/patterns';
import { SlotChooser } from '../slots/chooser';
import { demandAtInstants, exactDemands, type Demand } from '../slots/demands';
import { filledChains, type Tracks } from '../slots/tracks';
import { longRunOver } from './judging';
import { aimsOf, randomOf, type Goal, type Need } from './need';

/** The work of one attempt, in entries of the cover's matrix: a few seconds. */
export const ATTEMPT_WORK = 1.2e9;
/** The most satellites that are placed where gaps are allowed. */
export const MOST_PLACED = 600;
const MOST_PROOFS = 30;
/** An area is first asked for at this many points. The proof finds any other that matters. */
const AREA_POINTS = 100;
/** Between the sampled points of an area, footprints get this share to spare, so that few proofs fail. */
const AREA_SPARE = 0.005;
/** More than the proof may round a margin down. */
const GUARD_KM = 0.01;

type Spot = Omit<Site, 'name'>;

export function placesIn({ settings }: Goal, most: number): Spot[] {
  const all = targetSitesOf(settings) ?? targetShapeOf(settings).points();
  return all.filter((_, at) => at % Math.ceil(all.length / most) === 0);
}

/** One seeded search over one set of tracks. */
export class SlotAttempt {
  readonly chooser: SlotChooser;
  /** No choice of these slots with fewer satellites meets the need. */
  readonly atLeast: number;
  private readonly goals: Goal[];
  private holes = 0;

  constructor(
    private readonly need: Need,
    private readonly tracks: Tracks,
    seed: number,
    private readonly tick: () => void,
  ) {
    this.goals = aimsOf(need);
    this.chooser = new SlotChooser(tracks, need.leastApproachKm, randomOf(need, seed), tick);
    const exact = this.goals
      .filter(needsProof)
      .flatMap((goal) => placesIn(goal, 60).flatMap((site) => this.demandsAt(site, goal, 0)));
    this.atLeast = Math.ceil(Math.max(1, ...exact.map(({ atLeast }) => atLeast)) - 1e-9);
  }

  /** About how many satellites it takes if no two ever overlap. Where gaps are allowed that is no bound, but it tells the work. */
  roughCount(): number {
    const counts = this.goals
      .filter((goal) => !needsProof(goal))
      .map((goal) => {
        const each = placesIn(goal, 60)
          .map((site) => Math.max(...this.demandsAt(site, goal, 0).map(({ atLeast }) => atLeast)))
          .sort((a, b) => a - b || 0);
        return (
          (each[Math.max(0, Math.ceil((each.length * goal.areaPct) / 100) - 1)] * goal.timePct) /
          100
        );
      });
    return Math.ceil(Math.max(this.atLeast, ...counts));
  }

  askAll(): void {
    for (const goal of this.goals)
      for (const site of placesIn(goal, targetSitesOf(goal.settings) ? LIMITS.sites : AREA_POINTS))
        this.ask(site, goal);
  }

  /** Shrinks a cover until the work runs out, and then proves it. A hole that the proof finds joins the demands. */
  fewest(ceiling: number): number[] | undefined {
    const { chooser } = this;
    // An area has many more rows than a few sites.
    const work = targetSitesOf(this.need.coverage) ? ATTEMPT_WORK : 3 * ATTEMPT_WORK;
    let columns = chooser.cover(Infinity, work);
    if (!columns) return undefined;
    const endWork = chooser.search.work + work;
    while (columns.length > this.atLeast) {
      const smaller = chooser.cover(columns.length - 1, endWork - chooser.search.work);
      if (!smaller) break;
      columns = smaller;
    }
    // Swaps seldom find even spacing by themselves, and on a dense track it is hard to beat.
    for (
      let even = chooser.evenCover(this.atLeast, columns.length - 1);
      even;
      even = chooser.cover(even.length - 1, work / 4)
    )
      columns = even;
    for (let proof = 0; columns && columns.length <= ceiling && proof < MOST_PROOFS; proof++) {
      if (this.isProved(columns)) return columns;
      const size: number = columns.length;
      columns =
        chooser.cover(size, work / 10) ??
        chooser.cover(size + 1, work / 10) ??
        chooser.cover(Infinity, work / 10);
    }
    return undefined;
  }

  /** Where gaps are allowed: halves the range of counts, judging each count's best on the full grid. */
  fewestWithGaps(ceiling: number): number[] | undefined {
    let best: number[] | undefined;
    for (
      let [low, high] = [
        this.atLeast,
        Math.min(ceiling, this.chooser.cover(Infinity, ATTEMPT_WORK / 4)?.length ?? MOST_PLACED),
      ];
      low <= high;
    ) {
      const size = best || low === high ? (low + high) >> 1 : high;
      const { columns } = this.chooser.nearest(size, ATTEMPT_WORK / 8);
      if (this.meetsShares(columns) && this.isProved(columns))
        [best, high] = [columns, columns.length - 1];
      else if (best) low = size + 1;
      else break;
    }
    return best;
  }

  isProved(columns: number[]): boolean {
    if (this.need.instants) return true;
    const shells = filledChains(this.tracks, columns);
    return this.goals.filter(needsProof).every((goal) => {
      if (columns.length < goal.fold) return false;
      const { settings: coverage, leastMarginKm: leastKm = 0 } = goal;
      const { atLeastKm, worst } = marginRange(
        { shells, epoch: ANY_EPOCH, coverage, leastKm, precision: 'verdict' },
        this.tick,
      );
      if (atLeastKm < leastKm) this.askAfterHole(worst, goal);
      return atLeastKm >= leastKm;
    });
  }

  private meetsShares(columns: number[]): boolean {
    const groups = groupsOf(filledChains(this.tracks, columns), ANY_EPOCH);
    return (
      columns.length > 0 &&
      this.goals.every(
        (goal) =>
          goal.timePct + goal.areaPct === 200 ||
          availabilityReachedBy(longRunOver(groups, goal.settings, this.tick), goal.areaPct) >=
            goal.timePct,
      )
    );
  }

  /** A ragged area shows hole after hole, so it is then asked for at more points, and with ever more to spare. */
  private askAfterHole(hole: Spot, goal: Goal): void {
    this.holes++;
    for (const site of [hole, ...(this.holes % 4 ? [] : placesIn(goal, 4 * AREA_POINTS))])
      this.ask(site, goal);
  }

  private ask(site: Spot, goal: Goal): void {
    const { radiusKm, beam } = orbitOf(this.tracks.chains[0]);
    const spareKm = targetSitesOf(goal.settings)
      ? 0
      : (1 + this.holes / 2) * AREA_SPARE * WGS84_RADIUS_KM * footprintAngleRad(radiusKm, beam);
    this.chooser.ask(this.demandsAt(site, goal, GUARD_KM + spareKm));
  }

  private demandsAt(site: Spot, goal: Goal, spareKm: number): Demand[] {
    const ask = {
      site,
      fold: sureFoldOf(goal),
      earth: goal.settings.earth,
      marginKm: (goal.leastMarginKm ?? 0) + spareKm,
    };
    this.tick();
    return this.need.instants
      ? [demandAtInstants(this.tracks, ask, this.need.instants)]
      : exactDemands(this.tracks, ask);
  }
}
