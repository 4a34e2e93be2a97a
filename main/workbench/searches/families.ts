import { describeCampaign } from '../../../app/analyses/campaign';
import { leastOf, worstDisposalOf } from '../../../app/analyses/keeping';
import { analysisSettingsOf } from '../../../app/analyses/registry';
import { capitalised, plural, suffixed } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { partOf, quietly, type CallContext } from '../../../app/basics/progress';
import { describeWhere } from '../../../app/coverage/describe';
import { withWholeCountries } from '../../../app/coverage/outlying';
import { boundsAsked, needsProof } from '../../../app/requirements/requirements';
import type { Scenario } from '../../../app/scenario/schema';
import { FAMILIES, soughtRequirements, type Family } from '../../../app/scenario/searchSettings';
import type {
  Best,
  FamilyOutcome,
  FamilyResult,
  FamilyState,
  FoundDesign,
  TradePoint,
} from '../../../app/search/familyState';
import { FEW_MORE, isMarginUsedUp } from '../../../app/search/familyVerdict';
import { runRounds } from '../../../app/search/runSearch';
import { shellKeeping } from '../../analyses/keeping';
import { outlyingOf, weightsOf } from '../../numerics/geography/serviceArea';
import { campaignOf } from '../../numerics/operations/parking';
import { altitudeVariationOf } from '../../numerics/osculating/altitudeVariation';
import { missionOf, scoredOn, type Mission } from '../../numerics/search/families/mission';
import { firstState } from '../../numerics/search/families/plan';
import {
  afterFamilyRound,
  progressOfFamilies,
  tasksOf,
} from '../../numerics/search/families/rounds';
import { resolvedPatterns } from '../../numerics/shells/patterns';
import type { Engine } from '../engine';
import { assess } from '../merits';
import { describeMethod, describeMission, describeSaving, remediesOf } from './account';

export async function familyRound(
  engine: Engine,
  scenario: Scenario,
  state: FamilyState | undefined,
  context: CallContext,
): Promise<FamilyState> {
  const mission = missionOf(scenario);
  if (!state) {
    // An empty service area is refused before the work, and the first answer is the plan alone, so that its notice comes at once.
    for (const { settings } of [...mission.requirements, ...scoredOn(mission)]) weightsOf(settings);
    return firstState(mission);
  }
  const tasks = tasksOf(mission, state);
  const results = await engine.searchPool.map('runSubSearch', tasks, quietly(context));
  const next = afterFamilyRound(
    mission,
    state,
    tasks.map(({ place }) => place),
    results,
  );
  context.onProgress?.(progressOfFamilies(next));
  return next;
}

/** A found design as a scenario of its own, with what it was asked to meet. */
function scenarioOfFind(
  given: Scenario,
  mission: Mission,
  family: Family,
  { shells, satellites, altitudeKm }: FoundDesign,
): Scenario {
  const own = soughtRequirements(given, mission.aim);
  const isKeptApart =
    !mission.leastApproachKm || boundsAsked(own, 'separation').includes(mission.leastApproachKm);
  const together =
    shells.length > 1
      ? ' The chains share one orbit, and keep that distance from one another too.'
      : '';
  return {
    ...given,
    name: suffixed(
      capitalised(
        describeWhere({ ...mission.coverage, target: withWholeCountries(mission.coverage.target) }),
      ),
      `: ${FAMILIES[family]}, ${plural(satellites, 'satellite')} at ${Math.round(altitudeKm)} km`,
    ),
    notes: `First found by a search with seed ${mission.seed} and effort ${mission.effort}. ${describeMission(mission)}.${together}`,
    shells,
    coverage: { ...mission.coverage, target: given.coverage.target },
    requirements: [
      ...own,
      ...(isKeptApart ? [] : [{ kind: 'separation' as const, leastKm: mission.leastApproachKm }]),
    ].slice(0, LIMITS.requirements),
    search: undefined,
  };
}

async function judgeFind(
  engine: Engine,
  mission: Mission,
  scenario: Scenario,
  { planes, altitudeKm, atLeast }: Pick<FoundDesign, 'planes' | 'altitudeKm' | 'atLeast'>,
  context: CallContext,
): Promise<Best> {
  const settings = analysisSettingsOf(scenario);
  const { figures, verdicts, passes } = await assess(engine, scenario, context);
  const { marginKm = -1 } = figures;
  const kept = resolvedPatterns(scenario).map((entry) =>
    shellKeeping(entry, marginKm, altitudeVariationOf(entry.shell, scenario)?.shrinkKm, settings),
  );
  return {
    scenario,
    planes,
    altitudeKm,
    atLeast,
    shrinkKm: Math.max(...kept.map(({ shrinkKm = 0 }) => shrinkKm)),
    toleranceKm: marginKm < 0 ? undefined : leastOf(kept, 'toleranceKm'),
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

/** A design in far fewer planes than the winner, if possible one whose margin outlasts the altitude variation. */
async function easierThan(
  engine: Engine,
  mission: Mission,
  best: Best,
  points: TradePoint[],
  { signal }: CallContext,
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
      ...(await judgeFind(engine, mission, point.scenario, point, { signal })),
    };
    if (!isMarginUsedUp(own)) return own;
    first ??= own;
  }
  return first;
}

