// A search's designs at any prices. Prices change no design, so they need no new search.
import type { Block } from '../blocks';
import { presentValueOf } from '../deployment/cost';
import type { Prices } from '../deployment/prices';
import type { Contender } from '../scenario/searchSettings';
import { comparedCostBlocks } from '../study/costs';
import type { Best, FamilyOutcome } from './familyState';
import { judgedDesigns } from './familyVerdict';
import { rank, RANKINGS } from './ranking';

const byCost = (a: Best, b: Best): number => rank(RANKINGS.families.cheapest, a, b);

const areAlike = (a: Contender, b: Contender): boolean =>
  a.family === b.family && a.shells === b.shells && a.isStacked === b.isStacked;

/** Where the lowest cost is sought, each family is then led by its cheapest design. */
export function atPrices(outcome: FamilyOutcome, prices?: Prices): FamilyOutcome {
  const priced = <Own extends Best>(own: Own): Own => ({
    ...own,
    scenario: { ...own.scenario, cost: prices },
    figures: { ...own.figures, cost: presentValueOf({ basis: own.basis, prices }) },
  });
  const { families, easier, points, others } = outcome;
  const repriced = {
    ...outcome,
    families: families.map((own) => ({ ...own, best: own.best && priced(own.best) })),
    easier: easier && priced(easier),
    points: points.map((own) => ({ ...own, scenario: { ...own.scenario, cost: prices } })),
  };
  if (!others) return repriced;
  const all = judgedDesigns({ ...repriced, others: others.map(priced) }).sort(byCost);
  const led = families.map((own) => ({ ...own, best: all.find((one) => areAlike(one, own)) }));
  const placeOf = ({ best }: (typeof led)[number]): number =>
    best ? all.indexOf(best) : all.length;
  return {
    ...repriced,
    families: led.sort((a, b) => placeOf(a) - placeOf(b)),
    others: all.filter((own) => led.every(({ best }) => best !== own)),
  };
}

export function foundCostBlocks(outcome: FamilyOutcome): Block[] {
  if (outcome.aim !== 'fewest') return [];
  return comparedCostBlocks(
    judgedDesigns(outcome).map((own) => ({
      ...own,
      name: own.scenario.name,
      prices: own.scenario.cost,
    })),
  );
}
