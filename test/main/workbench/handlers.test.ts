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

test('new scenarios, copies and finds get names of their own', async () => {
  const scenario = design('Mine', [walker()]);
  const other = design('Mine', [walker({ phasing: 2 })]);
  const first = await call('library.create', { scenario, isNameFree: true });
  const made = [
    await call('library.create', { scenario, isNameFree: true }),
    await call('library.duplicate', first),
    await call('library.duplicate', first),
    await call('library.findOrCreate', { scenario: other }),
    await call('library.findOrCreate', { scenario: other }),
    await call('library.create', { scenario }),
  ];
  expect(made.map((stored) => stored.scenario.name)).toEqual([
    'Mine (2)',
    'Mine copy',
    'Mine copy (2)',
    'Mine (3)',
    'Mine (3)',
    'Mine',
  ]);
});
