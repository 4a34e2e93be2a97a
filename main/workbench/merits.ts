import { marginKmOf, type Margin } from '../../app/coverage/margin';
import { withSites } from '../../app/coverage/serviceArea';
import { isTrueModel, onTrueModel } from '../../app/coverage/settings';
import { stagesOf } from '../../app/deployment/stageOrder';
import type { MissionSource, Sources } from '../../app/figures/figure';
import { meritOf, scoreOf, type MeritName } from '../../app/merits';
import type { RadioService } from '../../app/radio/results';
import { meritsOf } from '../../app/requirements/judged';
import {
  boundOfRequirement,
  needsProof,
  settingsFor,
  type BoundRequirement,
  type CoverageRequirement,
  type Requirement,
  type Verdict,
} from '../../app/requirements/requirements';
import { GAP_METRICS, type CoverageResult } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { Judged } from '../../app/search/chainState';
import type { Design } from '../../app/shells/shells';
import { costFigures } from '../analyses/cost';
import { needsRadio, radioService } from '../analyses/radio';
import { availabilityReachedBy } from '../numerics/coverage/weighted';
import { activeShells } from '../numerics/shells/models';
import { leastGapKmOf } from '../numerics/shells/radialGaps';
import type { Engine } from './engine';
import { lent } from './lending';
import { missionFigures, MISSIONS, type Computing } from './missions';
import { gapsOf } from './revisit';

/** What a design's radio gives, if it has one. */
export async function radioOf(
  engine: Engine,
  scenario: Scenario,
): Promise<RadioService | undefined> {
  if (needsRadio(scenario)) return undefined;
  const { shells, epoch, coverage, sites, radio } = scenario;
  return engine.remember(['radio', shells, epoch, coverage, sites, radio], () =>
    radioService(
      scenario,
      lent(engine, 'radio', () => ({})),
    ),
  );
}

/** How each source of figures of merit is computed. */
const SOURCES: { [Source in keyof Sources]: Computing<Sources[Source]> } = {
  shells: (_, scenario) => activeShells(scenario),
  coverage: (engine, scenario) => engine.coverage(scenario),
  proof: (engine, scenario) => engine.prove(scenario),
  radialGap: (_, { shells }) => ({ km: leastGapKmOf(shells) }),
  radio: async (engine, scenario) => (await radioOf(engine, scenario)) ?? {},
  cost: (_, scenario) => costFigures(scenario),
  ...MISSIONS,
};

async function judgeCoverage(
  engine: Engine,
  scenario: Scenario,
  requirement: CoverageRequirement,
): Promise<Verdict> {
  const { areaPct, timePct, leastMarginKm = 0 } = requirement;
  const design = { ...scenario, coverage: settingsFor(requirement, withSites(scenario)) };
  const measured = availabilityReachedBy(await engine.coverage(design), areaPct);
  const verdict = { requirement, measured, margin: measured - timePct };
  if (!needsProof(requirement)) return { ...verdict, passes: verdict.margin >= 0 };
  const proof = await engine.quiet().prove(design, leastMarginKm);
  return { ...verdict, proof, passes: (marginKmOf(proof) ?? -Infinity) >= leastMarginKm };
}

/** One figure of merit of a design, by the terms of a requirement if one asks for it. */
export async function measure(
  engine: Engine,
  scenario: Scenario,
  name: MeritName,
  asked?: BoundRequirement,
): Promise<number | undefined> {
  const { source, of } = meritOf(name);
  if (!GAP_METRICS.some((gap) => gap === name))
    return of(await SOURCES[source](engine, scenario, asked));
  const result = await gapsOf(engine, scenario);
  // A place that is never served waits for longer than any window shows.
  return result.overall.reachedAreaPct < 100 ? Infinity : of(result);
}

async function judgeFleet(
  engine: Engine,
  scenario: Scenario,
  requirement: Requirement,
): Promise<Verdict> {
  if (requirement.kind === 'coverage') return judgeCoverage(engine, scenario, requirement);
  const { name, limit } = boundOfRequirement(requirement);
  const measured = await measure(engine, scenario, name, requirement);
  const margin =
    measured === undefined ? undefined : scoreOf(name, measured) - scoreOf(name, limit);
  return { requirement, measured, margin, passes: (margin ?? 0) >= 0 };
}

/** The fleets that a requirement speaks of. Coverage only grows, so its own stage decides for all later ones. */
function fleetsUnder(scenario: Scenario, { kind, byStage }: Requirement): Scenario[] {
  const stages = byStage
    ? stagesOf(scenario).slice(byStage - 1, kind === 'coverage' ? byStage : undefined)
    : [];
  return stages.length ? stages : [scenario];
}

/** A requirement that speaks of several stages gets the verdict of the worst. */
export function judgeRequirements(engine: Engine, scenario: Scenario): Promise<Verdict[]> {
  return engine.inTurn(scenario.requirements ?? [], async (requirement, part) => {
    const verdicts = await part.inTurn(fleetsUnder(scenario, requirement), (fleet, own) =>
      judgeFleet(own, fleet, requirement),
    );
    return verdicts.reduce((worst, own) =>
      (own.margin ?? Infinity) < (worst.margin ?? Infinity) ? own : worst,
    );
  });
}

/** A design as its full grid, the proof and its requirements judge it. */
export interface Assessment extends Pick<Judged, 'figures' | 'verdicts' | 'passes'> {
  result: CoverageResult;
  margin: Margin;
}

/** `missions` are the analyses whose figures it is to have too. */
export async function assess(
  engine: Engine,
  scenario: Scenario,
  missions?: MissionSource[],
): Promise<Assessment> {
  const result = await engine.coverage(scenario);
  const margin = await engine.quiet().prove(scenario);
  const verdicts = await judgeRequirements(engine.quiet(), scenario);
  const figures = meritsOf(
    {
      shells: activeShells(scenario),
      coverage: result,
      proof: margin,
      cost: costFigures(scenario),
      radio: await radioOf(engine.quiet(), scenario),
      ...(missions && (await missionFigures(engine, scenario, missions))),
    },
    verdicts,
  );
  return { result, margin, figures, verdicts, passes: verdicts.every(({ passes }) => passes) };
}

/** The coverage margin on osculating orbits over WGS-84, whatever the design's own settings. */
export async function osculatingMarginKm(
  engine: Engine,
  design: Design,
): Promise<number | undefined> {
  const steady = onTrueModel({
    ...design,
    coverage: { ...design.coverage, mode: 'long-run' as const },
  });
  return marginKmOf(await engine.prove(isTrueModel(design.coverage) ? design : steady));
}
