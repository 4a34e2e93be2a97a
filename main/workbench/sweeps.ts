import { throwIfAny, toFailure } from '../../app/basics/errors';
import { meritsOf } from '../../app/requirements/judged';
import { askedMissions } from '../../app/requirements/missions';
import type { Scenario } from '../../app/scenario/schema';
import {
  axisProblems,
  designAt,
  furtherFigures,
  sweepPoints,
  withValidValues,
  type Axis,
  type Sweep,
  type SweepRow,
} from '../../app/search/sweep';
import type { SweepRepository } from '../../db/sweepRepository';
import { checkScenario } from '../numerics/checkScenario';
import { activeShells } from '../numerics/shells/models';
import type { Engine } from './engine';
import { judgeRequirements, measure, radioOf } from './merits';
import { missionFigures } from './missions';
import { samplingWarningsOf } from './scenarios';

/** Rows are computed for about this long before the page gets them. */
const BATCH_MS = 700;

export function checkAxes(scenario: Scenario, axes: Axis[]): Axis[] {
  throwIfAny(axisProblems(scenario, axes));
  return withValidValues(scenario, axes);
}

/** One design's figures. A design that cannot be propagated, or that steady-state mode refuses, gets its reason instead. */
async function sweepRow(engine: Engine, design: Scenario, index: number): Promise<SweepRow> {
  try {
    const scenario = checkScenario(design);
    const coverage = await engine.coverage(scenario);
    const radio = await radioOf(engine.quiet(), scenario);
    const missions = await missionFigures(
      engine.quiet(),
      scenario,
      askedMissions(scenario, furtherFigures(scenario)),
    );
    const verdicts = await judgeRequirements(engine.quiet(), scenario);
    const result = verdicts.every(({ passes }) => passes) ? 'pass' : 'fail';
    const figures = meritsOf(
      { shells: activeShells(scenario), coverage, radio, ...missions },
      verdicts,
    );
    for (const name of furtherFigures(scenario))
      figures[name] ??= (await measure(engine.quiet(), scenario, name))!;
    return {
      index,
      ...figures,
      result: verdicts.length ? result : undefined,
      warning: samplingWarningsOf(scenario).join(' ') || undefined,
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
): Promise<number> {
  const { scenario, axes, rows } = sweeps.get(id);
  const points = sweepPoints(axes);
  const startedMs = performance.now();
  let index = rows.length;
  for (; index < points.length && performance.now() - startedMs < BATCH_MS; index++) {
    const part = engine.part(index / points.length, (index + 1) / points.length);
    sweeps.addRow(id, await sweepRow(part, designAt(scenario, axes, points[index]), index));
  }
  return index;
}

/** The rows of one of so many shards, each counted from 1. */
export function sweepShard(
  engine: Engine,
  { scenario, axes }: Pick<Sweep, 'scenario' | 'axes'>,
  [shard, shards]: number[],
): Promise<SweepRow[]> {
  const points = sweepPoints(axes);
  const own = [...points.keys()].filter((index) => index % shards === shard - 1);
  return engine.inTurn(own, (index, part) =>
    sweepRow(part, designAt(scenario, axes, points[index]), index),
  );
}
