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
import { partOf, type CallContext } from '../../app/basics/progress';
import { withDistinctSites } from '../../app/network/editing';
import type { Metric } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { Services } from '../analyses/computation';
import { COMPUTATIONS } from '../analyses/registry';
import type { TaskInput } from '../jobs/tasks';
import { samplingWarnings } from '../numerics/shells/sampling';
import { mapOf } from './coverageService';
import type { Engine } from './engine';
import { linkedPlan } from './network';
import { judgeRequirements } from './requirements';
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
    coverageMap: async (design, wanted, part) => mapOf(await coverage.get(design, part), wanted),
    coverage: (design, part) => coverage.get(design, part),
    mapOf,
    prove: engine.prove,
    judge: (design, part) => judgeRequirements(engine, design, part),
    weightsOf: (settings) => coverage.weightsOf(settings),
    rivalOf: (design, part) => walkerRival(engine, design, part),
    linkedPlan: (design, part) => linkedPlan(engine, design, part),
    async analyse(design, other, part) {
      const result = await analyse(engine, { scenario: design, name: other }, part);
      if (result.kind === 'none') throw badInput(result.reason);
      return result;
    },
    remember,
  };
  const named = withDistinctSites(scenario);
  const result = await computation.run(
    { scenario: named, settings: analysisSettingsOf(named), metric },
    services,
    context,
  );
  const sample = computation.sampled?.(result, scenario);
  return Object.assign(result, sample && { samplingWarnings: samplingWarnings(scenario, sample) });
}

export async function analyseEach(
  engine: Engine,
  scenario: Scenario,
  names: readonly AnalysisName[],
  context: CallContext,
): Promise<Analysis[]> {
  const analyses: Analysis[] = [];
  for (const [at, name] of names.entries()) {
    // One analysis's settings must not cost the user all the others.
    const objections = names.length > 1 ? objectionsTo(name, scenario) : [];
    analyses.push(
      objections.length
        ? { kind: 'none', name, reason: inPlainWords(inputError(objections), scenario) }
        : await analyse(
            engine,
            { scenario, name },
            partOf(context, at / names.length, (at + 1) / names.length),
          ),
    );
  }
  return analyses;
}
