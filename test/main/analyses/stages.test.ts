import { expect, test } from 'vitest';
import { analyse } from '../../../main/workbench/analyses';
import { compute } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const engine = testEngine();

test('stages follow the order that the user set, and skip what is off', async () => {
  const shells = [
    walker({ name: 'A' }),
    walker({ enabled: false }),
    walker({ name: 'C', altitudeKm: 900, satellites: 12 }),
  ];
  const { stages } = await analyse(engine, {
    name: 'stages',
    scenario: scenarioOf(shells, {}, { analysis: { stageOrder: [3, 9] } }),
  });
  expect(stages.map(({ name, coverage }) => [name, coverage.satellites])).toEqual([
    ['C', 12],
    ['+ A', 36],
  ]);
  expect(stages[0].coverage.overall).toEqual((await compute(scenarioOf([shells[2]]))).overall);
});
