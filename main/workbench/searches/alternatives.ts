// The designs that a search offers beside each family's best.
import { analysisSettingsOf } from '../../../app/analyses/registry';
import type { Scenario } from '../../../app/scenario/schema';
import {
  type Best,
  type FamilyOutcome,
  type SubSearch,
  type TradePoint,
} from '../../../app/search/familyState';
import { failsOnTrueModel, FEW_MORE } from '../../../app/search/familyVerdict';
import { campaignOf } from '../../numerics/operations/parking';
import { type Mission } from '../../numerics/search/families/mission';
import type { Engine } from '../engine';
import type { Judgement } from './contenders';
import { scenarioOfFind } from './found';
import { judgeFind } from './judgeFind';
import { inStages } from './staging';

const MOST_EASIER_JUDGED = 3;

/** A design in far fewer planes than the winner, if possible one that holds on osculating orbits. */
export async function easierThan(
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
      ...(await judgeFind(
        engine.quiet(),
        mission,
        await inStages(engine.quiet(), mission, point.scenario),
        point,
      )),
    };
    if (!failsOnTrueModel(own)) return own;
    first ??= own;
  }
  return first;
}

export function tradePoints(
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
        (role === 'rival' && ranked.find((one) => one.family === family && !one.shells)?.find) ||
        best;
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
