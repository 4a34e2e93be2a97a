import { describeCampaign } from '../../app/analyses/campaign';
import { leastOf, worstDisposalOf } from '../../app/analyses/keeping';
import { analysisSettingsOf } from '../../app/analyses/registry';
import { capitalised, plural, suffixed } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { partOf, type CallContext } from '../../app/basics/progress';
import { describeWhere } from '../../app/coverage/describe';
import { HOME_ENDING } from '../../app/coverage/outlying';
import { boundsAsked, needsProof } from '../../app/requirements/requirements';
import type { Scenario } from '../../app/scenario/schema';
import { FAMILIES, soughtRequirements, type Family } from '../../app/scenario/searchSettings';
import type {
  Best,
  FamilyOutcome,
  Find,
  NeedOutcome,
  NeedPoint,
  NeedState,
} from '../../app/search/needState';
import { FEW_MORE, isDipTooDeep } from '../../app/search/needVerdict';
import { runRounds } from '../../app/search/runSearch';
import { shellKeeping } from '../analyses/keeping';
import { dipOf } from '../numerics/flight/dip';
import { outlyingOf } from '../numerics/geography/target';
import {
  describeMethod,
  describeNeed,
  describeSaving,
  remediesOf,
} from '../numerics/needs/account';
import { aimsOf, needOf, type Need } from '../numerics/needs/need';
import { firstState } from '../numerics/needs/plan';
import { afterNeedRound, progressOfNeed, tasksOf } from '../numerics/needs/rounds';
import { campaignOf } from '../numerics/operations/parking';
import { flownDesigns } from '../numerics/shells/patterns';
import type { Engine } from './engine';
import { assess } from './requirements';

export async function needRound(
  engine: Engine,
  scenario: Scenario,
  state: NeedState | undefined,
  context: CallContext,
): Promise<NeedState> {
  const need = needOf(scenario);
  if (!state) {
    // An empty target is refused before the work, and the first answer is the plan alone, so that its notice comes at once.
    for (const { settings } of [...need.goals, ...aimsOf(need)])
      engine.coverage.weightsOf(settings);
    return firstState(need);
  }
  const tasks = tasksOf(need, state);
  const results = await engine.searchPool.map('searchLane', tasks, { signal: context.signal });
  const next = afterNeedRound(
    need,
    state,
    tasks.map(({ place }) => place),
    results,
  );
  context.onProgress?.(progressOfNeed(next));
  return next;
}

/** A find as a scenario of its own, with what it was asked to meet. */
function scenarioOfFind(
  given: Scenario,
  need: Need,
  family: Family,
  { shells, satellites, altitudeKm }: Find,
): Scenario {
  const own = soughtRequirements(given, need.aim);
  const isKeptApart =
    !need.leastApproachKm || boundsAsked(own, 'separation').includes(need.leastApproachKm);
  const together =
    shells.length > 1
      ? ' The chains share one orbit, and keep that distance from one another too.'
      : '';
  return {
    ...given,
    name: suffixed(
      capitalised(describeWhere(need.coverage).replaceAll(HOME_ENDING, '')),
      `: ${FAMILIES[family]}, ${plural(satellites, 'satellite')} at ${Math.round(altitudeKm)} km`,
    ),
    notes: `First found by a search with seed ${need.seed} and effort ${need.effort}. ${describeNeed(need)}.${together}`,
    shells,
    coverage: { ...need.coverage, target: given.coverage.target },
    requirements: [
      ...own,
      ...(isKeptApart ? [] : [{ kind: 'separation' as const, leastKm: need.leastApproachKm }]),
    ].slice(0, LIMITS.requirements),
    search: undefined,
  };
}

async function judgeFind(
  engine: Engine,
  need: Need,
  scenario: Scenario,
  { planes, altitudeKm, atLeast }: Pick<Find, 'planes' | 'altitudeKm' | 'atLeast'>,
  context: CallContext,
): Promise<Best> {
  const settings = analysisSettingsOf(scenario);
  const assessed = await assess(engine, scenario, context);
  const { marginKm = -1 } = assessed.figures;
  const kept = flownDesigns(scenario).map((entry) =>
    shellKeeping(entry, marginKm, dipOf(entry.shell, scenario)?.shrinkKm, settings),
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
    ...assessed,
    // What was asked of a window's instants is not for the proof to pass or fail.
    passes: need.instants
      ? assessed.verdicts.every((verdict) =>
          verdict.proof ? verdict.measured === 100 : verdict.passes,
        )
      : assessed.passes,
  };
}

const MOST_EASIER_JUDGED = 3;

