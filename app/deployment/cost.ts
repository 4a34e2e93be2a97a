import { DAYS_PER_YEAR, getOrAdd, range, sum } from '../basics/maths';
import { isPriced, priceOf, type PriceKey, type Prices } from './prices';

/** All of a design that its cost depends on. A change of price leaves it as it is. */
export interface CostBasis {
  /** Days count from the first launch, and stages from 0. Spares count as satellites. */
  launches: Record<'day' | 'satellites' | 'stage', number>[];
  gateways: number;
}

export interface Costing {
  basis: CostBasis;
  prices?: Prices;
}

export const CAUSES = {
  development: 'Development',
  satellites: 'Satellites',
  launches: 'Launches',
  gateways: 'Gateways',
  operations: 'Operations',
} as const;
export type Cause = keyof typeof CAUSES;
export const CAUSE_NAMES = Object.keys(CAUSES) as Cause[];

export type Lifted = Record<'satellites' | 'launches', number>;
export type CostYear = Record<'year' | Cause | 'total' | 'presentValue', number>;

export interface Cost extends Record<'total' | 'presentValue', number> {
  years: CostYear[];
}

/** Beyond this, only a year with a payment has a row. */
const MOST_LISTED_YEARS = 200;
/** Less than this of a year is rounding. */
const SLIVER = 1e-9;

/** What the first so many satellites cost in all. */
export function satellitesCost(prices: Prices, count: number): number {
  const exponent = 1 + Math.log2(priceOf(prices, 'learningPct') / 100);
  return count ? priceOf(prices, 'firstSatellite') * count ** exponent : 0;
}

/** Visits the time of each launch in years, and of each repeat of it that replaces its satellites. */
function forEachLaunch(
  { launches }: CostBasis,
  prices: Prices,
  visit: (atYears: number, satellites: number, isReplacement: boolean) => void,
): void {
  const lifeYears = priceOf(prices, 'satelliteLifeYears');
  const endYears = priceOf(prices, 'missionYears') - SLIVER;
  for (const { day, satellites } of launches) {
    const firstYears = day / DAYS_PER_YEAR;
    visit(firstYears, satellites, false);
    for (let lives = 1; firstYears + lives * lifeYears < endYears; lives++)
      visit(firstYears + lives * lifeYears, satellites, true);
  }
}

export function replacementsOf(basis: CostBasis, prices: Prices): Lifted {
  const lifted = { satellites: 0, launches: 0 };
  forEachLaunch(basis, prices, (_, satellites, isReplacement) => {
    if (!isReplacement) return;
    lifted.satellites += satellites;
    lifted.launches++;
  });
  return lifted;
}

export const discounted = (prices: Prices, amount: number, year: number): number =>
  amount / (1 + priceOf(prices, 'discountPct') / 100) ** year;

/** A satellite is paid for in the year of its launch. Year 0 starts at the first launch. */
export function costOf(basis: CostBasis, prices: Prices): Cost {
  const price = (key: PriceKey): number => priceOf(prices, key);
  const byYear = new Map<number, Lifted>();
  forEachLaunch(basis, prices, (atYears, satellites) => {
    const own = getOrAdd(byYear, Math.floor(atYears + SLIVER), () => ({
      satellites: 0,
      launches: 0,
    }));
    own.satellites += satellites;
    own.launches++;
  });
  const lastYear = [...byYear.keys()].reduce(
    (a, b) => Math.max(a, b),
    Math.max(0, Math.ceil(price('missionYears')) - 1),
  );
  const listed = new Set([...range(Math.min(lastYear, MOST_LISTED_YEARS) + 1), ...byYear.keys()]);
  let built = 0;
  const years = [...listed]
    .sort((a, b) => a - b)
    .map((year): CostYear => {
      const { satellites = 0, launches = 0 } = byYear.get(year) ?? {};
      const before = satellitesCost(prices, built);
      built += satellites;
      const paid: Record<Cause, number> = {
        development: year ? 0 : price('development'),
        satellites: satellitesCost(prices, built) - before,
        launches: launches * price('launch'),
        gateways: year ? 0 : basis.gateways * price('gateway'),
        operations: Math.max(0, Math.min(1, price('missionYears') - year)) * price('yearly'),
      };
      const total = sum(Object.values(paid));
      return { year, ...paid, total, presentValue: discounted(prices, total, year) };
    });
  return {
    years,
    total: sum(years.map(({ total }) => total)),
    presentValue: sum(years.map(({ presentValue }) => presentValue)),
  };
}

/** Undefined where there are no prices. */
export function presentValueOf({ basis, prices }: Costing): number | undefined {
  return isPriced(prices) ? costOf(basis, prices).presentValue : undefined;
}

/** What each stage lifts, and costs before discounting. The first also pays for development and the gateways. */
export function stageCosts(basis: CostBasis, prices: Prices): (Lifted & { cost: number })[] {
  const once = priceOf(prices, 'development') + basis.gateways * priceOf(prices, 'gateway');
  const stages = basis.launches.reduce((most, { stage }) => Math.max(most, stage + 1), 0);
  let built = 0;
  return range(stages).map((at) => {
    const own = basis.launches.filter(({ stage }) => stage === at);
    const [satellites, before] = [sum(own.map((one) => one.satellites)), built];
    built += satellites;
    const building = satellitesCost(prices, built) - satellitesCost(prices, before);
    return {
      satellites,
      launches: own.length,
      cost: building + own.length * priceOf(prices, 'launch') + (at ? 0 : once),
    };
  });
}
