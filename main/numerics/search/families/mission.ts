import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { WGS84_RADIUS_KM } from '../../../../app/basics/earth';
import { LIMITS } from '../../../../app/basics/limits';
import { SECONDS_PER_DAY, toRad } from '../../../../app/basics/maths';
import { leavingOut } from '../../../../app/coverage/outlying';
import { serviceSitesOf, withSites } from '../../../../app/coverage/serviceArea';
import {
  timeStepsOf,
  type CoverageSettings,
  type TimeSteps,
} from '../../../../app/coverage/settings';
import { withFittedStep } from '../../../../app/coverage/step';
import { isPriced } from '../../../../app/deployment/prices';
import { refusal } from '../../../../app/messages/message';
import type { Networked } from '../../../../app/network/settings';
import { guideOf, stageCountOf, type Guide } from '../../../../app/requirements/guides';
import {
  alwaysEverywhere,
  boundsAsked,
  needsProof,
  settingsFor,
  sureFoldOf,
  type CoverageRequirement,
} from '../../../../app/requirements/requirements';
import type { Scenario } from '../../../../app/scenario/schema';
import {
  FAMILY_NAMES,
  LONGEST_CYCLE_DAYS,
  SEARCH_FIELDS,
  soughtRequirements,
  usualMarginKm,
  usualShells,
  type Family,
} from '../../../../app/scenario/searchSettings';
import type { FamilyOutcome, FamilyState } from '../../../../app/search/familyState';
import { asksForCoverage } from '../../../../app/search/improving';
import type { Beam } from '../../../../app/shells/beam';
import type { Chain } from '../../../../app/shells/chain';
import { USUAL_APPROACH_KM, USUAL_GAP_KM } from '../../../../app/shells/figures';
import type { GivenPattern, Shell } from '../../../../app/shells/kinds';
import { activePatterns, satelliteCount, shellsInUse } from '../../../../app/shells/shells';
import { walkerOf } from '../../../../app/shells/walker';
import { outlyingOf } from '../../geography/serviceArea';
import { beamLimits } from '../../orbit/beam';
import { orbitFigures, shellOrbit, type Height } from '../../orbit/shellOrbit';
import { modelOf } from '../../shells/models';
import { resolvedChains } from '../../shells/patterns';
import type { AreaRequirement } from '../verdicts';
import { longitudesOf } from './samplePoints';

/** What a search over families is asked for, with every default filled in. It owes nothing to a starting design. */
export interface Mission {
  aim: FamilyOutcome['aim'];
  /** It seeks the fewest satellites under several limits, and takes the cheapest of what it finds. */
  isByCost: boolean;
  stages: number;
  families: Family[];
  coverage: CoverageSettings;
  beam: Beam;
  requirements: AreaRequirement[];
  lowestKm: number;
  highestKm: number;
  leastApproachKm: number;
  mostSatellites?: number;
  mostPlanes: number;
  mostChains: number;
  longestCycleDays: number;
  seed: number;
  effort: number;
  /** The chains whose slots are to be chosen. With none, the search proposes tracks. */
  tracks?: Chain[];
  mostShells: number;
  leastGapKm: number;
  epoch: string;
  /** What tournaments steer by. */
  guides: Guide[];
  /** Whether it asks for coverage alone, which the families' own searches can seek and check. */
  isOfCoverage: boolean;
  /** Whether it has requirements that only a full analysis can check. */
  needsAnalysis: boolean;
  /** Present if a demand is to be served. */
  network?: Networked;
  /** The shells to improve. */
  start?: GivenPattern[];
  /** Present if slots are chosen for the time steps of a window alone. */
  instants?: TimeSteps;
}

export function withSettings(
  requirement: CoverageRequirement,
  coverage: CoverageSettings,
): AreaRequirement {
  return { ...requirement, settings: settingsFor(requirement, coverage) };
}

/** The requirements that a search keeps as limits, without an analysis. */
export const LIMIT_KINDS = ['coverage', 'satellites', 'separation', 'radial-gap'];
const ONE_SATELLITE = { satellites: 1, planes: 1, phasing: 0, inclinationDeg: 0 };
const [FEWEST_REVISIT_DAYS, WAITS_IN_SPAN] = [2, 6];

