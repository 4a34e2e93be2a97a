import { expect } from 'vitest';
import { CoverageJobs } from '../../main/jobs/coverageJob';
import { TASKS } from '../../main/jobs/tasks';
import { NO_TICK } from '../../main/numerics/tick';

/** Runs tasks on this thread, cut up as for `threads`. */
export const inlineRunner = (threads = 1, onTask = () => {}) => ({
  threads,
  run: async (name, input) => (onTask(input), TASKS[name](input, NO_TICK)),
  async each(name, inputs, _context, accept) {
    for (const [index, input] of inputs.entries()) {
      onTask(input);
      accept(await TASKS[name](input, NO_TICK), index);
    }
  },
});

export const compute = (scenario, threads = 1) =>
  new CoverageJobs(inlineRunner(threads)).compute(scenario);

export function expectWithin(actual, expected, tolerance) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}
