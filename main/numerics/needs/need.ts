import { badInput } from '../../../app/basics/errors';
import { LIMITS } from '../../../app/basics/limits';
import { toRad } from '../../../app/basics/units';
import type { CoverageSettings } from '../../../app/coverage/settings';
import {
  alwaysEverywhere,
  boundsAsked,
  settingsFor,
  type CoverageRequirement,
} from '../../../app/requirements/requirements';
import type { Scenario } from '../../../app/scenario/schema';
import {
  FAMILY_NAMES,
  LONGEST_CYCLE_DAYS,
  SEARCH_FIELDS,
  soughtRequirements,
  USUAL_APPROACH_KM,
  type Aim,
  type Family,
} from '../../../app/scenario/searchSettings';
import type { Beam } from '../../../app/shells/beam';
import { satelliteCount } from '../../../app/shells/shells';
import { beamLimits } from '../orbit/beam';
import { WGS84_RADIUS_KM } from '../orbit/constants';
import type { Height } from '../proof/circles';
import { modelOf } from '../shells/models';

/** What a search over families is asked for, with every default filled in. It owes nothing to a starting design. */
export interface Need {
  aim: Exclude<Aim, 'safety'>;
  families: Family[];
  coverage: CoverageSettings;
  beam: Beam;
  goals: Goal[];
  lowestKm: number;
  highestKm: number;
  leastApproachKm: number;
  mostSatellites?: number;
  mostPlanes: number;
  mostChains: number;
  longestCycleDays: number;
  seed: number;
  effort: number;
}

/** A coverage requirement, with the settings under which it is measured. */
export interface Goal extends CoverageRequirement {
  settings: CoverageSettings;
}

function goalOf(requirement: CoverageRequirement, coverage: CoverageSettings): Goal {
  return { ...requirement, settings: settingsFor(requirement, coverage) };
}

export function needOf(scenario: Scenario): Need {
  const { search = {}, requirements = [], shells } = scenario;
  const { aim = 'fewest', families = FAMILY_NAMES } = search;
  if (aim === 'safety')
    throw badInput('must be "fewest" or "coverage" in a search over families.', 'search', 'aim');
  const ownKm = shells.map((shell) => Number(modelOf(shell).altitudeKm(shell).toFixed(1)));
  const { highestKm = Math.max(...ownKm, search.lowestKm ?? 0) } = search;
  const {
    lowestKm = search.highestKm === undefined
      ? Math.min(...ownKm)
      : Math.max(LIMITS.lowestAltitudeKm, highestKm - 50),
  } = search;
  if (highestKm < lowestKm)
    throw badInput(`must not be below the lowest altitude, ${lowestKm} km.`, 'search', 'highestKm');
  const budgets = [search.mostSatellites ?? [], boundsAsked(requirements, 'satellites')].flat();
  const coverage = {
    ...scenario.coverage,
    mode: 'long-run',
    durationS: undefined,
    stepS: undefined,
  } as const;
  // Chains that share an orbit have no height between them.
  const needsGap = Math.max(search.leastGapKm ?? 0, ...boundsAsked(requirements, 'radial-gap')) > 0;
  return {
    aim,
    families: FAMILY_NAMES.filter((family) => families.includes(family)),
    coverage,
    beam: shells[0].beam,
    goals: soughtRequirements(scenario, aim).flatMap((one) =>
      one.kind === 'coverage' ? [goalOf(one, coverage)] : [],
    ),
    lowestKm,
    highestKm,
    leastApproachKm: Math.max(
      search.leastApproachKm ?? USUAL_APPROACH_KM,
      ...boundsAsked(requirements, 'separation'),
    ),
    mostSatellites: budgets.length
      ? Math.min(...budgets)
      : aim === 'coverage'
        ? Math.max(1, satelliteCount(scenario))
        : undefined,
    mostPlanes: search.mostPlanes ?? LIMITS.satellites,
    mostChains: needsGap ? 1 : (search.mostChains ?? SEARCH_FIELDS.mostChains.default),
    longestCycleDays: search.longestCycleDays ?? LONGEST_CYCLE_DAYS,
    seed: search.seed ?? SEARCH_FIELDS.seed.default,
    effort: search.effort ?? SEARCH_FIELDS.effort.default,
  };
}

/** What a lane's designs are scored on: the requirements, or for a budget the scenario's own coverage. */
export function aimsOf({ aim, goals, coverage }: Need): Goal[] {
  return aim === 'fewest' ? goals : [goalOf(alwaysEverywhere(coverage.requiredFold), coverage)];
}

export function heightOf(altitudeKm: number, beam: Beam): Height {
  return { radiusKm: WGS84_RADIUS_KM + altitudeKm, beam: beamLimits(beam) };
}

/** Inclinations are tried in steps of 0.01°. */
export const STEPS_PER_DEG = 100;
export const STEP_RAD = toRad(1 / STEPS_PER_DEG);
