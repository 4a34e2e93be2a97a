import { LIMITS } from '../../../../app/basics/limits';
import { groupedBy, range, toRad } from '../../../../app/basics/maths';
import { serviceSitesOf } from '../../../../app/coverage/serviceArea';
import { inWords, message, refusal, type Message } from '../../../../app/messages/message';
import { needsProof } from '../../../../app/requirements/requirements';
import type { FoundDesign } from '../../../../app/search/familyState';
import type { Chain } from '../../../../app/shells/chain';
import { withFilled } from '../../../../app/shells/slots';
import { steadyStateProblems } from '../../coverage/steady-state/refusals';
import { footprintAngleRad } from '../../orbit/beam';
import { planesAmong } from '../../orbit/strands';
import { closestApproachKm } from '../../shells/closestApproach';
import { meetOnFrozenOrbits } from '../../shells/collisions';
import { altitudeKmOf, placementOf } from '../../shells/patterns';
import { LONGEST_SLOT_CYCLE_DAYS, proposeTracks } from '../slots/proposals';
import { filledChains, tracksOf, type Tracks } from '../slots/tracks';
import { proofFor } from '../verdicts';
import type { SubSearchResult, SubSearchTask } from './evaluator';
import { heightOf, scoredOn, type Mission } from './mission';
import { distancesFromEquator, extentOfSpans, longitudesOf } from './samplePoints';
import { ATTEMPT_WORK, MOST_PLACED, placesIn, SlotAttempt } from './slotAttempt';

export const SLOT_ATTEMPTS = 4;
/** What an attempt counts for in its sub-search's budget of evaluations. */
export const EVALUATIONS_PER_ATTEMPT = 3e6;
/** A mission that takes more than this even with no overlap gains little from uneven slots, and is slow to search. */
const MOST_AT_LEAST = { sites: 150, area: 40 };
/** Over an area that is a footprint's radius wide or more, overlaps cost at least about this share of further satellites. */
const LEAST_OVERLAP = 0.45;
const MOST_COLUMNS = 20_000;
const MOST_SIGHTS = 5e7;

/** The sets of tracks to try, best first, or why there are none. */
function trackChoices(mission: Mission, tick: () => void): Tracks[] | Message {
  if (mission.tracks) {
    const sets = mission.instants
      ? [mission.tracks]
      : groupedBy(mission.tracks, (chain) =>
          [chain.revolutions, chain.days, chain.inclinationDeg, chain.eccentricity ?? 0].join(),
        );
    return sets.map(tracksOf);
  }
  const requirements = scoredOn(mission);
  const proposals = proposeTracks(
    requirements.flatMap((requirement) => placesIn(requirement, 16)),
    mission,
    tick,
  );
  if (!proposals.length)
    return message('slots-no-track', Math.min(LONGEST_SLOT_CYCLE_DAYS, mission.longestCycleDays));
  return proposals.slice(0, SLOT_ATTEMPTS).map(({ chains }) => tracksOf(chains));
}

/** Refuses, before any work, tracks that the scenario gives and that cannot be searched. */
export function checkTracks({ tracks, instants, coverage }: Mission): void {
  if (!tracks) return;
  const columns = tracks.length * tracksOf(tracks).slots;
  if (columns > MOST_COLUMNS) throw refusal(['shells'], 'slots-too-many', columns, MOST_COLUMNS);
  if (instants && columns * instants.steps * serviceSitesOf(coverage)!.length > MOST_SIGHTS)
    throw refusal(['coverage', 'stepS'], 'slots-too-many-steps');
  const obstacle = instants
    ? undefined
    : tracks.flatMap((chain) => steadyStateProblems([withFilled(chain, 1, [0])])).at(0);
  if (obstacle) throw refusal([], 'slots-track-moves', obstacle.message);
}

function maySpaceEvenly({ instants, aim, requirements }: Mission, chains: Chain[]): boolean {
  return (
    !instants &&
    aim === 'fewest' &&
    !chains.some(({ slots }) => slots) &&
    requirements.every(needsProof)
  );
}

/** Where the number of slots is ours to choose, a track may do with fewer if they are exactly even. */
function evenlySpaced(
  mission: Mission,
  { chains }: Tracks,
  [fewest, most]: number[],
  tick: () => void,
): Tracks | undefined {
  if (!maySpaceEvenly(mission, chains)) return undefined;
  return range(Math.max(0, most - fewest + 1))
    .flatMap((more) =>
      chains.map((chain) => ({
        chains: [{ ...chain, satellites: fewest + more }],
        slots: fewest + more,
      })),
    )
    .find(
      ({ chains: shells, slots }) =>
        (closestApproachKm(shells[0]) ?? Infinity) >= mission.leastApproachKm &&
        !meetOnFrozenOrbits(shells, mission.leastApproachKm, mission.coverage.orbits) &&
        mission.requirements.every((one) => slots >= one.fold && proofFor(shells, one, tick).isMet),
    );
}

function findOf(tracks: Tracks, columns: number[], merit: number, atLeast?: number): FoundDesign {
  const shells = filledChains(tracks, columns);
  return {
    shells,
    satellites: columns.length,
    planes: planesAmong(
      Float64Array.from(shells.flatMap((chain) => [...placementOf(chain).lanRad])),
    ),
    altitudeKm: altitudeKmOf(shells[0]),
    passes: true,
    merit,
    atLeast,
  };
}

