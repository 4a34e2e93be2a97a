import { expect, test } from 'vitest';
import { blocksOf } from '../../../app/analyses/registry';
import { answerOf } from '../../../app/blocks';
import { analyse } from '../../../main/workbench/analyses';
import { testEngine } from '../../support/engine';
import { chain, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const engine = testEngine();

test('over a year a chain repeats itself, and its Walker rival wanders', async () => {
  const sparse = chain({
    revolutions: 14,
    days: 1,
    satellites: 9,
    altitudeKm: undefined,
    beam: { minElevationDeg: 10 },
  });
  const drifting = walker({ satellites: 1, planes: 1, phasing: 0 });
  const swings = [];
  for (const shell of [sparse, drifting]) {
    const year = await analyse(engine, {
      name: 'year',
      scenario: scenarioOf([shell], {}, { analysis: { sampledDays: 5 } }),
    });
    expect(year.designs[0].days.map(({ day }) => day)).toEqual([0, 91, 183, 274, 365]);
    expect(answerOf(blocksOf(year)).text.includes('Walker rival')).toBe(shell === sparse);
    swings.push(year.designs[0].meanFoldSwing / year.designs[0].days[0].meanFold);
  }
  expect(swings[0]).toBeLessThan(swings[1] / 3);
});
