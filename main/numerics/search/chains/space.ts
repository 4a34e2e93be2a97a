import { LIMITS } from '../../../../app/basics/limits';
import { sum } from '../../../../app/basics/maths';
import type { Model } from '../../../../app/coverage/settings';
import { refusal } from '../../../../app/messages/message';
import { boundsAsked } from '../../../../app/requirements/requirements';
import type { Scenario } from '../../../../app/scenario/schema';
import {
  SEARCH_FIELDS,
  variablesOf,
  type Objective,
  type Variable,
} from '../../../../app/scenario/searchSettings';
import { isChain, type Chain } from '../../../../app/shells/chain';
import { USUAL_APPROACH_KM, USUAL_GAP_KM } from '../../../../app/shells/figures';
import { NEARBY } from '../../../../app/shells/kind';
import { isDesigned, type Shell } from '../../../../app/shells/kinds';
import { isList } from '../../../../app/shells/list';
import { activeEntries, satelliteCount } from '../../../../app/shells/shells';
import { altitudeKmOf, resolved, resolvedPatterns } from '../../shells/patterns';
import { leastGapKmOf } from '../../shells/radialGaps';

/** What a search may change, and within what limits, with every default filled in. */
export interface Space {
  aim: Exclude<Objective, 'revisit' | 'cheapest'>;
  vary: Variable[];
  start: Chain[];
  /** Shells that stay as they are. */
  fixed: Shell[];
  /** The most satellites in the chains together. */
  budget: number;
  lowestKm: number;
  highestKm: number;
  leastApproachKm: number;
  orbits: Model['orbits'];
  leastGapKm: number;
  countRange: number;
  mostChains: number;
  longestCycleDays: number;
  seed: number;
  rounds: number;
}

const ALTITUDE_LEEWAY_KM = 50;

export function totalOf(chains: Chain[]): number {
  return sum(chains.map(({ satellites }) => satellites));
}

/** Its moves and limits are worked out for whole patterns on circles, with inclinations that are free. */
export function refuseUnusual(shells: Shell[]): void {
  for (const { shell, index, name } of activeEntries(shells)) {
    const trait = isDesigned(shell)
      ? (shell.eccentricity && 'eccentric') ||
        (shell.slots && 'slots') ||
        (isChain(shell) && shell.sunSynchronous && 'sunSynchronous')
      : isList(shell) && 'list';
    if (trait) throw refusal(['shells', index], 'shell-not-improvable', name, trait);
  }
}

export function spaceOf(scenario: Scenario): Space {
  const { search = {}, requirements = [], shells } = scenario;
  const aim = (search.aim ?? 'coverage') as Space['aim'];
  const vary = variablesOf(search);
  const designs = resolvedPatterns(scenario).map(({ shell }) => shell);
  const start = designs.filter(isChain);
  if (!start.length) throw refusal(['shells'], 'no-chain-to-improve');
  if (!vary.length) throw refusal(['search', 'vary'], 'nothing-to-vary');
  if (aim !== 'coverage' && !vary.includes('counts'))
    throw refusal(['search', 'vary'], 'objective-needs-counts', aim);
  refuseUnusual(shells);
  const fixed = activeEntries(shells).flatMap(({ shell }): Shell[] =>
    isChain(shell) ? [] : isDesigned(shell) ? [resolved(shell, scenario.epoch)] : [shell],
  );
  const altitudesKm = start.map(altitudeKmOf);
  const {
    lowestKm = Math.max(LIMITS.lowestAltitudeKm, Math.min(...altitudesKm) - ALTITUDE_LEEWAY_KM),
  } = search;
  const { highestKm = Math.max(...altitudesKm, lowestKm) + ALTITUDE_LEEWAY_KM } = search;
  if (highestKm <= lowestKm)
    throw refusal(['search', 'highestKm'], 'altitudes-inverted', lowestKm, false);

  const changesShape = vary.some((variable) => variable !== 'offsets');
  const ownGapKm = leastGapKmOf(designs);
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
    orbits: scenario.coverage.orbits,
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
