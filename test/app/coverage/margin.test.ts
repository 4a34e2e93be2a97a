import { expect, test } from 'vitest';
import { describeMargin } from '../../../app/coverage/margin';

test('a margin under a metre is not printed as zero kilometres', () => {
  const sizeOf = (marginKm: number) =>
    /margin is (.*), and/.exec(
      describeMargin(
        { holds: true, marginKm, worst: { latDeg: 0, lonDeg: 0 } },
        { requiredFold: 1, earth: 'sphere' },
      ),
    )[1];
  expect([0.0004, 0.0123, 31.27].map(sizeOf)).toEqual(['under 1 m', '0.012 km', '31.2 km']);
});
