import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { costOf, satellitesCost, stageCosts } from '../../../app/deployment/cost';
import { real } from '../../support/scenarios';

test('at 85 %, 720 satellites cost 153.95 times the first', () => {
  expect(satellitesCost({ firstSatellite: 1, learningPct: 85 }, 720)).toBeCloseTo(153.95, 2);
  expect(satellitesCost({ firstSatellite: 2 }, 720)).toBe(1440);
});

test('a small mission, added up by hand', () => {
  const launches = [0, 400].map((day, stage) => ({ day, satellites: 10, stage }));
  const { years, total, presentValue } = costOf(
    { launches, gateways: 3 },
    {
      ...{ firstSatellite: 1, launch: 50, development: 100, gateway: 2, yearly: 8 },
      ...{ missionYears: 3.5, satelliteLifeYears: 2.5, discountPct: 10 },
    },
  );
  // The first launch is repeated at 2.5 years. The second would be at 3.6, after the end.
  expect(years.map((year) => year.total)).toEqual([174, 68, 68, 4]);
  expect(total).toBe(314);
  expect(presentValue).toBeCloseTo(174 + 68 / 1.1 + 68 / 1.21 + 4 / 1.331, 9);
});

test('a life that ends with the mission needs no replacement', () => {
  const basis = { launches: [{ day: 0, satellites: 1, stage: 0 }], gateways: 0 };
  const launchesIn = (missionYears, satelliteLifeYears) =>
    costOf(basis, { launch: 1, missionYears, satelliteLifeYears }).total;
  expect([launchesIn(10, 5), launchesIn(10.1, 5), launchesIn(2.1, 0.7), launchesIn(0, 5)]).toEqual([
    2, 3, 3, 1,
  ]);
});

/** Year by year and satellite by satellite. */
function plainYears({ launches, gateways }, prices) {
  const { firstSatellite = 0, learningPct = 100, launch = 0, development = 0 } = prices;
  const { gateway = 0, yearly = 0, missionYears = 0, satelliteLifeYears = Infinity } = prices;
  const exponent = Math.log((2 * learningPct) / 100) / Math.log(2);
  let waiting = launches.map(({ day, satellites }) => ({ at: day / 365.25, satellites }));
  const years = [];
  for (let year = 0, built = 0; waiting.length || year < missionYears; year++) {
    let paid = year ? 0 : development + gateways * gateway;
    paid += yearly * Math.max(0, Math.min(year + 1, missionYears) - year);
    for (let next; (next = waiting.find(({ at }) => at < year + 1));) {
      waiting = waiting.filter((other) => other !== next);
      paid += launch;
      for (let one = 0; one < next.satellites; one++, built++)
        paid += firstSatellite * ((built + 1) ** exponent - (built && built ** exponent));
      const wornOutAt = next.at + satelliteLifeYears;
      if (wornOutAt < missionYears) waiting.push({ ...next, at: wornOutAt });
    }
    years.push(paid);
  }
  return years;
}

const whole = (min, max) => fc.integer({ min, max });
const anyBasis = fc.record({
  launches: fc.array(
    fc.record({ day: whole(0, 3000), satellites: whole(1, 60), stage: whole(0, 2) }),
    { minLength: 1, maxLength: 8 },
  ),
  gateways: whole(0, 9),
});
const anyPrices = fc.record(
  {
    ...Object.fromEntries(
      ['firstSatellite', 'launch', 'development', 'gateway', 'yearly'].map((key) => [
        key,
        real(0, 100),
      ]),
    ),
    learningPct: real(50, 100),
    missionYears: whole(0, 60).map((quarters) => quarters / 4),
    satelliteLifeYears: whole(1, 40).map((quarters) => quarters / 4),
    discountPct: real(0, 20),
  },
  { requiredKeys: [] },
);

test('every year and the present value equal a plain year-by-year sum', () => {
  fc.assert(
    fc.property(anyBasis, anyPrices, (basis, prices) => {
      const [{ years, presentValue }, plain] = [costOf(basis, prices), plainYears(basis, prices)];
      expect(years.map(({ total }) => total)).toEqual(plain.map((paid) => expect.closeTo(paid, 6)));
      const rate = 1 + (prices.discountPct ?? 0) / 100;
      expect(presentValue).toBeCloseTo(
        plain.reduceRight((later, paid) => paid + later / rate, 0),
        6,
      );
    }),
    { numRuns: 200 },
  );
});

test('with no replacements or operations, the stages add up to the total', () => {
  fc.assert(
    fc.property(anyBasis, anyPrices, (basis, given) => {
      const prices = { ...given, missionYears: 0 };
      const costs = stageCosts(basis, prices).map(({ cost }) => cost);
      expect(costs.reduce((a, b) => a + b)).toBeCloseTo(costOf(basis, prices).total, 6);
    }),
  );
});
