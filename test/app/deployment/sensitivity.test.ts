import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../app/basics/maths';
import { costOf } from '../../../app/deployment/cost';
import { PRICE_FIELDS } from '../../../app/deployment/prices';
import { breakEvens, MOVED_KEYS } from '../../../app/deployment/sensitivity';

const basisOf = (launches, each, gateways = 0) => ({
  launches: range(launches).map((at) => ({ day: 200 * at, satellites: each, stage: 0 })),
  gateways,
});

test('two designs break even where their straight lines cross', () => {
  const prices = { firstSatellite: 1, launch: 10 };
  // 60 satellites on 6 launches cost 120, and 100 on 4 cost 140.
  const designs = [basisOf(6, 10, 5), basisOf(4, 25)].map((basis) => ({ basis, prices }));
  const found = Object.fromEntries(breakEvens(designs, 0).map(({ key, to }) => [key, to]));
  expect(found).toMatchObject({
    firstSatellite: expect.closeTo(0.5, 6),
    launch: expect.closeTo(20, 6),
    gateway: expect.closeTo(4, 6),
  });
  expect(found).not.toHaveProperty('development');
});

test('the winner changes just past each break-even, and at no price before it', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const prices = {
    ...{ firstSatellite: 5, learningPct: 85, launch: 40, gateway: 3, development: 50, yearly: 5 },
    ...{ missionYears: 8, satelliteLifeYears: 5, discountPct: 8 },
  };
  const anyBasis = fc.tuple(whole(1, 9), whole(1, 60), whole(0, 20)).map((own) => basisOf(...own));
  fc.assert(
    fc.property(fc.array(anyBasis, { minLength: 2, maxLength: 4 }), (bases) => {
      const costsAt = (change) =>
        bases.map((basis) => costOf(basis, { ...prices, ...change }).presentValue);
      const winner = costsAt({}).indexOf(Math.min(...costsAt({})));
      const loses = (key, value) => {
        const costs = costsAt({ [key]: value });
        return Math.min(...costs) < costs[winner] - 1e-7;
      };
      const found = breakEvens(
        bases.map((basis) => ({ basis, prices })),
        winner,
      );
      for (const key of MOVED_KEYS) {
        const { min, max } = PRICE_FIELDS[key];
        for (const end of [min, key === 'discountPct' ? 30 : Math.min(max, 100 * prices[key])]) {
          const from = prices[key];
          const own = found.find((one) => one.key === key && one.to > from === end > from);
          const last = own?.to ?? end;
          expect(range(20).some((at) => loses(key, from + ((last - from) * at) / 20))).toBe(false);
          if (own) expect(loses(key, last + Math.sign(end - from) * 1e-3)).toBe(true);
        }
      }
    }),
    { numRuns: 25 },
  );
});
