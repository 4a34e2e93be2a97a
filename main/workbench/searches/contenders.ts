// The best design of each family, and of each number of shells.
import { plural } from '../../../app/basics/format';
import type { Scenario } from '../../../app/scenario/schema';
import type { Contender } from '../../../app/scenario/searchSettings';
import {
  type Best,
  type FamilyResult,
  type FamilyState,
  type FoundDesign,
  type SubSearch,
} from '../../../app/search/familyState';
import { rank, RANKINGS } from '../../../app/search/ranking';
import { type Mission } from '../../numerics/search/families/mission';
import type { Engine } from '../engine';
import { describeMethod } from './account';
import { findOf, scenarioOfFind } from './found';
import { judgeFind } from './judgeFind';
import { inStages, isLeftOut } from './staging';

export type Judgement = FamilyResult & { find?: FoundDesign };

/** Where a tournament found no design that passes, the one that it estimates to come nearest. */
function nearestMissOf({ tournament }: SubSearch): FoundDesign[] {
  const [nearest] = [...(tournament?.pool ?? [])].sort((a, b) => a.excess - b.excess);
  return nearest ? [findOf(nearest.shells, false, -nearest.excess)] : [];
}

function searchesOf({ family, shells = 1 }: Contender, all: SubSearch[]): SubSearch[] {
  return all.filter(
    ({ role, tournament, family: own }) =>
      (role === 'rival' || role === 'point') &&
      (tournament?.shells ?? 1) === shells &&
      (shells > 1 || own === family),
  );
}

export async function judgeFound(
  engine: Engine,
  given: Scenario,
  mission: Mission,
  contender: Contender,
  find: FoundDesign,
): Promise<Best> {
  const whole = scenarioOfFind(given, mission, contender, find);
  const scenario =
    find.passes && !contender.isStacked ? await inStages(engine.quiet(), mission, whole) : whole;
  return judgeFind(engine, mission, scenario, find);
}

export async function judgeContender(
  engine: Engine,
  given: Scenario,
  mission: Mission,
  contender: Contender,
  state: FamilyState,
): Promise<Judgement> {
  const own = searchesOf(contender, state.lanes);
  // A later sub-search may have polished the winner, or with fewer planes to try, have beaten it.
  const finds = own.flatMap(({ best }) => best ?? []).reverse();
  const fewest = finds
    .filter(({ passes }) => passes)
    .sort((a, b) => a.satellites - b.satellites || b.merit - a.merit);
  // The families' own searches check coverage alone, so one that the full analysis has passed stands beside theirs.
  const checked = mission.needsAnalysis
    ? own.flatMap(({ tournament, best }) => (tournament && best) || [])
    : [];
  const hasAnswer = state.lanes.some(({ role, best }) => role === 'rival' && best?.passes);
  const misses = finds.length || hasAnswer ? finds : own.flatMap(nearestMissOf);
  const method = describeMethod(mission, own, state.stage !== 'done');
  if (fewest.length && isLeftOut(mission, fewest[0], state.lanes))
    return {
      ...contender,
      wasSearched: false,
      method: `${method} The best design found has ${plural(fewest[0].satellites, 'satellite')}, and was not divided into stages; search this family alone to divide it.`,
    };
  const judged: { find: FoundDesign; best: Best }[] = [];
  for (const find of mission.aim === 'fewest' && fewest.length
    ? new Set([fewest[0], ...checked])
    : misses)
    judged.push({ find, best: await judgeFound(engine, given, mission, contender, find) });
  return {
    ...contender,
    method,
    wasSearched: own.some(({ designs, best }) => designs || best),
    ...judged.sort((a, b) => rank(RANKINGS.families[mission.aim], a.best, b.best)).at(0),
  };
}
