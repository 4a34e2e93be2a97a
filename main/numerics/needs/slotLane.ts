import { badInput } from '../../../app/basics/errors';
import { formatNumber, plural } from '../../../app/basics/format';
import { groupedBy } from '../../../app/basics/integers';
import { LIMITS } from '../../../app/basics/limits';
import { targetSitesOf, type Site } from '../../../app/coverage/target';
import { needsProof } from '../../../app/requirements/requirements';
import { withFilled } from '../../../app/shells/slots';
import { groupsOf } from '../coverage/long-run/groups';
import { longRunProblems } from '../coverage/long-run/refusals';
import { availabilityReachedBy } from '../coverage/weighted';
import { targetShapeOf } from '../geography/targetShape';
import { footprintAngleRad } from '../orbit/beam';
import { WGS84_RADIUS_KM } from '../orbit/constants';
import { planesAmong } from '../orbit/strands';
import { marginRange } from '../proof/prove';
import { ANY_EPOCH } from '../shells/flown';
import { altitudeKmOf, orbitOf, placementOf } from '../shells/patterns';
import { SlotChooser } from '../slots/chooser';
import { demandAtInstants, exactDemands, type Demand } from '../slots/demands';
import { LONGEST_SLOT_CYCLE_DAYS, proposeTracks } from '../slots/proposals';
import { filledChains, tracksOf, type Tracks } from '../slots/tracks';
import { longRunOver } from './judging';
import { aimsOf, randomOf, type Goal, type Need } from './need';
import type { LaneResult, LaneTask } from './trial';

/** The work of one attempt, in entries of the cover's matrix: a few seconds. */
const WORK = 1.2e9;
export const SLOT_ATTEMPTS = 4;
/** What an attempt counts for in its lane's budget of looks. */
export const LOOKS_PER_ATTEMPT = 3e6;
/** A need that takes more than this even with no overlap gains little from uneven slots, and is slow to search. */
const MOST_AT_LEAST = { sites: 150, area: 40 };
/** The most satellites that are placed where gaps are allowed. */
const MOST_PLACED = 600;
const MOST_COLUMNS = 20_000;
const MOST_SIGHTS = 5e7;
const MOST_PROOFS = 30;
/** An area is first asked for at this many points. The proof finds any other that matters. */
const AREA_POINTS = 100;
/** Between the sampled points of an area, footprints get this share to spare, so that few proofs fail. */
const AREA_SPARE = 0.005;
/** More than the proof may round a margin down. */
const GUARD_KM = 0.01;

type Spot = Omit<Site, 'name'>;

function placesIn({ settings }: Goal, most: number): Spot[] {
  const all = targetSitesOf(settings) ?? targetShapeOf(settings).points();
  return all.filter((_, at) => at % Math.ceil(all.length / most) === 0);
}

/** The sets of tracks to try, best first, or why there are none. */
function trackChoices(need: Need, tick: () => void): Tracks[] | string {
  if (need.tracks) {
    const sets = need.instants
      ? [need.tracks]
      : groupedBy(need.tracks, (chain) =>
          [chain.revolutions, chain.days, chain.inclinationDeg, chain.eccentricity ?? 0].join(),
        );
    return sets.map(tracksOf);
  }
  const goals = aimsOf(need);
  const proposals = proposeTracks(
    goals.flatMap((goal) => placesIn(goal, 16)),
    need,
    tick,
  );
  if (!proposals.length)
    return `No track fits: no cycle of up to ${Math.min(LONGEST_SLOT_CYCLE_DAYS, need.longestCycleDays)} days at these altitudes passes over the whole target. A wider range of altitudes gives more choice.`;
  return proposals.slice(0, SLOT_ATTEMPTS).map(({ chains }) => tracksOf(chains));
}

