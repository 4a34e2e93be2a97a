import { inPlainWords } from '../../app/analyses/plainPaths';
import {
  analysisSettingsOf,
  type Analysis,
  type AnalysisName,
  type NoAnalysis,
  type ResultOf,
  type Warned,
} from '../../app/analyses/registry';
import { badInput, inputError, throwIfAny, type Problem } from '../../app/basics/errors';
import { inWords } from '../../app/messages/message';
import { withDistinctSites } from '../../app/network/editing';
import type { Metric } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { StudyServices } from '../analyses/computation';
import { deploymentRequest } from '../analyses/launches';
import { COMPUTATIONS } from '../analyses/registry';
import { hashOf } from '../jobs/coverageJob';
import type { Campaign } from '../numerics/operations/deployer';
import { samplingWarnings } from '../numerics/shells/sampling';
import type { Engine } from './engine';
import { lent } from './lending';
import { judgeRequirements } from './merits';
import { MISSIONS } from './missions';
import { linkedPlan } from './network';
import { walkerRival } from './searches/rival';

function objectionsTo(name: AnalysisName, scenario: Scenario): Problem[] {
  const { refusal, objections } = COMPUTATIONS[name];
  return (!refusal(scenario) && objections?.(scenario, analysisSettingsOf(scenario))) || [];
}

function soonestCampaign(engine: Engine, scenario: Scenario): Promise<Campaign> {
  const request = deploymentRequest(scenario);
  return engine.remember(`campaign ${hashOf(request)}`, () =>
    engine.run('soonestCampaign', request),
  );
}

function studyServices(engine: Engine): StudyServices {
  return {
    judge: (design) => judgeRequirements(engine, design),
    served: async (design) => MISSIONS.capacity(engine, design),
    campaign: (design) => soonestCampaign(engine, design),
    rivalOf: (design) => walkerRival(engine, design),
    linkedPlan: (design) => linkedPlan(engine, design),
    analyse: (design, other) => analyseOrRefuse(engine, design, other),
  };
}

export async function analyse<Name extends AnalysisName>(
  engine: Engine,
  { scenario, name, metric = 'minFold' }: { scenario: Scenario; name: Name; metric?: Metric },
): Promise<(ResultOf<Name> & Warned) | NoAnalysis> {
  const computation = COMPUTATIONS[name];
  const reason = computation.refusal(scenario);
  if (reason) return { kind: 'none', name, reason };
  throwIfAny(objectionsTo(name, scenario));

  const named = withDistinctSites(scenario);
  const result = await computation.run(
    { scenario: named, settings: analysisSettingsOf(named), metric },
    lent(engine, name, studyServices),
  );
  const sample = computation.sampled?.(result, scenario);
  return Object.assign(
    result,
    sample && { samplingWarnings: samplingWarnings(scenario, sample).map(inWords) },
  );
}

/** For a caller to whom an analysis that does not apply is an error. */
export async function analyseOrRefuse<Name extends AnalysisName>(
  engine: Engine,
  scenario: Scenario,
  name: Name,
): Promise<ResultOf<Name> & Warned> {
  const result = await analyse(engine, { scenario, name });
  if (result.kind === 'none') throw badInput(result.reason);
  return result;
}

export function analyseEach(
  engine: Engine,
  scenario: Scenario,
  names: readonly AnalysisName[],
): Promise<Analysis[]> {
  return engine.inTurn(names, async (name, part): Promise<Analysis> => {
    // One analysis's settings must not cost the user all the others.
    const objections = names.length > 1 ? objectionsTo(name, scenario) : [];
    return objections.length
      ? { kind: 'none', name, reason: inPlainWords(inputError(objections), scenario) }
      : analyse(part, { scenario, name });
  });
}
