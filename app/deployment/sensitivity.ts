// How far one price must move, alone, before another design is the cheapest.
import { range } from '../basics/maths';
import { costOf, type Costing } from './cost';
import { MONEY_KEYS, PRICE_FIELDS, priceOf, type PriceKey, type Prices } from './prices';

export const MOVED_KEYS: PriceKey[] = [...MONEY_KEYS, 'learningPct', 'discountPct'];
/** A price is tried up to this many times its value. */
export const MOST_RISE = 100;
export const MOST_DISCOUNT_PCT = 30;
/** Cost is not linear in a percentage, so its range is walked in this many steps. */
const PERCENT_STEPS = 100;
const HALVINGS = 40;

export interface BreakEven {
  key: PriceKey;
  /** The winner's price now, and the one beyond which the rival is cheaper. */
  from: number;
  to: number;
  rival: number;
}

/** Designs with prices of their own keep their ratio, or where the winner's is 0, their difference. */
function movedTo(prices: Prices, key: PriceKey, from: number, to: number): Prices {
  const own = priceOf(prices, key);
  if (!MONEY_KEYS.includes(key)) return { ...prices, [key]: to };
  return { ...prices, [key]: from ? (own * to) / from : own + to };
}

/** For each price and each way that it can move, the nearest value at which the winner changes. It moves for the designs at the places `moved`, and those alone. */
export function breakEvens(
  designs: Required<Costing>[],
  winner: number,
  keys = MOVED_KEYS,
  moved = range(designs.length),
): BreakEven[] {
  const { basis, prices } = designs[winner];
  return keys.flatMap((key) => {
    const from = priceOf(prices, key);
    const cheaperAt = (to: number): number | undefined => {
      const costs = designs.map(
        (own, at) =>
          costOf(own.basis, moved.includes(at) ? movedTo(own.prices, key, from, to) : own.prices)
            .presentValue,
      );
      const least = Math.min(...costs);
      return least < costs[winner] * (1 - 1e-12) ? costs.indexOf(least) : undefined;
    };
    const isMoney = MONEY_KEYS.includes(key);
    const { min, max } = PRICE_FIELDS[key];
    const highest = isMoney
      ? MOST_RISE * from || costOf(basis, prices).total
      : key === 'discountPct'
        ? Math.max(from, MOST_DISCOUNT_PCT)
        : max;
    return [min, highest].flatMap((end): BreakEven[] => {
      const steps = isMoney ? 1 : PERCENT_STEPS;
      let far = range(steps)
        .map((step) => from + ((end - from) * (step + 1)) / steps)
        .find((to) => cheaperAt(to) !== undefined);
      if (far === undefined) return [];
      let near = far - (end - from) / steps;
      for (let halving = 0; halving < HALVINGS; halving++) {
        const middle: number = (near + far) / 2;
        if (cheaperAt(middle) === undefined) near = middle;
        else far = middle;
      }
      return [{ key, from, to: far, rival: cheaperAt(far)! }];
    });
  });
}