/** Revisit is judged in the scenario's window, or else in one that suits the beam and holds several waits. */
function revisitWindow(
  given: CoverageSettings,
  shell: Shell,
  altitudeKm: number,
  mostS: number,
): CoverageSettings {
  if (given.mode === 'window') return given;
  const orbit = shellOrbit({ altitudeKm, inclinationDeg: 90 }, shell.beam);
  const figures = { satellites: 1, inclinationDeg: 90, altitudeKm, ...orbitFigures(orbit) };
  const days = Math.max(FEWEST_REVISIT_DAYS, Math.ceil((WAITS_IN_SPAN * mostS) / SECONDS_PER_DAY));
  return withFittedStep({ ...given, durationS: given.durationS ?? days * SECONDS_PER_DAY }, [
    figures,
  ]);
}

/** `radio` is what the search's first state found of the scenario's radio. */
export function missionOf(scenario: Scenario, radio?: FamilyState['radio']): Mission {
  const { search = {}, requirements = [] } = scenario;
  const shells = shellsInUse(scenario.shells);
  const { aim: objective = 'fewest', families = FAMILY_NAMES } = search;
  const [isByCost, aim] = objective === 'cheapest' ? [true, 'fewest' as const] : [false, objective];
  if (isByCost && !isPriced(scenario.cost)) throw refusal(['cost'], 'prices-needed');
  if (aim === 'safety') throw refusal(['search', 'aim'], 'objective-not-for-families');
  const ownKm = shells.map((shell) => Number(modelOf(shell).altitudeKm(shell).toFixed(1)));
  const { highestKm: askedKm = Math.max(...ownKm, search.lowestKm ?? 0) } = search;
  const {
    lowestKm = search.highestKm === undefined
      ? Math.min(...ownKm)
      : Math.max(LIMITS.lowestAltitudeKm, askedKm - 50),
  } = search;
  const highestKm = radio?.highestKm ?? askedKm;
  if (highestKm < lowestKm)
    throw refusal(['search', 'highestKm'], 'altitudes-inverted', lowestKm, true);
  const budgets = [search.mostSatellites ?? [], boundsAsked(requirements, 'satellites')].flat();
  const given = withSites(scenario);
  const isSlotsAlone = families.every((family) => family === 'slots');
  const tracks = resolvedChains(scenario).filter(({ slots }) => isSlotsAlone || slots);
  const isTimeStepped =
    isSlotsAlone &&
    tracks.length > 0 &&
    aim === 'fewest' &&
    given.mode === 'window' &&
    serviceSitesOf(given) &&
    requirements.every((one) => one.kind !== 'coverage' || needsProof(one));
  const sought = soughtRequirements(scenario, aim);
  const isOfCoverage = asksForCoverage(scenario);
  const waitsS = sought.flatMap((one) => {
    const guide = guideOf(one, given);
    return guide?.kind === 'revisit' ? guide.mostS : [];
  });
  const coverage: CoverageSettings =
    aim === 'revisit' || waitsS.length
      ? revisitWindow(given, shells[0], lowestKm, Math.max(0, ...waitsS))
      : isTimeStepped || !isOfCoverage
        ? given
        : { ...given, mode: 'long-run', durationS: undefined, stepS: undefined };
  const guides = sought.flatMap((one) => guideOf(one, coverage) ?? []);
  const { epoch, sites, network } = scenario;
  // Where the service area goes all round the Earth, no part of a track is more use than another.
  const takesSlots = isSlotsAlone || tracks.length > 0 || longitudesOf(coverage).widthDeg < 360;
  // Chains that share an orbit have no height between them.
  const needsGap = Math.max(search.leastGapKm ?? 0, ...boundsAsked(requirements, 'radial-gap')) > 0;
  const stages = stageCountOf(sought, coverage);
  return {
    aim,
    isByCost,
    stages,
    families: FAMILY_NAMES.filter(
      (family) => families.includes(family) && (family !== 'slots' || (takesSlots && isOfCoverage)),
    ),
    tracks: tracks.length && families.includes('slots') ? tracks : undefined,
    instants: isTimeStepped ? timeStepsOf(given) : undefined,
    coverage,
    beam: shells[0].beam,
    requirements: sought.flatMap((one) =>
      one.kind === 'coverage' ? [withSettings(one, coverage)] : [],
    ),
    lowestKm,
    highestKm,
    leastApproachKm: Math.max(
      search.leastApproachKm ?? USUAL_APPROACH_KM,
      ...boundsAsked(requirements, 'separation'),
    ),
    mostSatellites: budgets.length
      ? Math.min(...budgets)
      : aim !== 'fewest'
        ? Math.max(1, satelliteCount(scenario))
        : undefined,
    mostPlanes: search.mostPlanes ?? LIMITS.satellites,
    // A stage is one shell, so it cannot be several chains.
    mostChains:
      needsGap || stages > 1 ? 1 : (search.mostChains ?? SEARCH_FIELDS.mostChains.default),
    longestCycleDays: search.longestCycleDays ?? LONGEST_CYCLE_DAYS,
    mostShells: search.mostShells ?? usualShells(objective),
    leastGapKm: Math.max(
      search.leastGapKm ?? USUAL_GAP_KM,
      ...boundsAsked(requirements, 'radial-gap'),
    ),
    epoch,
    guides,
    isOfCoverage,
    needsAnalysis: sought.some(({ kind }) => !LIMIT_KINDS.includes(kind)),
    network: guides.some(({ kind }) => kind === 'demand')
      ? {
          shells: [
            walkerOf({
              ...ONE_SATELLITE,
              altitudeKm: highestKm,
              beam: shells[0].beam,
              links: shells[0].links,
            }),
          ],
          epoch,
          coverage: scenario.coverage,
          sites,
          network: radio
            ? {
                ...network,
                satelliteGbps: Math.min(network?.satelliteGbps ?? Infinity, radio.satelliteGbps),
              }
            : network,
        }
      : undefined,
    start: search.improve ? activePatterns(scenario.shells).map(({ shell }) => shell) : undefined,
    seed: search.seed ?? SEARCH_FIELDS.seed.default,
    effort: search.effort ?? SEARCH_FIELDS.effort.default,
  };
}

