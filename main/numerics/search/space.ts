import { badInput } from '../../../app/basics/errors';
import { sum } from '../../../app/basics/integers';
import { LIMITS } from '../../../app/basics/limits';
import { boundsAsked } from '../../../app/requirements/requirements';
import type { Scenario } from '../../../app/scenario/schema';
import {
  SEARCH_FIELDS,
  USUAL_APPROACH_KM,
  variablesOf,
  type Aim,
  type Variable,
} from '../../../app/scenario/searchSettings';
import { isChain, type Chain } from '../../../app/shells/chain';
import { NEARBY } from '../../../app/shells/kind';
import type { Shell } from '../../../app/shells/kinds';
import { flyingChains, flyingDesigns, satelliteCount } from '../../../app/shells/shells';
import { altitudeKmOf } from '../shells/patterns';

/** What a search may change, and within what limits, with every default filled in. */
export interface Space {
  aim: Aim;
  vary: Variable[];
  start: Chain[];
  /** Shells that fly as they are. */
  fixed: Shell[];
  /** The most satellites in the chains together. */
  budget: number;
  lowestKm: number;
  highestKm: number;
  leastApproachKm: number;
  leastGapKm: number;
  countRange: number;
  mostChains: number;
  longestCycleDays: number;
  seed: number;
  rounds: number;
}

const ALTITUDE_LEEWAY_KM = 50;
const USUAL_GAP_KM = 5;

export function totalOf(chains: Chain[]): number {
  return sum(chains.map(({ satellites }) => satellites));
}

/** The least difference between any two of the altitudes; undefined for fewer than two. */
export function leastGapOf(altitudesKm: number[]): number | undefined {
  const rising = [...altitudesKm].sort((a, b) => a - b);
  // Filed altitudes are decimals, whose differences must not fall short by a rounding.
  return rising.length < 2
    ? undefined
    : Number(Math.min(...rising.slice(1).map((km, at) => km - rising[at])).toFixed(9));
}

export function spaceOf(scenario: Scenario): Space {
  const { search = {}, requirements = [], shells } = scenario;
  const { aim = 'coverage' } = search;
  const vary = variablesOf(search);
  const start = flyingChains(shells).map(({ shell }) => shell);
  if (!start.length)
    throw badInput(
      'has no chain switched on. Search over families instead (--families walker,star,chain), or sweep any shell.',
      'shells',
    );
  if (!vary.length) throw badInput('is empty; choose something to vary.', 'search', 'vary');
  if (aim !== 'coverage' && !vary.includes('counts'))
    throw badInput(`must include counts for the aim "${aim}".`, 'search', 'vary');
  const fixed = shells.filter((shell) => shell.enabled && !isChain(shell));
  const altitudesKm = start.map(altitudeKmOf);
  const {
    lowestKm = Math.max(LIMITS.lowestAltitudeKm, Math.min(...altitudesKm) - ALTITUDE_LEEWAY_KM),
  } = search;
  const { highestKm = Math.max(...altitudesKm, lowestKm) + ALTITUDE_LEEWAY_KM } = search;
  if (highestKm <= lowestKm)
    throw badInput(`must be above the lowest altitude, ${lowestKm} km.`, 'search', 'highestKm');

  const changesShape = vary.some((variable) => variable !== 'offsets');
  const ownGapKm = leastGapOf(flyingDesigns(shells).map(({ shell }) => altitudeKmOf(shell)));
  const usualBudget = satelliteCount(scenario) * { coverage: 1, fewest: 4, safety: Infinity }[aim];
  return {
    aim,
    vary,
    start,
    fixed,
    budget:
      Math.min(
        LIMITS.satellites,
        search.mostSatellites ?? usualBudget,
        ...boundsAsked(requirements, 'satellites'),
      ) - satelliteCount({ shells: fixed }),
    lowestKm,
    highestKm,
    leastApproachKm: Math.max(
      search.leastApproachKm ?? (changesShape ? USUAL_APPROACH_KM : 0),
      ...boundsAsked(requirements, 'separation'),
    ),
    leastGapKm: Math.max(
      search.leastGapKm ?? Math.min(USUAL_GAP_KM, Math.floor(ownGapKm ?? USUAL_GAP_KM)),
      ...boundsAsked(requirements, 'radial-gap'),
    ),
    countRange: search.countRange ?? (aim === 'safety' ? NEARBY : LIMITS.satellites),
    mostChains: search.mostChains ?? SEARCH_FIELDS.mostChains.default,
    longestCycleDays: search.longestCycleDays ?? SEARCH_FIELDS.longestCycleDays.default,
    seed: search.seed ?? SEARCH_FIELDS.seed.default,
    rounds:
      aim === 'safety'
        ? 1
        : (changesShape ? 10 : 3) * (search.effort ?? SEARCH_FIELDS.effort.default),
  };
}

/** The counts that the chain in this place may have. */
export function countBounds(
  { start, countRange, vary }: Space,
  place: number,
): [low: number, high: number] {
  const own = vary.includes('chains') ? undefined : start[place].satellites;
  return own === undefined
    ? [1, LIMITS.satellites]
    : [Math.max(1, own - countRange), Math.min(LIMITS.satellites, own + countRange)];
}
