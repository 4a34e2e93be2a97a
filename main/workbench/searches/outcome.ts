// What a search from a mission comes to.
import { describeCampaign } from '../../../app/analyses/campaign';
import { analysisSettingsOf } from '../../../app/analyses/registry';
import { gatewaysOf } from '../../../app/requirements/missions';
import { needsProof } from '../../../app/requirements/requirements';
import type { Scenario } from '../../../app/scenario/schema';
import { atPrices } from '../../../app/search/costed';
import {
  type FamilyOutcome,
  type FamilyState,
  type SubSearch,
} from '../../../app/search/familyState';
import { rank, RANKINGS } from '../../../app/search/ranking';
import { outlyingOf } from '../../numerics/geography/serviceArea';
import { missionOf, type Mission } from '../../numerics/search/families/mission';
import { firstState } from '../../numerics/search/families/plan';
import type { Engine } from '../engine';
import { easierThan, tradePoints } from './alternatives';
import { costedFinds } from './cheapest';
import { judgeContender, judgeFound, type Judgement } from './contenders';
import { fewestGateways, keepingGateways, withCandidates } from './gateways';
import { judgeFind } from './judgeFind';
import { describeMission } from './missionLine';
import { describeRadioLimit } from './radioLimit';
import { describeAvoidanceCost, describeSaving, loosenings, remediesOf } from './remedies';
import { isLeftOut, stackedFind } from './staging';

/** Each choice of gateways takes a dozen whole analyses. */
const MOST_WITH_OWN_GATEWAYS = 4;

/**
 * The winner with its fewest gateways. The others take the same ones where those do, and otherwise keep all.
 * Where cost decides, that would be unfair to them, so the leaders each get their own.
 */
async function withFewestGateways(
  engine: Engine,
  mission: Mission,
  ranked: Judgement[],
): Promise<Judgement[]> {
  const first = await fewestGateways(engine, ranked[0].best!.scenario);
  return engine.inTurn(ranked, async (own, part, at) => {
    if (!own.best?.passes) return own;
    const { scenario } = own.best;
    const choosesOwn = mission.isByCost && at > 0 && at < MOST_WITH_OWN_GATEWAYS;
    const kept = choosesOwn ? await fewestGateways(part, scenario) : first;
    const fewer = await judgeFind(part, mission, keepingGateways(scenario, kept), own.find!);
    return fewer.passes ? { ...own, best: fewer } : own;
  });
}

async function judgeStacked(
  engine: Engine,
  given: Scenario,
  mission: Mission,
  subSearches: SubSearch[],
): Promise<Judgement[]> {
  const find = stackedFind(mission, subSearches);
  if (!find) return [];
  const { family } = subSearches.find(({ stage }) => stage)!;
  const contender = { family, shells: find.shells.length, isStacked: true };
  const best = await judgeFound(engine, given, mission, contender, find);
  const method =
    'A shorter search found a shell for what each stage adds, or repeated the first in its own orbit. A better design may exist.';
  return [{ ...contender, method, wasSearched: true, find, best }];
}

/** The further designs that a search for the lowest cost prices. They have no method of their own. */
function judgeCosted(
  engine: Engine,
  given: Scenario,
  mission: Mission,
  subSearches: SubSearch[],
  judged: Judgement[],
): Promise<Judgement[]> {
  const finds = mission.isByCost
    ? costedFinds(
        given,
        subSearches,
        judged.flatMap(({ find }) => find ?? []),
      )
    : [];
  const quick = finds.filter(({ find }) => !isLeftOut(mission, find, subSearches));
  return engine.inTurn(quick, async (own, part) => ({
    ...own,
    method: '',
    wasSearched: true,
    best: await judgeFound(part, given, mission, own, own.find),
  }));
}

