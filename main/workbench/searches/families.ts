import { unhandledBy } from '../../../app/access';
import { refusal } from '../../../app/messages/message';
import { familySections } from '../../../app/search/familyBlocks';
import {
  describeBestSoFar,
  type FamilyOutcome,
  type FamilyState,
} from '../../../app/search/familyState';
import { judgedDesigns } from '../../../app/search/familyVerdict';
import { weightsOf } from '../../numerics/geography/serviceArea';
import { missionOf, scoredOn } from '../../numerics/search/families/mission';
import { firstState } from '../../numerics/search/families/plan';
import {
  advanced,
  merged,
  progressOfFamilies,
  tasksOf,
} from '../../numerics/search/families/rounds';
import { costSearches } from './cheapest';
import { withChecks } from './checks';
import { withCandidates } from './gateways';
import type { SearchMethod } from './method';
import { judgeFamilies } from './outcome';
import { radioLimit } from './radioLimit';

export const FAMILY_METHOD: SearchMethod<FamilyState, FamilyOutcome> = {
  async firstState(engine, asked) {
    const given = await withCandidates(asked);
    const plain = missionOf(given);
    // Coverage is sought for every hour. Revisit takes any constraint, as it is stepped through time.
    const unhandled =
      plain.isOfCoverage || plain.requirements.length ? unhandledBy('search', given) : undefined;
    if (unhandled) throw refusal(unhandled.path, 'constraint-not-searched', unhandled.name);
    // An empty service area is refused before the work.
    for (const { settings } of [...plain.requirements, ...scoredOn(plain)]) weightsOf(settings);
    const radio = await radioLimit(engine, given, plain);
    return { ...firstState(missionOf(given, radio)), radio };
  },
  async nextState(engine, asked, state) {
    const given = await withCandidates(asked);
    const mission = missionOf(given, state.radio);
    const tasks = tasksOf(mission, state);
    const places = tasks.map(({ place }) => place);
    const results = await engine.quiet().map('runSubSearch', tasks, true);
    const next = advanced(
      mission,
      await withChecks(engine.quiet(), given, mission, merged(state, places, results), places),
    );
    return mission.isByCost && state.stage === 'families' && next.stage !== 'families'
      ? { ...next, lanes: [...next.lanes, ...costSearches(given, mission, next.lanes)] }
      : next;
  },
  progressOf: progressOfFamilies,
  judge: judgeFamilies,
  designsOf: judgedDesigns,
  sectionsOf: familySections,
  describeProgress: describeBestSoFar,
};
