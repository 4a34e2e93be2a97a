import { formatMoney, formatShort, listOf } from '../basics/format';
import {
  isExample,
  moneyUnitOf,
  MONEY_KEYS,
  PRICE_FIELDS,
  PRICE_KEYS,
  type PriceKey,
  type Prices,
} from '../deployment/prices';
import { prose, type Column, type Mark, type Table } from './table';

export function moneyColumn(key: string, label: string, prices?: Prices, help?: string): Column {
  return { key, label, unit: moneyUnitOf(prices), format: 'money', help };
}

export const describeMoney = (millions: number, prices?: Prices): string =>
  `${formatMoney(millions)}\u00a0${moneyUnitOf(prices).replace(' ', '\u00a0')}`;

export function describePrice(key: PriceKey, value: number, prices: Prices): string {
  return MONEY_KEYS.includes(key)
    ? describeMoney(value, prices)
    : `${formatShort(value, 1)}\u00a0${PRICE_FIELDS[key].unit}`;
}

const NOUNS: Record<PriceKey, string> = {
  firstSatellite: 'satellites',
  learningPct: 'the learning curve',
  launch: 'launches',
  development: 'development',
  gateway: 'gateways',
  yearly: 'operations',
  missionYears: 'the mission’s length',
  satelliteLifeYears: 'satellite life',
  discountPct: 'the discount rate',
};
export const nounsOf = (keys: PriceKey[], conjunction = 'and'): string =>
  listOf(
    keys.map((key) => NOUNS[key]),
    conjunction,
  );

/** Which values a cost rests on that are not the user's own. Empty if there are none. */
export function describeBorrowed(...all: Prices[]): string {
  const examples = PRICE_KEYS.filter((key) => all.some((prices) => isExample(prices, key)));
  const leftOut = PRICE_KEYS.filter((key) => all.some((prices) => prices[key] === undefined));
  return prose(
    examples.length > 0 &&
      (examples.length === PRICE_KEYS.length
        ? 'All prices are example values, not quotations.'
        : `Example values are used for ${nounsOf(examples)}.`),
    leftOut.length > 0 && `Not given, and so not counted: ${nounsOf(leftOut)}.`,
  );
}

export function sourceOfPrice(prices: Prices, key: PriceKey): 'given' | 'example' | 'left out' {
  if (prices[key] === undefined) return 'left out';
  return isExample(prices, key) ? 'example' : 'given';
}

export const priceUnitOf = (key: PriceKey, prices: Prices): string =>
  MONEY_KEYS.includes(key) ? moneyUnitOf(prices) : PRICE_FIELDS[key].unit;

/** A row for each price, and a column for each set of prices. */
export function priceTable(sets: { label: string; prices: Prices }[]): Table {
  const each = <Value>(valueOf: (prices: Prices) => Value): Record<string, Value> =>
    Object.fromEntries(sets.map(({ prices }, at) => [`value${at + 1}`, valueOf(prices)]));
  return {
    title: 'Prices',
    columns: [
      { key: 'price', label: 'Price' },
      { key: 'unit', label: 'Unit' },
      ...sets.map(({ label }, at): Column => ({ key: `value${at + 1}`, label, format: 'short' })),
    ],
    rows: PRICE_KEYS.map((key) => ({
      cells: {
        price: PRICE_FIELDS[key].label,
        unit: priceUnitOf(key, sets[0].prices),
        ...each((prices) => prices[key] ?? 'left out'),
      },
      marks: each((prices): Mark => (isExample(prices, key) ? { note: 'example' } : {})),
    })),
  };
}
