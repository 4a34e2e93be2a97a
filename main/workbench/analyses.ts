import { inPlainWords } from '../../app/analyses/plainPaths';
import {
  analysisSettingsOf,
  type Analysis,
  type AnalysisName,
  type NoAnalysis,
  type ResultOf,
  type Warned,
} from '../../app/analyses/registry';
import { badInput, inputError, type Problem } from '../../app/basics/errors';
import { inTurn, type CallContext } from '../../app/basics/progress';
import { inWords } from '../../app/messages/message';
import { withDistinctSites } from '../../app/network/editing';
import type { Metric } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { Services } from '../analyses/computation';
import { COMPUTATIONS } from '../analyses/registry';
import type { TaskInput } from '../jobs/tasks';
import { samplingWarnings } from '../numerics/shells/sampling';
import type { Engine } from './engine';
import { judgeRequirements } from './merits';
import { linkedPlan } from './network';
import { walkerRival } from './searches/rival';

function objectionsTo(name: AnalysisName, scenario: Scenario): Problem[] {
  const { refusal, objections } = COMPUTATIONS[name];
  return (!refusal(scenario) && objections?.(scenario, analysisSettingsOf(scenario))) || [];
}

export async function analyse<Name extends AnalysisName>(
  engine: Engine,
  { scenario, name, metric = 'minFold' }: { scenario: Scenario; name: Name; metric?: Metric },
  context: CallContext,
): Promise<(ResultOf<Name> & Warned) | NoAnalysis> {
  const { pool, coverage, remember } = engine;
  const computation = COMPUTATIONS[name];
  const reason = computation.refusal(scenario);
  if (reason) return { kind: 'none', name, reason };
  const objections = objectionsTo(name, scenario);
  if (objections.length) throw inputError(objections);
  const services: Services<unknown, unknown> = {
    threads: pool.threads,
    inThreads: (inputs, part) =>
      computation.task
        ? pool.map(computation.task, inputs as TaskInput<'routeLatency'>[], part)
        : pool.map(
            'analysisWork',
            inputs.map((input) => ({ name, input })),
            part,
          ),

    coverage: (design, part) => coverage.get(design, part),
    prove: engine.prove,
    judge: (design, part) => judgeRequirements(engine, design, part),

    rivalOf: (design, part) => walkerRival(engine, design, part),
    linkedPlan: (design, part) => linkedPlan(engine, design, part),
    analyse: (design, other, part) => analyseOrRefuse(engine, design, other, part),
    remember,
  };
  const named = withDistinctSites(scenario);
  const result = await computation.run(
    { scenario: named, settings: analysisSettingsOf(named), metric },
    services,
    context,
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
  context: CallContext,
): Promise<ResultOf<Name> & Warned> {
  const result = await analyse(engine, { scenario, name }, context);
  if (result.kind === 'none') throw badInput(result.reason);
  return result;
}

export function analyseEach(
  engine: Engine,
  scenario: Scenario,
  names: readonly AnalysisName[],
  context: CallContext,
): Promise<Analysis[]> {
  return inTurn(names, context, async (name, part): Promise<Analysis> => {
    // One analysis's settings must not cost the user all the others.
    const objections = names.length > 1 ? objectionsTo(name, scenario) : [];
    return objections.length
      ? { kind: 'none', name, reason: inPlainWords(inputError(objections), scenario) }
      : analyse(engine, { scenario, name }, part);
  });
}
