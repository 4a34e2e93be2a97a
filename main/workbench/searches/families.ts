import { unhandledBy } from '../../../app/access';
import { describeCampaign } from '../../../app/analyses/campaign';
import { leastOf, worstDisposalOf } from '../../../app/analyses/keeping';
import { analysisSettingsOf } from '../../../app/analyses/registry';
import { isTrueModel } from '../../../app/coverage/settings';
import { refusal } from '../../../app/messages/message';
import { gatewaysOf } from '../../../app/requirements/missions';
import { needsProof } from '../../../app/requirements/requirements';
import type { Scenario } from '../../../app/scenario/schema';
import type { Contender } from '../../../app/scenario/searchSettings';
import { familySections } from '../../../app/search/familyBlocks';
import {
  describeBestSoFar,
  type Best,
  type FamilyOutcome,
  type FamilyResult,
  type FamilyState,
  type FoundDesign,
  type SubSearch,
  type TradePoint,
} from '../../../app/search/familyState';
import { failsOnTrueModel, FEW_MORE, judgedDesigns } from '../../../app/search/familyVerdict';
import { rank, RANKINGS } from '../../../app/search/ranking';
import { shellKeeping } from '../../analyses/keeping';
import { outlyingOf, weightsOf } from '../../numerics/geography/serviceArea';
import { campaignOf } from '../../numerics/operations/parking';
import { missionOf, scoredOn, type Mission } from '../../numerics/search/families/mission';
import { firstState } from '../../numerics/search/families/plan';
import {
  advanced,
  merged,
  progressOfFamilies,
  tasksOf,
} from '../../numerics/search/families/rounds';
import { altitudeVariationOf } from '../../numerics/shells/altitudeVariation';
import { osculatingApproachAmongKm } from '../../numerics/shells/collisions';
import { resolvedPatterns } from '../../numerics/shells/patterns';
import type { Engine } from '../engine';
import { assess, osculatingMarginKm } from '../merits';
import {
  describeAvoidanceCost,
  describeMethod,
  describeMission,
  describeSaving,
  loosenings,
  remediesOf,
} from './account';
import { withChecks } from './checks';
import { findOf, scenarioOfFind } from './found';
import { describeGateways, fewestGateways, keepingGateways, withCandidates } from './gateways';
import type { SearchMethod } from './method';
import { describeRadioLimit, radioLimit } from './radioLimit';

async function judgeFind(
  engine: Engine,
  mission: Mission,
  scenario: Scenario,
  { planes, altitudeKm, atLeast }: Pick<FoundDesign, 'planes' | 'altitudeKm' | 'atLeast'>,
): Promise<Best> {
  const settings = analysisSettingsOf(scenario);
  const { figures, verdicts, passes } = await assess(engine, scenario);
  const { marginKm = -1 } = figures;
  const [entries, { orbits }] = [resolvedPatterns(scenario), scenario.coverage];
  const isChecked = marginKm >= 0 && !isTrueModel(scenario.coverage);
  const trueKm = isChecked ? await osculatingMarginKm(engine.quiet(), scenario) : undefined;
  const kept = entries.map((entry) =>
    shellKeeping(
      entry,
      marginKm,
      altitudeVariationOf(entry.shell, scenario)?.shrinkKm,
      settings,
      orbits,
    ),
  );
  return {
    scenario,
    planes,
    altitudeKm,
    atLeast,
    shrinkKm: Math.max(...kept.map(({ shrinkKm = 0 }) => shrinkKm)),
    osculatingMarginKm: trueKm,
    osculatingApproachKm:
      orbits === 'osculating'
        ? osculatingApproachAmongKm(entries.map(({ shell }) => shell))
        : undefined,
    toleranceKm: (trueKm ?? marginKm) < 0 ? undefined : leastOf(kept, 'toleranceKm'),
    disposal: worstDisposalOf(kept),
    campaign: campaignOf(scenario, settings),
    figures,
    verdicts,
    // What was asked of a window's time steps is not for the proof to pass or fail.
    passes: mission.instants
      ? verdicts.every((verdict) => (verdict.proof ? verdict.measured === 100 : verdict.passes))
      : passes,
  };
}

const MOST_EASIER_JUDGED = 3;

/** A design in far fewer planes than the winner, if possible one that holds on osculating orbits. */
async function easierThan(
  engine: Engine,
  mission: Mission,
  best: Best,
  points: TradePoint[],
): Promise<FamilyOutcome['easier']> {
  const candidates = points
    .filter(
      ({ satellites, planes, campaign }) =>
        satellites <= FEW_MORE * best.figures.satellites &&
        planes <= best.planes / 2 &&
        (campaign?.launches ?? 0) <= (best.campaign?.launches ?? Infinity),
    )
    .sort((a, b) => a.planes - b.planes || a.satellites - b.satellites);
  let first: FamilyOutcome['easier'];
  for (const point of candidates.slice(0, MOST_EASIER_JUDGED)) {
    const own = {
      family: point.family,
      ...(await judgeFind(engine.quiet(), mission, point.scenario, point)),
    };
    if (!failsOnTrueModel(own)) return own;
    first ??= own;
  }
  return first;
}

