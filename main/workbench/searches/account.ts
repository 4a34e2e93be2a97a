import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import {
  formatDuration,
  formatNumber,
  formatShort,
  listOf,
  plural,
} from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { sum, toDeg } from '../../../app/basics/maths';
import { describeDaylight, describeModel, describeWhere } from '../../../app/coverage/describe';
import { ratesOf } from '../../../app/network/plan';
import { EXAMPLE_RADIOS, exampleOf } from '../../../app/radio/examples';
import { gatewaysOf } from '../../../app/requirements/missions';
import { describeCoverageAsked, describeRequirement } from '../../../app/requirements/requirements';
import type { Scenario } from '../../../app/scenario/schema';
import type { Best, FoundDesign, SubSearch } from '../../../app/search/familyState';
import { describeBeam } from '../../../app/shells/beam';
import { describeShells, shellsInUse } from '../../../app/shells/shells';
import { slotsOf } from '../../../app/shells/slots';
import { describeMeasured } from '../../../app/tables/requirements';
import { prose } from '../../../app/tables/table';
import { bisect } from '../../numerics/bisect';
import { beamLimits, elevationForFootprintRad, footprintAngleRad } from '../../numerics/orbit/beam';
import { boundOf } from '../../numerics/search/families/meanFold';
import { LIMIT_KINDS, STEPS_PER_DEG, type Mission } from '../../numerics/search/families/mission';
import { enumerates } from '../../numerics/search/families/subSearch';
import { takesWalkers } from '../../numerics/search/families/walkerFamilies';
import { LONGEST_SLOT_CYCLE_DAYS } from '../../numerics/search/slots/proposals';

const NARROW_KM = 10;

