import {
  analysisSettingsOf,
  type Analysis,
  type AnalysisName,
  type NoAnalysis,
  type ResultOf,
} from '../../app/analyses/registry';
import { partOf, type CallContext } from '../../app/basics/progress';
import type { Metric } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { Services } from '../analyses/computation';
import { COMPUTATIONS } from '../analyses/registry';
import type { TaskInput } from '../jobs/tasks';
import { mapOf } from './coverageService';
import type { Engine } from './engine';
import { wired } from './network';
import { walkerRival } from './rival';

export async function analyse<Name extends AnalysisName>(
  engine: Engine,
  { scenario, name, metric = 'minFold' }: { scenario: Scenario; name: Name; metric?: Metric },
  context: CallContext,
): Promise<ResultOf<Name> | NoAnalysis> {
  const { pool, coverage, remember } = engine;
  const computation = COMPUTATIONS[name];
  const reason = computation.refusal(scenario);
  if (reason) return { kind: 'none', name, reason };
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
    coverageMap: async (flight, wanted, part) => mapOf(await coverage.get(flight, part), wanted),
    weightsOf: (settings) => coverage.weightsOf(settings),
    rivalOf: (design, part) => walkerRival(engine, design, part),
    wired: (design, part) => wired(engine, design, part),
    remember,
  };
  return computation.run(
    { scenario, settings: analysisSettingsOf(scenario), metric },
    services,
    context,
  );
}

export async function analyseEach(
  engine: Engine,
  scenario: Scenario,
  names: readonly AnalysisName[],
  context: CallContext,
): Promise<Analysis[]> {
  const analyses: Analysis[] = [];
  for (const [at, name] of names.entries()) {
    analyses.push(
      await analyse(
        engine,
        { scenario, name },
        partOf(context, at / names.length, (at + 1) / names.length),
      ),
    );
  }
  return analyses;
}
