import { z } from 'zod';
import type { NumberField } from '../basics/fields';
import { choiceOf, numberIn, objectOf, textOf } from '../basics/validation';

const MONEY = { unit: 'M', min: 0, max: 1e9 };

/** Money is in millions of the scenario's currency. */
export const PRICE_FIELDS = {
  firstSatellite: {
    ...MONEY,
    label: 'First satellite',
    step: 0.1,
    help: 'The price of the first satellite built, in millions.',
  },
  learningPct: {
    label: 'Learning curve',
    unit: '%',
    min: 50,
    max: 100,
    help: 'Each time the number of satellites built doubles, their mean price falls to this percentage.',
  },
  launch: { ...MONEY, label: 'Each launch', help: 'The price of one launch, in millions.' },
  development: {
    ...MONEY,
    label: 'Development',
    help: 'Paid once, in the year of the first launch, in millions.',
  },
  gateway: {
    ...MONEY,
    label: 'Each gateway',
    step: 0.1,
    help: 'The price of one gateway, in millions.',
  },
  yearly: {
    ...MONEY,
    label: 'Yearly operations',
    help: 'The cost of operations for each year of the mission, in millions.',
  },
  missionYears: {
    label: 'Mission length',
    unit: 'years',
    min: 0,
    max: 100,
    help: 'The length of the mission, counted from the first launch.',
  },
  satelliteLifeYears: {
    label: 'Satellite life',
    unit: 'years',
    min: 0.1,
    max: 100,
    help: 'A satellite is replaced this long after its launch, unless the mission has ended by then.',
  },
  discountPct: {
    label: 'Discount rate',
    unit: '%',
    min: 0,
    max: 100,
    step: 0.5,
    help: 'The yearly rate at which later payments are discounted to the year of the first launch.',
  },
} as const satisfies Record<string, NumberField>;

export type PriceKey = keyof typeof PRICE_FIELDS;
export const PRICE_KEYS = Object.keys(PRICE_FIELDS) as PriceKey[];
export const MONEY_KEYS = PRICE_KEYS.filter((key) => PRICE_FIELDS[key].unit === MONEY.unit);

/** What a key means when it is left out. */
export const LEFT_OUT: Record<PriceKey, { value: number; words: string }> = {
  firstSatellite: { value: 0, words: '0' },
  learningPct: { value: 100, words: 'none' },
  launch: { value: 0, words: '0' },
  development: { value: 0, words: '0' },
  gateway: { value: 0, words: '0' },
  yearly: { value: 0, words: '0' },
  missionYears: { value: 0, words: '0' },
  satelliteLifeYears: { value: Infinity, words: 'no limit' },
  discountPct: { value: 0, words: '0' },
};

export const currencySchema = textOf(12);

export const pricesSchema = objectOf({
  currency: currencySchema,
  ...(Object.fromEntries(PRICE_KEYS.map((key) => [key, numberIn(PRICE_FIELDS[key])])) as Record<
    PriceKey,
    z.ZodNumber
  >),
  /** The keys that the form filled with its example values. */
  examples: z.array(choiceOf(PRICE_KEYS)).max(PRICE_KEYS.length),
}).partial();

export type Prices = z.output<typeof pricesSchema>;

/** Round numbers to try the model with. They are nobody's quotation. */
const EXAMPLES: Record<PriceKey, number> = {
  firstSatellite: 5,
  learningPct: 85,
  launch: 60,
  development: 100,
  gateway: 2,
  yearly: 20,
  missionYears: 10,
  satelliteLifeYears: 5,
  discountPct: 8,
};

export const priceOf = (prices: Prices, key: PriceKey): number =>
  prices[key] ?? LEFT_OUT[key].value;

export function isPriced(prices: Prices | undefined): prices is Prices {
  return MONEY_KEYS.some((key) => prices?.[key]);
}

/** A script may change a value and leave its mark, so both must agree. */
export function isExample(prices: Prices, key: PriceKey): boolean {
  return Boolean(prices.examples?.includes(key)) && prices[key] === EXAMPLES[key];
}

/** Each key that is left out takes its value from the other prices, and its mark with it. */
export function filledFrom(prices: Prices, others: Prices): Prices {
  const giverOf = (key: PriceKey): Prices => (prices[key] === undefined ? others : prices);
  const examples = PRICE_KEYS.filter((key) => isExample(giverOf(key), key));
  return {
    currency: prices.currency || others.currency,
    ...Object.fromEntries(PRICE_KEYS.map((key) => [key, giverOf(key)[key]])),
    examples: examples.length ? examples : undefined,
  };
}

export function withExamples(prices: Prices = {}): Prices {
  return filledFrom(prices, { currency: 'USD', ...EXAMPLES, examples: PRICE_KEYS });
}

/** A value that the user gives is no example, even if it equals one. */
export function withPrice(prices: Prices = {}, key: PriceKey, value?: number): Prices {
  const examples = prices.examples?.filter((other) => other !== key);
  return { ...prices, [key]: value, examples: examples?.length ? examples : undefined };
}

export function moneyUnitOf({ currency }: Prices = {}): string {
  return currency?.trim() ? `M ${currency.trim()}` : 'million';
}
