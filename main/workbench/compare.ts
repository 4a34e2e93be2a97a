import type { CallContext, CallInput } from '../../app/api';
import { fromSource } from '../../app/errors';
import type { ComparedScenario, Comparison } from '../../app/results';
import { inWindowMode } from '../../app/scenario/window';
import { partOf } from '../jobs/pool';
import { checkScenario } from '../numerics/constellation/checkScenario';
import { longRunProblems } from '../numerics/coverage/long-run/groups';
import { mapOf } from './coverageService';
import { flyingShells } from './design';
import type { Engine } from './engine';

export type ComparisonRequest = CallInput<'compare.run'>;

/** Judges every scenario under one set of settings, in window mode if any of them needs it. */
export async function compare(
  engine: Engine,
  { scenarios, settings: asked, metric }: ComparisonRequest,
  context: CallContext,
): Promise<Comparison> {
  const under = (coverage: typeof asked): typeof scenarios =>
    scenarios.map((scenario) =>
      fromSource(scenario.name, () => checkScenario({ ...scenario, coverage })),
    );
  const reasons = under(asked).flatMap(({ name, shells }) =>
    asked.mode === 'long-run'
      ? longRunProblems(shells).map(({ message }) => `In ${name}, ${message}`)
      : [],
  );
  const settings = reasons.length ? inWindowMode(asked) : asked;
  const compared: ComparedScenario[] = [];
  for (const [at, scenario] of under(settings).entries()) {
    const part = partOf(context, at / scenarios.length, (at + 1) / scenarios.length);
    const coverage = mapOf(await engine.coverage.get(scenario, part), metric);
    compared.push({ name: scenario.name, shells: flyingShells(scenario), coverage });
  }
  return { settings, windowReason: reasons[0], scenarios: compared };
}
