import { expect, test } from 'vitest';
import { describeSpare } from '../../../app/coverage/margin';

test('a margin under a metre is not printed as zero kilometres', () => {
  expect([0.0004, 0.0123, 31.27].map((km) => describeSpare(km))).toEqual([
    'though with no margin to spare',
    'even with footprints 0.012 km smaller in radius',
    'even with footprints 31.2 km smaller in radius',
  ]);
});