type Judgement = FamilyResult & { find?: FoundDesign };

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

async function judgeContender(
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
  const judged: { find: FoundDesign; best: Best }[] = [];
  for (const find of mission.aim === 'fewest' && fewest.length
    ? new Set([fewest[0], ...checked])
    : misses)
    judged.push({
      find,
      best: await judgeFind(engine, mission, scenarioOfFind(given, mission, contender, find), find),
    });
  return {
    ...contender,
    method: describeMethod(mission, own, state.stage !== 'done'),
    wasSearched: own.some(({ designs, best }) => designs || best),
    ...judged.sort((a, b) => rank(RANKINGS.families[mission.aim], a.best, b.best)).at(0),
  };
}

function tradePoints(
  given: Scenario,
  mission: Mission,
  subSearches: SubSearch[],
  ranked: Judgement[],
): TradePoint[] {
  const launching = analysisSettingsOf(given);
  // Their own searches checked them for coverage alone.
  if (mission.aim !== 'fewest' || mission.needsAnalysis) return [];
  return subSearches.flatMap(
    ({ family, role, seeks, highestKm, best, tournament, isStrict }): TradePoint[] => {
      if (
        (mission.families.length === 1 && family === 'slots') ||
        role === 'relaxed' ||
        tournament ||
        isStrict ||
        seeks !== 'fewest' ||
        !best?.passes
      )
        return [];
      const leader =
        role === 'rival' ? ranked.find((one) => one.family === family && !one.shells)!.find! : best;
      // A wider margin may have been bought with more planes, and then the first design is a choice too.
      return [leader, ...(best.planes < leader.planes ? [best] : [])].map((find) => {
        const { satellites, planes, altitudeKm } = find;
        const scenario = scenarioOfFind(given, mission, { family }, find);
        const campaign = campaignOf(scenario, launching);
        return { family, highestKm, satellites, planes, altitudeKm, scenario, campaign };
      });
    },
  );
}

/** The winner with its fewest gateways. The others take the same ones where those do, and otherwise keep all. */
async function withFewestGateways(
  engine: Engine,
  mission: Mission,
  ranked: Judgement[],
): Promise<Judgement[]> {
  const kept = await fewestGateways(engine, ranked[0].best!.scenario);
  return engine.inTurn(ranked, async (own, part) => {
    const fewer =
      own.best?.passes &&
      (await judgeFind(part, mission, keepingGateways(own.best.scenario, kept), own.find!));
    return fewer && fewer.passes ? { ...own, best: fewer } : own;
  });
}

/** Each contender's best, proved and computed on the full grid as any scenario is. */
async function judgeFamilies(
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
  judged.sort((a, b) =>
    a.best && b.best
      ? rank(RANKINGS.families[mission.aim], a.best, b.best) ||
        (a.best.passes ? (a.shells ?? 1) - (b.shells ?? 1) : 0) ||
        b.find!.merit - a.find!.merit
      : Number(!a.best) - Number(!b.best),
  );
  const choosesGateways = given.search?.gateways && judged[0].best?.passes;
  const ranked = choosesGateways
    ? await withFewestGateways(engine.quiet(), mission, judged)
    : judged;
  const points = tradePoints(given, mission, subSearches, ranked);
  const [{ best, find }] = ranked;
  const unlisted = points.filter(({ family, planes }) =>
    ranked.every((own) => own.family !== family || own.best?.planes !== planes),
  );
  const isMeritMargin =
    mission.isOfCoverage && mission.aim === 'fewest' && mission.requirements.every(needsProof);
  const shortKm = isMeritMargin && find && !find.passes ? -find.merit : undefined;
  const outlying = outlyingOf(mission.coverage);
  return {
    aim: mission.aim,
    isOfCoverage: mission.isOfCoverage,
    asked: describeMission(mission, given),
    launching: describeCampaign(analysisSettingsOf(given)),
    families: ranked.map(({ family, shells, method, wasSearched, best: own }) => ({
      family,
      shells,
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
    gateways: choosesGateways
      ? describeGateways(best!.scenario, gatewaysOf(given).length)
      : undefined,
    radioLimit: describeRadioLimit(given, state.radio),
    points,
    remedies: best?.passes
      ? []
      : [...remediesOf(mission, subSearches, find, shortKm), ...loosenings(best)],
    wasStopped,
    instants: mission.instants?.steps,
  };
}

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
    return advanced(
      mission,
      await withChecks(engine.quiet(), given, mission, merged(state, places, results), places),
    );
  },
  progressOf: progressOfFamilies,
  judge: judgeFamilies,
  designsOf: judgedDesigns,
  sectionsOf: familySections,
  describeProgress: describeBestSoFar,
};
