import { expect, test } from 'vitest';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import { testCalls } from '../../support/workbench';

const call = testCalls();

const BAND = {
  mode: 'long-run',
  gridDeg: 4,
  region: { southDeg: 20, northDeg: 44, westDeg: -180, eastDeg: 180 },
};
const design = (name, shells, rest) => scenarioOf(shells, BAND, { name, ...rest });

test('an equatorial orbit flies 1.5·J2·R²/a below its mean altitude', async () => {
  const scenario = design('Ring', [walker({ inclinationDeg: 0.5, altitudeKm: 1200 })]);
  const [{ dipKm }] = (await call('analysis.run', { scenario, name: 'flight' })).shells;
  expect(dipKm).toBeCloseTo((1.5 * 1.08263e-3 * 6378.137 ** 2) / 7578.137, 0);
});
