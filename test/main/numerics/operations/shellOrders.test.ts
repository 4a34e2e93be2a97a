import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { analysisSettingsOf } from '../../../../app/analyses/registry';
import { range, sum } from '../../../../app/basics/maths';
import { Deployer } from '../../../../main/numerics/operations/deployer';
import {
  bestBySets,
  permutationsOf,
  tryOrders,
} from '../../../../main/numerics/operations/shellOrders';
import { walker } from '../../../support/scenarioFiles';
import { real, scenarioOf } from '../../../support/scenarios';

test('the search over 2ⁿ sets finds what trying all n! orders does', () => {
  const anySteps = fc.array(
    fc.array(fc.record({ gain: real(0, 1), gainDays: real(0, 300) }), {
      minLength: 6,
      maxLength: 6,
    }),
    { minLength: 64, maxLength: 64 },
  );
  fc.assert(
    fc.property(
      fc.array(real(1, 300), { minLength: 2, maxLength: 6 }),
      anySteps,
      (spansDays, steps) => {
        const latenessOf = (order) =>
          sum(
            order.map((place, at) => {
              const before = order.slice(0, at);
              const { gain, gainDays } = steps[sum(before.map((own) => 2 ** own))][place];
              return gain * sum(before.map((own) => spansDays[own])) + gainDays;
            }),
          );
        expect(
          latenessOf(bestBySets(steps.slice(0, 2 ** spansDays.length), spansDays)),
        ).toBeCloseTo(Math.min(...permutationsOf(range(spansDays.length)).map(latenessOf)), 6);
      },
    ),
    { numRuns: 40 },
  );
});

test.each([
  [12, 30, 1],
  [60, 14, 1],
  [6, 60, 2],
  [24, 5, 3],
])(
  'with six shells, the orders that are tried include the best of all 720: %i a launch, every %i days, fold %i',
  (perLaunch, launchEveryDays, requiredFold) => {
    const shells = [
      [96, 8, 400, 80],
      [24, 3, 1500, 30],
      [48, 6, 700, 55],
      [12, 2, 3000, 60],
      [60, 5, 1100, 40],
      [36, 4, 500, 10],
    ].map(([satellites, planes, altitudeKm, inclinationDeg]) =>
      walker({ satellites, planes, altitudeKm, inclinationDeg }),
    );
    const request = {
      design: scenarioOf(shells, { durationS: 6000, stepS: 200, requiredFold }),
      settings: analysisSettingsOf({ analysis: { perLaunch, launchEveryDays, thrustMn: 500 } }),
    };
    const tried = tryOrders(request, () => {});
    const [deployer, [endDay]] = [new Deployer(request, () => {}), tried[0].curve.at(-1)];
    const all = permutationsOf(range(6)).map(
      (order) => deployer.availability(deployer.arrivalsIn(order), endDay).meanPct,
    );
    expect(tried.length).toBeLessThan(180);
    expect(Math.max(...tried.map(({ meanPct }) => meanPct))).toBeCloseTo(Math.max(...all), 6);
    expect(Math.max(...all) - tried[0].meanPct).toBeGreaterThan(1);
  },
);
