import { expect, test } from 'vitest';
import { analyse } from '../../../main/workbench/analyses';
import { expectWithin } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const engine = testEngine();

test('under a ring on the equator, passes and hand-overs come at the rate of the satellites', async () => {
  const ring = (satellites) =>
    walker({ inclinationDeg: 0, altitudeKm: 8062, satellites, planes: 1, phasing: 0 });
  const extras = {
    sites: [{ name: 'Quito', latDeg: 0, lonDeg: -78.5 }],
    analysis: { siteHours: 240, siteStepS: 30 },
  };
  const serviceOf = async (shell) =>
    (await analyse(engine, { name: 'sites', scenario: scenarioOf([shell], {}, extras) })).sites[0];
  // At this height, five orbits a day pass over the turning ground four times.
  const [four, one] = [await serviceOf(ring(4)), await serviceOf(ring(1))];
  expectWithin(four.passesPerHour, 16 / 24, 0.01);
  expectWithin(four.handOversPerHour, 16 / 24, 0.01);
  expect([four.availabilityPct, four.gaps, one.handOversPerHour]).toEqual([100, [], 0]);
  expectWithin(one.gapsPerHour, 4 / 24, 0.01);
  expectWithin(one.maxGapS, 21_600 * (1 - one.availabilityPct / 100), 120);
});