/** A design in far fewer planes than the winner, if possible one whose margin outlasts the true orbit's dip. */
async function easierThan(
  engine: Engine,
  need: Need,
  best: Best,
  points: NeedPoint[],
  { signal }: CallContext,
): Promise<NeedOutcome['easier']> {
  const candidates = points
    .filter(
      ({ satellites, planes, campaign }) =>
        satellites <= FEW_MORE * best.figures.satellites &&
        planes <= best.planes / 2 &&
        (campaign?.launches ?? 0) <= (best.campaign?.launches ?? Infinity),
    )
    .sort((a, b) => a.planes - b.planes || a.satellites - b.satellites);
  let first: NeedOutcome['easier'];
  for (const point of candidates.slice(0, MOST_EASIER_JUDGED)) {
    const own = {
      family: point.family,
      ...(await judgeFind(engine, need, point.scenario, point, { signal })),
    };
    if (!isDipTooDeep(own)) return own;
    first ??= own;
  }
  return first;
}

/** Negative if the first is the better answer. */
function rank(
  aim: Need['aim'],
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
export async function judgeNeed(
  engine: Engine,
  given: Scenario,
  state: NeedState | undefined,
  context: CallContext,
): Promise<NeedOutcome> {
  const need = needOf(given);
  const { lanes } = state ?? firstState(need);
  const wasStopped = state?.stage !== 'done';
  const launching = analysisSettingsOf(given);
  const ranked: (FamilyOutcome & { find?: Find })[] = [];
  for (const [at, family] of need.families.entries()) {
    const part = partOf(context, at / need.families.length, (at + 1) / need.families.length);
    const own = lanes.filter((lane) => lane.family === family && lane.role !== 'relaxed');
    // A later lane may have polished the winner, or with fewer planes to try, have beaten it.
    const finds = own.flatMap(({ best }) => best ?? []).reverse();
    const fewest = finds
      .filter(({ passes }) => passes)
      .sort((a, b) => a.satellites - b.satellites || b.merit - a.merit)
      .slice(0, 1);
    const judged: { find: Find; best: Best }[] = [];
    for (const find of need.aim === 'fewest' && fewest.length ? fewest : finds) {
      const scenario = scenarioOfFind(given, need, family, find);
      judged.push({ find, best: await judgeFind(engine, need, scenario, find, part) });
    }
    const method = describeMethod(
      need,
      own.filter(({ role, seeks }, place) => !place || (role === 'rival' && seeks === 'share')),
      wasStopped,
    );
    const wasSearched = own.some(({ designs, best }) => designs || best);
    ranked.push({
      family,
      method,
      wasSearched,
      ...judged.sort((a, b) => rank(need.aim, a.best, b.best)).at(0),
    });
  }
  ranked.sort((a, b) =>
    a.best && b.best
      ? rank(need.aim, a.best, b.best) || b.find!.merit - a.find!.merit
      : Number(!a.best) - Number(!b.best),
  );
  const points = lanes.flatMap(({ family, role, seeks, highestKm, best }): NeedPoint[] => {
    if (
      need.aim !== 'fewest' ||
      (need.families.length === 1 && family === 'slots') ||
      role === 'relaxed' ||
      seeks !== 'fewest' ||
      !best?.passes
    )
      return [];
    const leader = role === 'rival' ? ranked.find((one) => one.family === family)!.find! : best;
    // A wider margin may have been bought with more planes, and then the first design is a choice too.
    return [leader, ...(best.planes < leader.planes ? [best] : [])].map((find) => {
      const { satellites, planes, altitudeKm } = find;
      const scenario = scenarioOfFind(given, need, family, find);
      const campaign = campaignOf(scenario, launching);
      return { family, highestKm, satellites, planes, altitudeKm, scenario, campaign };
    });
  });
  const [{ best, find }] = ranked;
  const unlisted = points.filter(({ family, planes }) =>
    ranked.every((own) => own.family !== family || own.best?.planes !== planes),
  );
  const outlying = outlyingOf(need.coverage);
  return {
    aim: need.aim,
    asked: describeNeed(need),
    launching: describeCampaign(launching),
    families: ranked.map(({ family, method, wasSearched, best: own }) => ({
      family,
      method,
      wasSearched,
      best: own,
    })),
    easier: best?.passes ? await easierThan(engine, need, best, unlisted, context) : undefined,
    outlying: outlying && { ...outlying, saving: describeSaving(lanes, wasStopped) },
    points,
    remedies: best?.passes
      ? []
      : remediesOf(
          need,
          lanes,
          find,
          need.aim === 'fewest' && need.goals.every(needsProof) && find ? -find.merit : undefined,
        ),
    wasStopped,
    instants: need.instants?.steps,
  };
}

/** A whole search. Cancelling it stops the rounds, and the best so far is still judged. */
export async function searchNeed(
  engine: Engine,
  scenario: Scenario,
  context: CallContext,
  onRound: (state: NeedState) => void = () => {},
): Promise<NeedOutcome> {
  const state = await runRounds<NeedState>(
    (last) => needRound(engine, scenario, last, context),
    onRound,
  );
  return judgeNeed(engine, scenario, state, {});
}
