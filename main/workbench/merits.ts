import { inTurn, quietly, type CallContext } from '../../app/basics/progress';
import { marginKmOf, type Margin } from '../../app/coverage/margin';
import { withSites } from '../../app/coverage/serviceArea';
import { meritOf, scoreOf, type Sources } from '../../app/merits';
import { meritsOf } from '../../app/requirements/judged';
import {
  boundOfRequirement,
  needsProof,
  settingsFor,
  type CoverageRequirement,
  type Verdict,
} from '../../app/requirements/requirements';
import type { CoverageResult } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { Judged } from '../../app/search/chainState';
import { availabilityReachedBy } from '../numerics/coverage/weighted';
import { leastGapKmOf } from '../numerics/osculating/radialGaps';
import { activeShells } from '../numerics/shells/models';
import type { Engine } from './engine';

type Computing<Found> = (
  engine: Engine,
  scenario: Scenario,
  context: CallContext,
) => Found | Promise<Found>;

/** How each source of figures of merit is computed. */
const SOURCES: { [Source in keyof Sources]: Computing<Sources[Source]> } = {
  shells: (_, scenario) => activeShells(scenario),
  coverage: (engine, scenario, context) => engine.coverage.get(scenario, context),
  proof: (engine, scenario, context) => engine.prove(scenario, context),
  radialGap: (_, { shells }) => ({ km: leastGapKmOf(shells) }),
};

async function judgeCoverage(
  engine: Engine,
  scenario: Scenario,
  requirement: CoverageRequirement,
  context: CallContext,
): Promise<Verdict> {
  const { areaPct, timePct, leastMarginKm = 0 } = requirement;
  const design = { ...scenario, coverage: settingsFor(requirement, withSites(scenario)) };
  const measured = availabilityReachedBy(await engine.coverage.get(design, context), areaPct);
  const verdict = { requirement, measured, margin: measured - timePct };
  if (!needsProof(requirement)) return { ...verdict, passes: verdict.margin >= 0 };
  const proof = await engine.prove(design, quietly(context), leastMarginKm);
  return { ...verdict, proof, passes: (marginKmOf(proof) ?? -Infinity) >= leastMarginKm };
}

export function judgeRequirements(
  engine: Engine,
  scenario: Scenario,
  context: CallContext,
): Promise<Verdict[]> {
  return inTurn(scenario.requirements ?? [], context, async (requirement, part) => {
    if (requirement.kind === 'coverage') return judgeCoverage(engine, scenario, requirement, part);
    const { name, limit } = boundOfRequirement(requirement);
    const { source, of } = meritOf(name);
    const measured = of(await SOURCES[source](engine, scenario, part));
    const margin =
      measured === undefined ? undefined : scoreOf(name, measured) - scoreOf(name, limit);
    return { requirement, measured, margin, passes: (margin ?? 0) >= 0 };
  });
}

/** A design as its full grid, the proof and its requirements judge it. */
export interface Assessment extends Pick<Judged, 'figures' | 'verdicts' | 'passes'> {
  result: CoverageResult;
  margin: Margin;
}

export async function assess(
  engine: Engine,
  scenario: Scenario,
  context: CallContext,
): Promise<Assessment> {
  const result = await engine.coverage.get(scenario, context);
  const margin = await engine.prove(scenario, quietly(context));
  const verdicts = await judgeRequirements(engine, scenario, quietly(context));
  const figures = meritsOf(
    { shells: activeShells(scenario), coverage: result, proof: margin },
    verdicts,
  );
  return { result, margin, figures, verdicts, passes: verdicts.every(({ passes }) => passes) };
}