/** Refuses, before any work, tracks that the scenario gives and that cannot be searched. */
export function checkTracks({ tracks, instants, coverage }: Need): void {
  if (!tracks) return;
  const columns = tracks.length * tracksOf(tracks).slots;
  if (columns > MOST_COLUMNS)
    throw badInput(
      `have ${formatNumber(columns)} slots to choose from, and the search takes ${formatNumber(MOST_COLUMNS)}; give the chains fewer "slots".`,
      'shells',
    );
  if (instants && columns * instants.steps * targetSitesOf(coverage)!.length > MOST_SIGHTS)
    throw badInput(
      'gives too many instants to choose slots for; use a longer step, or long-run mode, which is exact.',
      'coverage',
      'stepS',
    );
  const refusal = instants
    ? undefined
    : tracks.flatMap((chain) => longRunProblems([withFilled(chain, 1, [0])])).at(0);
  if (refusal) throw badInput(`Slots are chosen on tracks that stand still. ${refusal.message}`);
}

/** One seeded search over one set of tracks. */
class SlotAttempt {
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

  askAll(): void {
    for (const goal of this.goals)
      for (const site of placesIn(goal, targetSitesOf(goal.settings) ? LIMITS.sites : AREA_POINTS))
        this.ask(site, goal);
  }

  /** Shrinks a cover until the work runs out, and then proves it. A hole that the proof finds joins the demands. */
  fewest(ceiling: number): number[] | undefined {
    const { chooser } = this;
    // An area has many more rows than a few sites.
    const work = targetSitesOf(this.need.coverage) ? WORK : 3 * WORK;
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
        Math.min(ceiling, this.chooser.cover(Infinity, WORK / 4)?.length ?? MOST_PLACED),
      ];
      low <= high;
    ) {
      const size = best || low === high ? (low + high) >> 1 : high;
      const { columns } = this.chooser.nearest(size, WORK / 8);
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

  private demandsAt(
    site: Spot,
    { fold, settings: { earth }, leastMarginKm = 0 }: Goal,
    spareKm: number,
  ): Demand[] {
    const ask = { site, fold, earth, marginKm: leastMarginKm + spareKm };
    this.tick();
    return this.need.instants
      ? [demandAtInstants(this.tracks, ask, this.need.instants)]
      : exactDemands(this.tracks, ask);
  }
}

/** The one count of a slot lane's task is the number of its attempt, which picks the tracks and the seed. */
export function searchSlots(
  { need, lane, counts: [number] }: LaneTask,
  tick: () => void,
): LaneResult {
  const result = { work: LOOKS_PER_ATTEMPT, designs: 0, tried: [number], unfinished: [] };
  const choices = trackChoices(need, tick);
  if (typeof choices === 'string') return { ...result, remark: choices };
  const tracks = choices[number % choices.length];
  const attempt = new SlotAttempt(need, tracks, number, tick);
  const { atLeast } = attempt;
  const ceiling = Math.min(lane.ceiling, need.mostPlanes);
  if (
    need.aim === 'fewest' &&
    atLeast >
      Math.min(
        ceiling,
        need.tracks ? Infinity : MOST_AT_LEAST[targetSitesOf(need.coverage) ? 'sites' : 'area'],
      )
  ) {
    const remark =
      atLeast === Infinity
        ? 'Even with every slot filled, the tracks leave part of the target unserved.'
        : `The tracks that were tried take at least ${plural(atLeast, 'satellite')}, ${atLeast > ceiling ? 'which is over the limit' : 'too many to place one by one'}.`;
    return { ...result, remark };
  }
  if (need.aim === 'coverage' && ceiling > MOST_PLACED)
    return { ...result, remark: 'The budget is too large to place one by one.' };
  attempt.askAll();
  const nearest = need.aim === 'coverage' ? attempt.chooser.nearest(ceiling, WORK) : undefined;
  const columns =
    nearest?.columns ??
    (need.goals.every(needsProof) ? attempt.fewest(ceiling) : attempt.fewestWithGaps(ceiling));
  const designs = attempt.chooser.search.swaps;
  if (!columns?.length) return { ...result, designs };
  const shells = filledChains(tracks, columns);
  const best = {
    shells,
    satellites: columns.length,
    planes: planesAmong(
      Float64Array.from(shells.flatMap((chain) => [...placementOf(chain).nodeRad])),
    ),
    altitudeKm: altitudeKmOf(shells[0]),
    passes: true,
    merit: nearest ? -(nearest.shortRows || Number(!attempt.isProved(columns))) : -columns.length,
    atLeast: nearest || !need.goals.some(needsProof) ? undefined : atLeast,
  };
  return { ...result, designs, best };
}
