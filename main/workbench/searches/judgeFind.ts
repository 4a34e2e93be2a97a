import { leastOf, worstDisposalOf } from '../../../app/analyses/keeping';
import { analysisSettingsOf } from '../../../app/analyses/registry';
import { isTrueModel } from '../../../app/coverage/settings';
import type { Scenario } from '../../../app/scenario/schema';
import { type Best, type FoundDesign } from '../../../app/search/familyState';
import { basisOf } from '../../analyses/cost';
import { shellKeeping } from '../../analyses/keeping';
import { availabilityReachedBy } from '../../numerics/coverage/weighted';
import { campaignOf } from '../../numerics/operations/parking';
import { type Mission } from '../../numerics/search/families/mission';
import { altitudeVariationOf } from '../../numerics/shells/altitudeVariation';
import { osculatingApproachAmongKm } from '../../numerics/shells/collisions';
import { resolvedPatterns } from '../../numerics/shells/patterns';
import type { Engine } from '../engine';
import { assess, osculatingMarginKm } from '../merits';

/** A found design, proved and computed on the full grid as any scenario is. */
export async function judgeFind(
  engine: Engine,
  mission: Mission,
  scenario: Scenario,
  { planes, altitudeKm, atLeast }: Pick<FoundDesign, 'planes' | 'altitudeKm' | 'atLeast'>,
): Promise<Best> {
  const settings = analysisSettingsOf(scenario);
  const { result, figures, verdicts, passes } = await assess(engine, scenario);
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
    worstPct: availabilityReachedBy(result, 100),
    basis: basisOf(scenario),
    figures,
    verdicts,
    // What was asked of a window's time steps is not for the proof to pass or fail.
    passes: mission.instants
      ? verdicts.every((verdict) => (verdict.proof ? verdict.measured === 100 : verdict.passes))
      : passes,
  };
}
