import { inputError, toFailure } from '../../app/basics/errors';
import { partOf, quietly, type CallContext } from '../../app/basics/progress';
import { inWords } from '../../app/messages/message';
import { meritsOf } from '../../app/requirements/judged';
import type { Scenario } from '../../app/scenario/schema';
import {
  axisProblems,
  designAt,
  sweepPoints,
  withValidValues,
  type Axis,
  type SweepRow,
} from '../../app/search/sweep';
import type { SweepRepository } from '../../db/sweepRepository';
import { checkScenario } from '../numerics/checkScenario';
import { activeShells } from '../numerics/shells/models';
import { coverageWarnings } from '../numerics/shells/sampling';
import type { Engine } from './engine';
import { judgeRequirements } from './merits';

/** Rows are computed for about this long before the page gets them. */
const BATCH_MS = 700;

export function checkAxes(scenario: Scenario, axes: Axis[]): Axis[] {
  const problems = axisProblems(scenario, axes);
  if (problems.length) throw inputError(problems);
  return withValidValues(scenario, axes);
}

/** One design's figures. A design that cannot be propagated, or that steady-state mode refuses, gets its reason instead. */
export async function sweepRow(
  engine: Engine,
  design: Scenario,
  index: number,
  context: CallContext,
): Promise<SweepRow> {
  try {
    const scenario = checkScenario(design);
    const coverage = await engine.coverage.get(scenario, context);
    const verdicts = await judgeRequirements(engine, scenario, quietly(context));
    const result = verdicts.length
      ? verdicts.every(({ passes }) => passes)
        ? 'pass'
        : 'fail'
      : undefined;
    return {
      index,
      ...meritsOf({ shells: activeShells(scenario), coverage }, verdicts),
      result,
      warning: coverageWarnings(scenario).map(inWords).join(' ') || undefined,
    };
  } catch (error) {
    const { code, message } = toFailure(error);
    if (code !== 'bad-input' && code !== 'needs-window-mode') throw error;
    return { index, problem: message };
  }
}

/** Computes and stores the next rows that a stored sweep lacks, and says how many it now has. */
export async function advanceSweep(
  engine: Engine,
  sweeps: SweepRepository,
  id: string,
  context: CallContext,
): Promise<number> {
  const { scenario, axes, rows } = sweeps.get(id);
  const points = sweepPoints(axes);
  const startedMs = performance.now();
  let index = rows.length;
  for (; index < points.length && performance.now() - startedMs < BATCH_MS; index++) {
    const part = partOf(context, index / points.length, (index + 1) / points.length);
    sweeps.addRow(id, await sweepRow(engine, designAt(scenario, axes, points[index]), index, part));
  }
  return index;
}
