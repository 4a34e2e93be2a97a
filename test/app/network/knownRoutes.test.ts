import { expect, test } from 'vitest';
import { proposedRoutes } from '../../../app/network/knownRoutes';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

test('a country with no well-known route gets routes between its own cities', () => {
  const region = { southDeg: -5, northDeg: 6, westDeg: 33, eastDeg: 42 };
  const routes = proposedRoutes(
    scenarioOf([walker()], { gridDeg: 1, region, target: { countries: ['Kenya'] } }),
  );
  expect(routes.map((ends) => ends.map(({ name }) => name).join('–'))).toEqual([
    'Nairobi–Mombasa',
    'Nairobi–Nakuru',
    'Nairobi–Eldoret',
    // Kisumu is larger, but 91 km from Eldoret.
    'Nairobi–Malindi',
  ]);
});