export async function judgeFamilies(
  engine: Engine,
  asked: Scenario,
  stored: FamilyState | undefined,
): Promise<FamilyOutcome> {
  const given = await withCandidates(asked);
  const mission = missionOf(given, stored?.radio);
  const state = stored ?? firstState(mission);
  const [{ lanes: subSearches }, wasStopped] = [state, state.stage !== 'done'];
  const mixes = subSearches.flatMap(({ family, role, tournament }) =>
    role === 'rival' && tournament && tournament.shells > 1
      ? { family, shells: tournament.shells }
      : [],
  );
  const contenders = [...mission.families.map((family) => ({ family })), ...mixes];
  const demand = mission.guides.find((guide) => guide.kind === 'demand');
  const [judged, fewestPossible] = await Promise.all([
    engine.inTurn(contenders, (contender, part) =>
      judgeContender(part, given, mission, contender, state),
    ),
    // A radio's rate is only an estimate, and so gives no bound.
    demand && (!state.radio || given.network?.satelliteGbps)
      ? engine.quiet().run('demandBound', {
          mission: missionOf(given, state.radio && { ...state.radio, satelliteGbps: Infinity }),
          servedPct: demand.servedPct,
        })
      : undefined,
  ]);
  judged.push(...(await judgeStacked(engine.quiet(), given, mission, subSearches)));
  const costed = await judgeCosted(engine.quiet(), given, mission, subSearches, judged);
  judged.push(...costed.filter(({ best }) => best!.passes));
  const ranking = RANKINGS.families[mission.isByCost ? 'cheapest' : mission.aim];
  judged.sort((a, b) =>
    a.best && b.best
      ? rank(ranking, a.best, b.best) ||
        (a.best.passes ? (a.shells ?? 1) - (b.shells ?? 1) : 0) ||
        b.find!.merit - a.find!.merit
      : Number(!a.best) - Number(!b.best),
  );
  const choosesGateways = given.search?.gateways && judged[0].best?.passes;
  const all = choosesGateways ? await withFewestGateways(engine.quiet(), mission, judged) : judged;
  const ranked = all.filter(({ method }) => method);
  const points = mission.isByCost ? [] : tradePoints(given, mission, subSearches, ranked);
  const [{ best, find }] = all;
  const unlisted = points.filter(({ family, planes }) =>
    ranked.every((own) => own.family !== family || own.best?.planes !== planes),
  );
  const isMeritMargin =
    mission.isOfCoverage && mission.aim === 'fewest' && mission.requirements.every(needsProof);
  const shortKm = isMeritMargin && find && !find.passes ? -find.merit : undefined;
  const outlying = outlyingOf(mission.coverage);
  const firstAlone = subSearches.find(({ stage }) => stage === 1)?.best?.satellites;
  const outcome: FamilyOutcome = {
    aim: mission.aim,
    others: mission.isByCost
      ? all.flatMap(({ method, family, best: own }) => (method ? [] : { family, ...own! }))
      : undefined,
    staging: mission.stages > 1 ? { firstAlone } : undefined,
    isOfCoverage: mission.isOfCoverage,
    asked: describeMission(mission, given),
    launching: describeCampaign(analysisSettingsOf(given)),
    families: ranked.map(({ family, shells, isStacked, method, wasSearched, best: own }) => ({
      family,
      shells,
      isStacked,
      method,
      wasSearched,
      best: own,
    })),
    easier: best?.passes ? await easierThan(engine, mission, best, unlisted) : undefined,
    outlying: outlying && { ...outlying, saving: describeSaving(subSearches, wasStopped) },
    avoidanceCost: best?.passes
      ? describeAvoidanceCost(mission, subSearches, best.figures.satellites)
      : undefined,
    fewestPossible,
    candidateGateways: choosesGateways ? gatewaysOf(given).length : undefined,
    radioLimit: describeRadioLimit(given, state.radio),
    // They are not divided into stages.
    points: mission.stages > 1 ? [] : points,
    remedies: best?.passes
      ? []
      : [...remediesOf(mission, subSearches, find, shortKm), ...loosenings(best)],
    wasStopped,
    instants: mission.instants?.steps,
  };
  return atPrices(outcome, given.cost);
}