function describeSlotSearch(
  { tracks, instants }: Mission,
  { best, designs, remark }: SubSearch,
): string {
  if (!best)
    return remark ?? `Tried ${plural(designs, 'swap')} of slots. None passed, but one may exist.`;
  const where = tracks
    ? 'the scenario’s own tracks'
    : `the circular tracks, of up to ${LONGEST_SLOT_CYCLE_DAYS} days, that dwell longest over the target`;
  const when = instants
    ? `at the window’s ${plural(instants.steps, 'instant')} only`
    : 'exactly in time';
  const doubt =
    best.satellites === best.atLeast
      ? 'No choice of its slots has fewer.'
      : 'A better one may exist.';
  const tried = designs ? `${plural(designs, 'swap')} of slots` : 'even spacings';
  return `Tried ${tried} on ${where}, judged ${when}. The winner fills ${formatNumber(best.satellites)} of ${formatNumber(sum(best.shells.map(slotsOf)))} slots. ${doubt}`;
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
        : 'The search was stopped before it tried any.')
    );
  const isMix = tournament!.shells > 1;
  const doubt =
    best?.passes || seeks !== 'fewest'
      ? 'A better one may exist.'
      : `None ${isMix || isOfCoverage ? 'with fewer satellites ' : ''}passed, but one may exist.`;
  return prose(
    `Sampled ${plural(designs, 'design')} by quick estimates, and checked the leaders by the full analysis.`,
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
      'The search that allows no gaps was run too.',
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
    return 'The search was stopped before it tried any.';
  if (search.family === 'slots') return describeSlotSearch(mission, search);
  const { family, tried, unfinished, floor, best, ceiling, highestKm, isNarrow, mostPlanes } =
    search;
  const designs = sum(subSearches.map((one) => one.designs));
  const bound = boundOf(mission, highestKm);
  if (family !== 'chain' && !takesWalkers(mission, highestKm))
    return 'None was tried. At these altitudes a shell repeats its tracks, so it is searched for as chains.';
  if (search.seeks === 'fewest' && ceiling < floor)
    return `By area alone it takes at least ${plural(floor, 'satellite')}, so none within the limit can pass.`;
  const narrow =
    highestKm - mission.lowestKm < NARROW_KM
      ? ' A chain flies only where its track repeats, so a wider range of altitudes gives it more choice.'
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
      ? 'A better one may exist.'
      : isFound
        ? 'Only the largest counts passed before the effort ran out, so fewer satellites may do.'
        : 'None passed, but one may exist.';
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

/** The beam or the altitude at which every footprint is this much wider. */
function widerBy({ beam, highestKm }: Mission, { altitudeKm }: FoundDesign, km: number): string[] {
  const footprintAt = (atKm: number): number =>
    footprintAngleRad(WGS84_RADIUS_KM + atKm, beamLimits(beam));
  const wantedRad = footprintAt(altitudeKm) + km / WGS84_RADIUS_KM;
  const elevationDeg = toDeg(elevationForFootprintRad(WGS84_RADIUS_KM + altitudeKm, wantedRad));
  const wider = [
    beam.minElevationDeg !== undefined &&
      beam.minElevationDeg > elevationDeg &&
      `a mask of ${formatShort(Math.floor(10 * elevationDeg) / 10)}°`,
    beam.nadirAngleDeg !== undefined &&
      beam.nadirAngleDeg < 90 - elevationDeg - toDeg(wantedRad) &&
      `a nadir angle of ${formatShort(Math.ceil(10 * (90 - elevationDeg - toDeg(wantedRad))) / 10)}°`,
  ].filter((part) => part !== false);
  const canClimb = footprintAt(LIMITS.highestAltitudeKm) > wantedRad;
  const higherKm = canClimb
    ? Math.ceil(
        bisect((atKm) => footprintAt(atKm) - wantedRad, altitudeKm, LIMITS.highestAltitudeKm),
      )
    : 0;
  return [
    ...(elevationDeg >= 0 && wider.length
      ? [`The beam: with ${listOf(wider, 'and')}, the nearest miss would cover.`]
      : []),
    ...(higherKm > highestKm
      ? [`The altitude: footprints are wide enough for it from about ${formatNumber(higherKm)} km.`]
      : []),
  ];
}

export function describeSaving(subSearches: SubSearch[], wasStopped: boolean): string | undefined {
  const search = subSearches.find(({ isHomeOnly }) => isHomeOnly);
  if (search?.best?.passes)
    return `Without it, a shorter search found that ${plural(search.best.satellites, 'satellite')} would do (${describeShells(search.best.shells)}).`;
  return search && !wasStopped
    ? 'Without it, a shorter search found no smaller design.'
    : undefined;
}

export function describeAvoidanceCost(
  { beam }: Mission,
  subSearches: SubSearch[],
  satellites: number,
): string | undefined {
  const free = subSearches.find(({ ignoresArc }) => ignoresArc)?.best;
  if (!free?.passes || free.satellites >= satellites) return undefined;
  return `Avoiding the GSO arc by ${formatShort(beam.gsoAvoidanceDeg!)}° costs about ${plural(satellites - free.satellites, 'satellite')}: without it, a shorter search found that ${formatNumber(free.satellites)} would do (${describeShells(free.shells)}).`;
}

/** What would have to give, each by itself. */
export function remediesOf(
  mission: Mission,
  subSearches: SubSearch[],
  miss?: FoundDesign,
  shortKm?: number,
): string[] {
  const fewest = (
    isLifted: (search: SubSearch) => boolean,
    say: (find: FoundDesign) => string,
  ): string[] => {
    const finds = subSearches.flatMap((search) =>
      search.role === 'relaxed' && search.best && isLifted(search) ? [search.best] : [],
    );
    return finds
      .sort((a, b) => a.satellites - b.satellites)
      .slice(0, 1)
      .map(say);
  };
  const found = ({ satellites, shells }: FoundDesign): string =>
    `${plural(satellites, 'satellite')} do it (${describeShells(shells)})`;
  return [
    ...fewest(
      ({ ignoresArc }) => Boolean(ignoresArc),
      (find) => `The GSO arc avoidance: without it, ${found(find)}.`,
    ),
    ...fewest(
      ({ ceiling }) => ceiling > (mission.mostSatellites ?? Infinity),
      (find) => `The limit on satellites: ${found(find)}.`,
    ),
    ...fewest(
      ({ mostPlanes }) => mostPlanes > mission.mostPlanes,
      (find) => `The limit on planes: in ${plural(find.planes, 'plane')}, ${found(find)}.`,
    ),
    ...fewest(
      ({ leastApproachKm }) => leastApproachKm < mission.leastApproachKm,
      (find) => `The closest approach: with no limit on it, ${found(find)}.`,
    ),
    // A wider footprint need not close a gap that the arc makes.
    ...(miss && shortKm && shortKm > 0 && !mission.beam.gsoAvoidanceDeg
      ? widerBy(mission, miss, shortKm)
      : []),
  ];
}

/** What each requirement that the nearest miss fails would have to become. */
export function loosenings(miss?: Best): string[] {
  return (miss?.verdicts ?? []).flatMap((verdict) =>
    verdict.passes || verdict.requirement.kind === 'coverage'
      ? []
      : `The requirement “${describeRequirement(verdict.requirement)}”: the nearest miss has ${describeMeasured(verdict)}.`,
  );
}

/** What a demand and a radio were taken to be. */
function describeAssumed({ network: asked }: Mission, scenario: Scenario): string[] {
  const { network = {}, radio, shells } = scenario;
  const example = radio && exampleOf(radio);
  const named = radio
    ? [example ? `${EXAMPLE_RADIOS[example].label} radio` : 'the scenario’s radio']
    : [];
  if (!asked) return named;
  const { satelliteGbps, kbpsPerPerson } = ratesOf(scenario);
  const { demandGbps, gatewayGbps } = network;
  const gateways = gatewayGbps
    ? `${formatShort(gatewayGbps)} Gbps a gateway`
    : 'no limit at a gateway';
  return [
    demandGbps
      ? `a demand of ${formatShort(demandGbps)} Gbps`
      : kbpsPerPerson
        ? `a demand of ${formatShort(kbpsPerPerson)} kbps a person`
        : 'the sites’ demand',
    ...(satelliteGbps ? [`${formatShort(satelliteGbps)} Gbps a satellite`] : []),
    ...named,
    ...(gatewaysOf(scenario).length
      ? [
          gateways,
          shellsInUse(shells)[0].links ? 'inter-satellite links' : 'no inter-satellite links',
        ]
      : ['gateways wherever needed']),
  ];
}

export function describeMission(mission: Mission, scenario: Scenario): string {
  const { requirements: given = [] } = scenario;
  const {
    aim,
    coverage,
    requirements,
    lowestKm,
    highestKm,
    beam,
    leastApproachKm,
    mostPlanes,
    mostSatellites,
  } = mission;
  const sought = {
    fewest: 'Fewest satellites',
    coverage: `Best ${coverage.requiredFold}-fold coverage`,
    revisit: 'Shortest revisit',
  }[aim];
  const isTimed = coverage.mode === 'window' && !mission.isOfCoverage;
  return [
    `${sought} for ${describeWhere(coverage)}`,
    ...requirements.map((requirement) => describeCoverageAsked(requirement)),
    ...given.filter(({ kind }) => !LIMIT_KINDS.includes(kind)).map(describeRequirement),
    ...describeAssumed(mission, scenario),
    ...(isTimed
      ? [`${formatDuration(coverage.durationS!)} in steps of ${formatShort(coverage.stepS!)} s`]
      : []),
    ...(coverage.minSunElevationDeg === undefined
      ? []
      : [describeDaylight(coverage.minSunElevationDeg)]),
    lowestKm < highestKm
      ? `${formatShort(lowestKm)} to ${formatShort(highestKm)} km`
      : `${formatShort(highestKm)} km`,
    describeBeam(beam),
    describeModel(coverage),
    `closest approach ≥ ${formatShort(leastApproachKm)} km`,
    ...(mostPlanes < LIMITS.satellites ? [`at most ${plural(mostPlanes, 'plane')}`] : []),
    ...(mission.mostShells > 1
      ? [
          `at most ${mission.mostShells} shells, ${formatShort(mission.leastGapKm)} km apart in height`,
        ]
      : []),
    ...(mostSatellites ? [`at most ${plural(mostSatellites, 'satellite')}`] : []),
  ].join(' · ');
}
