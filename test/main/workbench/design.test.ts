import { expect, test } from 'vitest';
import { chain } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import { testCalls } from '../../support/workbench';

const call = testCalls();

const BAND = {
  mode: 'long-run',
  gridDeg: 4,
  region: { southDeg: 20, northDeg: 44, westDeg: -180, eastDeg: 180 },
};
const design = (name, shells, rest) => scenarioOf(shells, BAND, { name, ...rest });

test.each([
  [{ altitudeKm: 600 }, '44/3'],
  [{ altitudeKm: 705, inclinationDeg: undefined, sunSynchronous: true }, '102/7'],
  [{ altitudeKm: 20_180, inclinationDeg: 55 }, '2/1'],
])('a chain typed at %j is offered cycles that repeat, such as %s', async (change, cycle) => {
  const {
    cycles: [offered],
  } = await call('design.check', { scenario: design('A', [chain(change)]) });
  expect(offered.map(({ revolutions, days }) => `${revolutions}/${days}`)).toContain(cycle);
  const misses = offered.map(({ altitudeKm }) => Math.abs(altitudeKm - change.altitudeKm));
  expect(misses).toEqual(misses.toSorted((a, b) => b - a));
  for (const own of offered) {
    const { shells, cycles } = await call('design.check', {
      scenario: design('A', [chain({ ...change, ...own })]),
    });
    expect([Math.abs(shells[0].trackDriftDegPerDay) < 1e-6, cycles]).toEqual([true, [[]]]);
  }
});
