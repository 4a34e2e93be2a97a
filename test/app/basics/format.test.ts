import { expect, test } from 'vitest';
import { formatNumber, formatPercent } from '../../../app/basics/format';
import * as fc from 'fast-check';

test('a percentage never passes for 0 or 100', async () => {
  expect([99.96, 99.986, 99.99996, 100, 98.92, 0.004, 0].map((pct) => formatPercent(pct))).toEqual([
    '99.960',
    '99.986',
    '99.99996',
    '100',
    '98.92',
    '0.004',
    '0',
  ]);
  await fc.assert(
    fc.property(
      fc.double({ min: 0, max: 100, minExcluded: true, maxExcluded: true, noNaN: true }),
      (pct) => ![0, 100].includes(Number(formatPercent(pct))),
    ),
  );
  expect([formatNumber(-0.0001, 2), formatNumber(-1234.5, 1)]).toEqual(['0.00', '−1,234.5']);
});
