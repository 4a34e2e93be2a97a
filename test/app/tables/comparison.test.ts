import { expect, test } from 'vitest';
import { comparisonTable } from '../../../app/tables/comparison';
import { inputDifferenceTable } from '../../../app/tables/inputs';
import { chain } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

test('a comparison marks the best values, the differences and the changed inputs', () => {
  const compared = (satellites, continuousAreaPct) => ({
    name: 'x',
    shells: [{ enabled: true, satellites }],
    coverage: { satellites, overall: { continuousAreaPct, minFold: 0 } },
  });
  const [baseline, other] = comparisonTable({
    scenarios: [compared(30, 98), compared(20, 92.5)],
  }).rows.map(({ marks }) => marks);
  expect([
    baseline.continuousAreaPct.tone,
    baseline.satellites.tone,
    baseline.minFold.tone,
  ]).toEqual(['best', undefined, undefined]);
  expect([other.satellites, other.continuousAreaPct.note]).toEqual([{ note: '−10' }, '−5.50']);
  const { rows } = inputDifferenceTable(
    [scenarioOf([chain()]), scenarioOf([chain({ inclinationDeg: 50 })])],
    true,
  );
  expect(rows.map(({ cells }) => Object.values(cells))).toEqual([
    ['Shell 1 · Inclination (°)', '53', '50'],
  ]);
});