/** Where sites need every slot, or more, the number of slots is itself the choice. The finest track bounds it. */
function respaced(
  mission: Mission,
  tracks: Tracks,
  ceiling: number,
  tick: () => void,
): Tracks | undefined {
  if (
    !mission.tracks ||
    !serviceSitesOf(mission.coverage) ||
    !maySpaceEvenly(mission, tracks.chains)
  )
    return undefined;
  const { atLeast } = new SlotAttempt(mission, { ...tracks, slots: MOST_COLUMNS }, 0, tick);
  const most = Math.min(ceiling, 2 * atLeast, MOST_COLUMNS);
  return atLeast > most
    ? undefined
    : evenlySpaced(mission, tracks, [Math.ceil(0.9 * atLeast), most], tick);
}

/** The ratio of the satellites that chosen slots are likely to need, at least, to those with no overlap. */
function likelyOverlap({ coverage, highestKm, beam: given }: Mission): number {
  const { radiusKm, beam } = heightOf(highestKm, given);
  const [nearDeg, farDeg] = extentOfSpans(distancesFromEquator(coverage));
  const widthDeg = Math.max(
    farDeg - nearDeg,
    longitudesOf(coverage).widthDeg * Math.cos(toRad(farDeg)),
  );
  return 1 + LEAST_OVERLAP * Math.min(1, toRad(widthDeg) / footprintAngleRad(radiusKm, beam));
}

function whyNotPlaced(
  mission: Mission,
  attempt: SlotAttempt,
  ceiling: number,
  toBeat = Infinity,
): Message | undefined {
  if (mission.aim === 'coverage')
    return ceiling > MOST_PLACED ? message('slots-budget-too-large') : undefined;
  const { atLeast } = attempt;
  if (atLeast === Infinity) return message('slots-leave-unserved');
  if (atLeast > ceiling) {
    if (ceiling === mission.mostSatellites) return message('slots-over-budget', atLeast, ceiling);
    return ceiling === mission.mostPlanes && ceiling < LIMITS.satellites
      ? message('slots-over-planes', atLeast, ceiling)
      : message('slots-over-ceiling', atLeast);
  }
  if (mission.tracks) return undefined;
  const count = attempt.roughCount();
  if (count === Infinity) return message('slots-leave-gaps');
  const isArea = !serviceSitesOf(mission.coverage);
  if (count > MOST_AT_LEAST[isArea ? 'area' : 'sites'])
    return message('slots-not-searched', count, count <= atLeast);
  return isArea && likelyOverlap(mission) * count >= toBeat
    ? message('slots-unlikely', count, toBeat)
    : undefined;
}

/** The one count of a slot sub-search's task is the number of its attempt, which picks the tracks and the seed. */
export function searchSlots(
  { mission, search, counts: [number], toBeat }: SubSearchTask,
  tick: () => void,
): SubSearchResult {
  const result = { work: EVALUATIONS_PER_ATTEMPT, designs: 0, tried: [number], unfinished: [] };
  const choices = trackChoices(mission, tick);
  if ('code' in choices) return { ...result, remark: inWords(choices) };
  const tracks = choices[number % choices.length];
  const attempt = new SlotAttempt(mission, tracks, number, tick);
  const { atLeast } = attempt;
  const ceiling = Math.min(search.ceiling, mission.mostPlanes);
  // With no slots of its own, the chain leaves a later search the whole track to choose from.
  const evenFind = (even: Tracks): FoundDesign => {
    const bound = Math.min(atLeast, new SlotAttempt(mission, even, number, tick).atLeast);
    return { ...findOf(even, range(even.slots), -even.slots, bound), shells: even.chains };
  };
  const isFull = atLeast >= tracks.slots * tracks.chains.length;
  const dense = isFull ? respaced(mission, tracks, ceiling, tick) : undefined;
  if (dense) return { ...result, best: evenFind(dense) };
  const remark = whyNotPlaced(mission, attempt, ceiling, toBeat);
  if (remark) return { ...result, remark: inWords(remark) };
  attempt.askAll();
  const done = (best?: FoundDesign): SubSearchResult => ({
    ...result,
    designs: attempt.chooser.search.swaps,
    best,
  });
  if (mission.aim === 'coverage') {
    const { columns, shortRows } = attempt.chooser.nearest(ceiling, ATTEMPT_WORK);
    return done(
      columns.length
        ? findOf(tracks, columns, -(shortRows || Number(!attempt.isProved(columns))))
        : undefined,
    );
  }
  const columns = mission.requirements.every(needsProof)
    ? attempt.fewest(ceiling)
    : attempt.fewestWithGaps(ceiling);
  const most = columns ? columns.length - 1 : Math.min(ceiling, 2 * atLeast, MOST_PLACED);
  const even = evenlySpaced(mission, tracks, [Math.ceil(0.9 * atLeast), most], tick);
  if (even) return done(evenFind(even));
  const bound = mission.requirements.some(needsProof) ? atLeast : undefined;
  return done(columns && findOf(tracks, columns, -columns.length, bound));
}
