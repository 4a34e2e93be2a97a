// What a search tried, in words.
import { formatNumber, formatShort, plural } from '../../../app/basics/format';
import { sum } from '../../../app/basics/maths';
import type { SubSearch } from '../../../app/search/familyState';
import { slotsOf } from '../../../app/shells/slots';
import { prose } from '../../../app/tables/table';
import { boundOf } from '../../numerics/search/families/meanFold';
import { STEPS_PER_DEG, type Mission } from '../../numerics/search/families/mission';
import { enumerates } from '../../numerics/search/families/subSearch';
import { takesWalkers } from '../../numerics/search/families/walkerFamilies';
import { LONGEST_SLOT_CYCLE_DAYS } from '../../numerics/search/slots/proposals';

const NARROW_KM = 10;

function describeSlotSearch(
  { tracks, instants }: Mission,
  { best, designs, remark }: SubSearch,
): string {
  if (!best)
    return (
      remark ??
      `Tried ${plural(designs, 'swap')} of slots. None passed, but a design that passes may exist.`
    );
  const where = tracks
    ? 'the scenario’s own tracks'
    : `the circular tracks, of up to ${LONGEST_SLOT_CYCLE_DAYS} days, that dwell longest over the service area`;
  const when = instants
    ? `at the simulation’s ${plural(instants.steps, 'time step')} only`
    : 'in continuous time';
  const doubt =
    best.satellites === best.atLeast
      ? 'No choice of these slots has fewer satellites.'
      : 'A better design may exist.';
  const tried = designs ? `${plural(designs, 'swap')} of slots` : 'even spacings';
  return `Tried ${tried} on ${where}, evaluated ${when}. The best design found fills ${formatNumber(best.satellites)} of ${formatNumber(sum(best.shells.map(slotsOf)))} slots. ${doubt}`;
}

function describeTournament(
  { isOfCoverage, coverage }: Mission,
  { designs, remark, best, tournament, seeks }: SubSearch,
): string {
  if (!designs)
    return (
      remark ??
      (tournament!.isDone
        ? 'No pattern of this family fits the limits.'
        : 'The search was stopped before it tried any design.')
    );
  const isMix = tournament!.shells > 1;
  const doubt =
    best?.passes || seeks !== 'fewest'
      ? 'A better design may exist.'
      : `None ${isMix || isOfCoverage ? 'with fewer satellites ' : ''}passed, but a design that passes may exist.`;
  return prose(
    `Sampled ${plural(designs, 'design')} by quick estimates, and checked the best of them by the full analysis.`,
    coverage.minSunElevationDeg !== undefined &&
      'An orbit that drifts against the Sun was also estimated with its planes at other times of day.',
    doubt,
  );
}

/** What a contender's sub-searches did, in words. Only what was tried in full is called enumerated. */
export function describeMethod(mission: Mission, all: SubSearch[], wasStopped: boolean): string {
  const own = all.filter(
    ({ role, seeks, tournament }, place) =>
      !tournament && (!place || (role === 'rival' && seeks === 'share')),
  );
  const tournament = all.find((search) => search.tournament);
  return prose(
    own.length > 0 && describeFamilySearch(mission, own, wasStopped),
    all.some(({ isStrict, designs }) => isStrict && designs) &&
      'A search for continuous coverage was also run.',
    tournament && describeTournament(mission, tournament),
  );
}

function describeFamilySearch(
  mission: Mission,
  subSearches: SubSearch[],
  wasStopped: boolean,
): string {
  const [search] = subSearches;
  if (wasStopped && !search.remark && subSearches.every(({ designs, best }) => !designs && !best))
    return 'The search was stopped before it tried any design.';
  if (search.family === 'slots') return describeSlotSearch(mission, search);
  const { family, tried, unfinished, floor, best, ceiling, highestKm, isNarrow, mostPlanes } =
    search;
  const designs = sum(subSearches.map((one) => one.designs));
  const bound = boundOf(mission, highestKm);
  if (family !== 'chain' && !takesWalkers(mission, highestKm))
    return 'No pattern was tried. At these altitudes the ground tracks repeat, so the chain family covers these designs.';
  if (search.seeks === 'fewest' && ceiling < floor)
    return `By area alone the mission takes at least ${plural(floor, 'satellite')}, so no design within the limit can pass.`;
  const narrow =
    highestKm - mission.lowestKm < NARROW_KM
      ? ' A chain needs a repeat altitude, so a wider altitude range gives more choice.'
      : '';
  if (!designs) {
    return family === 'chain'
      ? `No chain fits: no cycle of up to ${mission.longestCycleDays} days, at a useful inclination, keeps to these altitudes and planes.${narrow}`
      : 'No pattern of this family fits the limits.';
  }
  const sampled = `Sampled ${plural(designs, 'pattern')}`;
  const isFound = subSearches.some((one) => one.best?.passes);
  const doubt =
    best || (isFound && mission.aim === 'coverage')
      ? 'A better design may exist.'
      : isFound
        ? 'Only the largest counts passed before the effort ran out, so fewer satellites may do.'
        : 'None passed, but a design that passes may exist.';
  if (search.seeks !== 'fewest' || !enumerates(mission, search)) return `${sampled}. ${doubt}`;
  if (family === 'star')
    return `${sampled}: counts of planes that suit a star, in every phasing, over a grid of inclinations and plane spacings. ${doubt}`;
  if (family === 'chain') {
    const several =
      mission.mostChains > 1
        ? `, and up to ${mission.mostChains} chains side by side in one orbit`
        : '';
    return `${sampled}: tracks that repeat within ${mission.longestCycleDays} days near the top altitude, at some node longitudes${several}. ${doubt}${narrow}`;
  }
  const complete = new Set(tried.filter((count) => !unfinished.includes(count)));
  const top = best ? best.satellites - 1 : Math.max(floor - 1, ...tried);
  let lowest = top + 1;
  while (complete.has(lowest - 1)) lowest--;
  const area = `${mission.beam.gsoAvoidanceDeg ? 'With the avoidance, area' : 'Area'} alone rules out fewer than ${formatNumber(floor)}.`;
  if (top < floor) return area;
  if (lowest > top) return `${sampled}. ${doubt} ${area}`;
  const [first, last] = bound
    .inclinations(top, isNarrow)
    .map((step) => formatShort(step / STEPS_PER_DEG));
  const counts =
    lowest < top && floor < top
      ? `from ${formatNumber(Math.max(floor, lowest))} to ${formatNumber(top)}`
      : `with ${formatNumber(top)}`;
  const planes = mostPlanes < top ? ` of up to ${plural(mostPlanes, 'plane')}` : '';
  return (
    `Enumerated every T/P/F${planes} ${counts} satellites at ${formatShort(highestKm)} km, ` +
    `${isNarrow ? `from ${first}° to ${last}° of inclination only` : 'at every inclination'}, in steps of 0.01°; none passes. ` +
    `${lowest > floor ? 'Lower counts were only sampled. ' : ''}${area}`
  );
}
