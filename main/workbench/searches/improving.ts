// Improving a design. The search from scratch runs after it, so that its result never stands alone.
import { settle } from '../../../app/basics/errors';
import { suffixed } from '../../../app/basics/format';
import { refusal } from '../../../app/messages/message';
import type { Scenario } from '../../../app/scenario/schema';
import { variablesOf } from '../../../app/scenario/searchSettings';
import { chainBlocks } from '../../../app/search/chainBlocks';
import {
  describeProgress,
  type ChainOutcome,
  type ChainState,
  type Judged,
} from '../../../app/search/chainState';
import { familySections } from '../../../app/search/familyBlocks';
import type { FamilyState } from '../../../app/search/familyState';
import { weavesChains } from '../../../app/search/improving';
import { rank, RANKINGS } from '../../../app/search/ranking';
import { activeEntries, activePatterns } from '../../../app/shells/shells';
import { refuseUnusual, spaceOf } from '../../numerics/search/chains/space';
import { missionOf } from '../../numerics/search/families/mission';
import { altitudeKmOf } from '../../numerics/shells/patterns';
import type { Engine } from '../engine';
import { assess } from '../merits';
import { firstChainState, judgeChains, nextChainState } from './chains';
import { FAMILY_METHOD } from './families';
import { findOf, scenarioOfFind } from './found';
import { withCandidates } from './gateways';
import type { SearchMethod } from './method';

/** The same mission and limits, owing nothing to the design. Where no chains are woven, a tournament in it starts from the design's shells. */
function fromScratch(scenario: Scenario): Scenario {
  const { search = {} } = scenario;
  if (!weavesChains(scenario)) return { ...scenario, search: { ...search, improve: true } };
  const { aim, start, lowestKm, highestKm, leastApproachKm } = spaceOf(scenario);
  const climbs = variablesOf(search).some(
    (variable) => variable !== 'offsets' && variable !== 'counts',
  );
  const ownKm = Math.floor(1000 * Math.max(...start.map(altitudeKmOf))) / 1000;
  return {
    ...scenario,
    search: {
      ...search,
      aim: aim === 'safety' ? 'coverage' : aim,
      improve: undefined,
      families: search.families ?? ['walker'],
      lowestKm,
      highestKm: search.highestKm ?? (climbs ? highestKm : Math.max(lowestKm, ownKm)),
      leastApproachKm: leastApproachKm || undefined,
    },
  };
}

/** The start and the best of its tournament, each under the mission's requirements. */
async function judgeTournament(
  engine: Engine,
  asked: Scenario,
  state?: FamilyState,
): Promise<ChainOutcome> {
  const given = await withCandidates(fromScratch(asked));
  const mission = missionOf(given, state?.radio);
  const search = state?.lanes.find(({ role }) => role === 'improved');
  const finds = [findOf(mission.start!, false, 0), ...(search?.best ? [search.best] : [])];
  const judged = await engine.inTurn(finds, async (find, part): Promise<Judged> => {
    const scenario = scenarioOfFind(
      given,
      mission,
      { family: 'walker', shells: find.shells.length },
      find,
    );
    const { figures, verdicts, passes } = await assess(part, scenario);
    return { scenario, figures, verdicts, passes, altitudesKm: find.shells.map(altitudeKmOf) };
  });
  const [best] = [...judged].sort((a, b) => rank(RANKINGS.families[mission.aim], a, b));
  // A name that an earlier search gave has a count that no longer holds.
  const name = suffixed(
    / satellites? at /.test(asked.name) ? best.scenario.name : asked.name,
    best.passes ? ', optimised' : ', nearest miss',
  );
  return {
    start: judged[0],
    winner: { ...best, scenario: { ...best.scenario, name } },
    tried: search?.designs ?? 0,
    wasStopped: !search?.tournament?.isDone,
  };
}

function progressOf({ round, rounds, scratch }: ChainState): number {
  const shares = [
    ...(rounds ? [round / rounds] : []),
    ...(scratch ? [FAMILY_METHOD.progressOf(scratch)] : []),
  ];
  return shares.reduce((a, b) => a + b) / shares.length;
}

export const IMPROVING_METHOD: SearchMethod<ChainState, ChainOutcome> = {
  async firstState(engine, scenario) {
    if (scenario.search?.aim === 'cheapest')
      throw refusal(['search', 'aim'], 'objective-not-for-improving');
    if (weavesChains(scenario)) {
      const state = firstChainState(scenario);
      // Chains may be improved in a mission that is too large to search from scratch.
      const scratch = await settle(() => FAMILY_METHOD.firstState(engine, fromScratch(scenario)));
      return 'value' in scratch
        ? { ...state, scratch: scratch.value }
        : { ...state, whyAlone: scratch.failure.message };
    }
    refuseUnusual(scenario.shells);
    const { length } = activePatterns(scenario.shells);
    if (!length || length < activeEntries(scenario.shells).length)
      throw refusal(['shells'], 'no-pattern-to-improve');
    return {
      round: 0,
      rounds: 0,
      tried: 0,
      leaders: [],
      scratch: await FAMILY_METHOD.firstState(engine, fromScratch(scenario)),
    };
  },
  async nextState(engine, scenario, state) {
    if (state.round >= state.rounds)
      return {
        ...state,
        scratch: await FAMILY_METHOD.nextState(engine, fromScratch(scenario), state.scratch!),
      };
    return nextChainState(
      engine.part(progressOf(state), progressOf({ ...state, round: state.round + 1 })),
      scenario,
      state,
    );
  },
  progressOf,
  async judge(engine, scenario, state) {
    const own = weavesChains(scenario)
      ? await judgeChains(engine, scenario, state)
      : await judgeTournament(engine, scenario, state?.scratch);
    const hasBegun = state?.scratch?.lanes.some(({ work }) => work);
    const scratch = hasBegun
      ? await FAMILY_METHOD.judge(engine.quiet(), fromScratch(scenario), state!.scratch)
      : undefined;
    return { ...own, scratch, whyAlone: state?.whyAlone };
  },
  designsOf: ({ winner }) => [winner],
  sectionsOf: (outcome) => [
    { title: outcome.winner.scenario.name, blocks: chainBlocks(outcome) },
    ...(outcome.scratch ? [{ ...familySections(outcome.scratch)[0], title: 'From scratch' }] : []),
  ],
  describeProgress,
};
