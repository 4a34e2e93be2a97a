import { expect, test } from 'vitest';
import { withFollowingName } from '../../app/scenario/foundName';
import { chain, walker } from '../support/scenarioFiles';
import { scenarioOf } from '../support/scenarios';

const FOUND = 'Kenya: Walker delta, 24 satellites at 550 km';
const shell = walker({ satellites: 24, planes: 2, phasing: 1, altitudeKm: 550 });
const nameAfter = (name, ...edits) =>
  edits.reduce(
    (before, shells) => withFollowingName(before, { ...before, shells: scenarioOf(shells).shells }),
    scenarioOf([shell], {}, { name }),
  ).name;

test('the name that a search gave follows the size and the altitude, and no other name changes', () => {
  const more = [shell, chain({ satellites: 1000 })];
  expect(nameAfter(FOUND, [{ ...shell, inclinationDeg: 10 }])).toBe(FOUND);
  expect(nameAfter(FOUND, [{ ...shell, altitudeKm: 600 }])).toBe(
    'Kenya: edited, 24 satellites in 1 shell',
  );
  expect(nameAfter(FOUND, [{ ...shell, satellites: 48 }], more)).toBe(
    'Kenya: edited, 1,024 satellites in 2 shells',
  );
  expect(nameAfter('My 24 satellites at 550 km', more)).toBe('My 24 satellites at 550 km');
});
