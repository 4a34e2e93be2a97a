import { capitalised, plural, suffixed } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { describeWhere } from '../../../app/coverage/describe';
import { withWholeCountries } from '../../../app/coverage/outlying';
import { boundsAsked, type Requirement } from '../../../app/requirements/requirements';
import type { Scenario } from '../../../app/scenario/schema';
import {
  contenderName,
  soughtRequirements,
  type Contender,
} from '../../../app/scenario/searchSettings';
import type { FoundDesign } from '../../../app/search/familyState';
import type { GivenPattern } from '../../../app/shells/kinds';
import { satelliteCount, shellsInUse } from '../../../app/shells/shells';
import type { Mission } from '../../numerics/search/families/mission';
import { planesOf } from '../../numerics/search/families/tournament/designs';
import { altitudeKmOf } from '../../numerics/shells/patterns';
import { describeMission } from './missionLine';

export function findOf(shells: GivenPattern[], passes: boolean, merit: number): FoundDesign {
  return {
    shells,
    satellites: satelliteCount({ shells }),
    planes: planesOf(shells),
    altitudeKm: altitudeKmOf(shells[0]),
    passes,
    merit,
  };
}

/** A found design as a scenario of its own, with what it was asked to meet. */
export function scenarioOfFind(
  given: Scenario,
  mission: Mission,
  contender: Contender,
  { shells, satellites, altitudeKm }: FoundDesign,
): Scenario {
  const own = soughtRequirements(given, mission.aim);
  const isMix = (contender.shells ?? 1) > 1;
  const kept = (kind: 'separation' | 'radial-gap', leastKm: number): Requirement[] =>
    leastKm && !boundsAsked(own, kind).includes(leastKm) ? [{ kind, leastKm }] : [];
  // The margin of a staged design is that of the fold which it has in the end.
  const finalFolds = mission.requirements.flatMap(({ fold, southDeg, northDeg }) =>
    mission.stages > 1 && (southDeg ?? northDeg) === undefined ? fold : [],
  );
  const together =
    shells.length > 1 && !isMix
      ? ' The chains share one orbit, and keep that distance from one another too.'
      : '';
  // A topology belongs to its pattern, so a new pattern gets links of its own.
  const hasLinks = mission.needsAnalysis && shellsInUse(given.shells)[0].links;
  return {
    ...given,
    name: suffixed(
      capitalised(
        describeWhere({ ...mission.coverage, target: withWholeCountries(mission.coverage.target) }),
      ),
      `: ${contenderName(contender)}, ${plural(satellites, 'satellite')} at ${Math.round(altitudeKm)} km`,
    ),
    notes: `First found by a search with seed ${mission.seed} and effort ${mission.effort}. ${describeMission(mission, given)}.${together}`,
    shells: hasLinks ? shells.map((shell) => ({ ...shell, links: 'auto' })) : shells,
    coverage: {
      ...mission.coverage,
      target: given.coverage.target,
      requiredFold: Math.max(mission.coverage.requiredFold, ...finalFolds),
    },
    requirements: [
      ...own,
      ...kept('separation', mission.leastApproachKm),
      ...kept('radial-gap', isMix && mission.stages < 2 ? mission.leastGapKm : 0),
    ].slice(0, LIMITS.requirements),
    search: undefined,
    // Only a design that is improved keeps its shells, and so their order.
    ...(given.analysis?.stageOrder &&
      !mission.start && { analysis: { ...given.analysis, stageOrder: undefined } }),
  };
}