/** The mission without its service area's outlying land, if that matters. */
export function homeMission(mission: Mission): Mission | undefined {
  const outlying = outlyingOf(mission.coverage);
  if (!outlying) return undefined;
  const { target = {} } = mission.coverage;
  const coverage = {
    ...mission.coverage,
    target: { ...target, countries: leavingOut(outlying, target) },
  };
  const requirements = mission.requirements.map((requirement) =>
    withSettings(requirement, coverage),
  );
  // A requirement on a band of its own may hold nothing else.
  return mission.requirements.some(({ southDeg, northDeg }) => (southDeg ?? northDeg) !== undefined)
    ? undefined
    : { ...mission, coverage, requirements };
}

/** The mission with no gaps allowed. A design that meets this meets the mission. */
export function strictMission(mission: Mission): Mission {
  const requirements = mission.requirements.map((own) =>
    needsProof(own)
      ? own
      : {
          ...own,
          ...alwaysEverywhere(sureFoldOf(own)),
          failedPct: undefined,
          leastMarginKm: usualMarginKm(mission.coverage),
          settings: { ...own.settings, requiredFold: sureFoldOf(own), failedPct: undefined },
        },
  );
  return { ...mission, requirements };
}

export function missionIgnoringArc(mission: Mission): Mission {
  return { ...mission, beam: { ...mission.beam, gsoAvoidanceDeg: undefined } };
}

/** What a sub-search's designs are scored on: the requirements, or for a budget the scenario's own coverage. */
export function scoredOn({ aim, requirements, coverage }: Mission): AreaRequirement[] {
  return aim === 'fewest'
    ? requirements
    : [withSettings(alwaysEverywhere(coverage.requiredFold), coverage)];
}

export function heightOf(altitudeKm: number, beam: Beam): Height {
  return { radiusKm: WGS84_RADIUS_KM + altitudeKm, beam: beamLimits(beam) };
}

/** Inclinations are tried in steps of 0.01°. */
export const STEPS_PER_DEG = 100;
export const STEP_RAD = toRad(1 / STEPS_PER_DEG);

export function randomOf(mission: Mission, seed: number): () => number {
  const generator = xoroshiro128plus(mission.seed * 1_000_003 + seed);
  generator.jump();
  return () => uniformFloat64(generator);
}
