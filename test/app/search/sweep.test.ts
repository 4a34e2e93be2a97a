import { expect, test } from 'vitest';
import { PRESETS } from '../../../app/presets/presets';
import { designAt, parametersOf } from '../../../app/search/sweep';
import { checkScenario } from '../../../main/numerics/checkScenario';
const presetOf = (id) => PRESETS.find((preset) => preset.id === id).scenario;

test('a sweep of the node or the inclination replaces the other ways of giving them', () => {
  const swept = (parameter, value) =>
    checkScenario(designAt(presetOf('imaging'), [{ shell: 1, parameter }], [value])).shells[0];
  expect(swept('raanDeg', 20)).toMatchObject({
    raanDeg: 20,
    nodeLocalTimeH: undefined,
    sunSynchronous: true,
  });
  expect(swept('inclinationDeg', 80)).toMatchObject({
    inclinationDeg: 80,
    sunSynchronous: undefined,
  });
  expect(parametersOf(presetOf('lee-18').shells[0])).not.toContain('satellites');
});
