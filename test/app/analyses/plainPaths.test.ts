import { expect, test } from 'vitest';
import { inPlainWords } from '../../../app/analyses/plainPaths';
import { inputError } from '../../../app/basics/errors';
import { chain, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

test.each([
  [['shells', 0, 'planes'], 'Core › Planes P'],
  [['shells', 1, 'beam', 'minElevationDeg'], 'Chain 2 › Beam › Min. elevation'],
  [['scenario', 'coverage', 'region', 'northDeg'], 'Coverage settings › North'],
  [['coverage', 'target', 'countries', 0], 'Service area › Country 1'],
  [['requirements', 2, 'timePct'], 'Requirement 3 › Time'],
  [['analysis', 'parkingKm'], 'Parking altitude'],
])('the page names %j as its form does', (path, words) => {
  const error = inputError([
    { path, message: 'needs nadirAngleDeg.', inForm: 'needs “Nadir angle”.' },
  ]);
  expect(inPlainWords(error, scenarioOf([walker({ name: 'Core' }), chain()]))).toBe(
    `${words}: needs “Nadir angle”.`,
  );
});