/** Negative if the first is the better answer. */
function rank(
  aim: Mission['aim'],
  { passes, planes, figures: a }: Best,
  { passes: otherPasses, planes: otherPlanes, figures: b }: Best,
): number {
  const byMargin = (b.marginKm ?? -1e9) - (a.marginKm ?? -1e9);
  if (passes !== otherPasses) return passes ? -1 : 1;
  const byProof = Number((b.marginKm ?? -1) >= 0) - Number((a.marginKm ?? -1) >= 0);
  if (aim === 'fewest')
    return passes ? a.satellites - b.satellites || byProof || planes - otherPlanes || byMargin : 0;
  return (
    byProof ||
    b.continuousAreaPct - a.continuousAreaPct ||
    b.availabilityPct - a.availabilityPct ||
    byMargin
  );
}

/** Each family's best, proved and computed on the full grid as any scenario is. */
export async function judgeFamilies(
  engine: Engine,
  given: Scenario,
  state: FamilyState | undefined,
  context: CallContext,
): Promise<FamilyOutcome> {
  const mission = missionOf(given);
  const { lanes: subSearches } = state ?? firstState(mission);
  const wasStopped = state?.stage !== 'done';
  const launching = analysisSettingsOf(given);
  const ranked: (FamilyResult & { find?: FoundDesign })[] = [];
  for (const [at, family] of mission.families.entries()) {
    const part = partOf(context, at / mission.families.length, (at + 1) / mission.families.length);
    const own = subSearches.filter(
      (subSearch) => subSearch.family === family && subSearch.role !== 'relaxed',
    );
    // A later sub-search may have polished the winner, or with fewer planes to try, have beaten it.
    const finds = own.flatMap(({ best }) => best ?? []).reverse();
    const fewest = finds
      .filter(({ passes }) => passes)
      .sort((a, b) => a.satellites - b.satellites || b.merit - a.merit)
      .slice(0, 1);
    const judged: { find: FoundDesign; best: Best }[] = [];
    for (const find of mission.aim === 'fewest' && fewest.length ? fewest : finds) {
      const scenario = scenarioOfFind(given, mission, family, find);
      judged.push({ find, best: await judgeFind(engine, mission, scenario, find, part) });
    }
    const method = describeMethod(
      mission,
      own.filter(({ role, seeks }, place) => !place || (role === 'rival' && seeks === 'share')),
      wasStopped,
    );
    const wasSearched = own.some(({ designs, best }) => designs || best);
    ranked.push({
      family,
      method,
      wasSearched,
      ...judged.sort((a, b) => rank(mission.aim, a.best, b.best)).at(0),
    });
  }
  ranked.sort((a, b) =>
    a.best && b.best
      ? rank(mission.aim, a.best, b.best) || b.find!.merit - a.find!.merit
      : Number(!a.best) - Number(!b.best),
  );
  const points = subSearches.flatMap(({ family, role, seeks, highestKm, best }): TradePoint[] => {
    if (
      mission.aim !== 'fewest' ||
      (mission.families.length === 1 && family === 'slots') ||
      role === 'relaxed' ||
      seeks !== 'fewest' ||
      !best?.passes
    )
      return [];
    const leader = role === 'rival' ? ranked.find((one) => one.family === family)!.find! : best;
    // A wider margin may have been bought with more planes, and then the first design is a choice too.
    return [leader, ...(best.planes < leader.planes ? [best] : [])].map((find) => {
      const { satellites, planes, altitudeKm } = find;
      const scenario = scenarioOfFind(given, mission, family, find);
      const campaign = campaignOf(scenario, launching);
      return { family, highestKm, satellites, planes, altitudeKm, scenario, campaign };
    });
  });
  const [{ best, find }] = ranked;
  const unlisted = points.filter(({ family, planes }) =>
    ranked.every((own) => own.family !== family || own.best?.planes !== planes),
  );
  const outlying = outlyingOf(mission.coverage);
  return {
    aim: mission.aim,
    asked: describeMission(mission),
    launching: describeCampaign(launching),
    families: ranked.map(({ family, method, wasSearched, best: own }) => ({
      family,
      method,
      wasSearched,
      best: own,
    })),
    easier: best?.passes ? await easierThan(engine, mission, best, unlisted, context) : undefined,
    outlying: outlying && { ...outlying, saving: describeSaving(subSearches, wasStopped) },
    points,
    remedies: best?.passes
      ? []
      : remediesOf(
          mission,
          subSearches,
          find,
          mission.aim === 'fewest' && mission.requirements.every(needsProof) && find
            ? -find.merit
            : undefined,
        ),
    wasStopped,
    instants: mission.instants?.steps,
  };
}

/** A whole search. Cancelling it stops the rounds, and the best so far is still judged. */
export async function searchFamilyDesigns(
  engine: Engine,
  scenario: Scenario,
  context: CallContext,
  onRound: (state: FamilyState) => void = () => {},
): Promise<FamilyOutcome> {
  const state = await runRounds<FamilyState>(
    (last) => familyRound(engine, scenario, last, context),
    onRound,
  );
  return judgeFamilies(engine, scenario, state, {});
}
