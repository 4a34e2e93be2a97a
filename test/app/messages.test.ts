import { expect, test } from 'vitest';
import { inPlainWords } from '../../app/analyses/plainPaths';
import { inputError } from '../../app/basics/errors';
import { steadyStateProblems } from '../../main/numerics/coverage/steady-state/refusals';
import { chain } from '../support/scenarioFiles';
import { scenarioOf } from '../support/scenarios';
import { testCalls } from '../support/workbench';

const call = testCalls();

test('a refusal carries its code and parameters, and its cause is given without the advice', async () => {
  const drifting = scenarioOf([chain({ altitudeKm: 360 })], { mode: 'long-run' });
  const [problem] = steadyStateProblems(drifting.shells);
  expect(problem).toMatchObject({
    path: ['shells', 0, 'altitudeKm'],
    code: 'track-drifts',
    params: ['Chain 1', { offKm: expect.closeTo(14.45, 2) }],
  });
  const cause = '“Chain 1” is 14.45 km off its repeat altitude of 345.55 km, so its track drifts.';
  expect(problem.message).toMatch(new RegExp(`^${cause} .*use time-stepped mode\\.$`));
  expect(await call('coverage.prove', { scenario: drifting })).toEqual({ reason: cause });
  const request = {
    scenarios: [drifting, drifting],
    settings: drifting.coverage,
    metric: 'minFold',
  };
  expect((await call('compare.run', request)).windowReason).toBe(`In Test, ${cause}`);
});

test('a name that reads like advice or like a key stays as it was typed', async () => {
  const name = 'altitudeKm: A. Use time-stepped mode.';
  const scenario = scenarioOf([chain({ name, altitudeKm: 360 })], { mode: 'long-run' });
  expect((await call('coverage.prove', { scenario })).reason).toContain(
    `“${name}” is 14.45 km off`,
  );
  expect(inPlainWords(inputError(steadyStateProblems(scenario.shells)), scenario)).toContain(
    `${name} › Mean altitude: “${name}” is`,
  );
});
