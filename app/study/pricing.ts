import { CAMPAIGN_SETTINGS } from '../analyses/campaign';
import { canonicalText } from '../basics/canonical';
import { listOf } from '../basics/format';
import { filledFrom, isPriced, type Prices } from '../deployment/prices';
import type { Scenario } from '../scenario/schema';

const CAMPAIGN_KEYS = Object.keys(CAMPAIGN_SETTINGS);
/** These belong to the study, and not to a design. */
const COMMON_KEYS = ['missionYears', 'discountPct'] as const;

/** The settings of its campaign that a scenario gives. */
export function campaignGiven({ analysis = {} }: Pick<Scenario, 'analysis'>): Scenario['analysis'] {
  return Object.fromEntries(
    Object.entries(analysis).filter(
      ([key, value]) => CAMPAIGN_KEYS.includes(key) && value !== undefined,
    ),
  );
}

/**
 * A higher orbit may well have a dearer satellite, so each design keeps the prices and the campaign that it gives.
 * What it leaves out comes from the first design that gives it, so that nothing is free for one design alone.
 */
export function pricedAlike(given: Scenario[]): { scenarios: Scenario[]; notes: string[] } {
  const priced = given.filter(({ cost }) => isPriced(cost));
  if (!priced.length) return { scenarios: given, notes: [] };
  const currencies = [...new Set(priced.flatMap(({ cost }) => cost!.currency?.trim() || []))];
  if (currencies.length > 1)
    return {
      scenarios: given.map((own) => ({ ...own, cost: undefined })),
      notes: [
        `The prices are in ${listOf(currencies, 'and')}, so costs are not compared. Give every design the same currency.`,
      ],
    };
  const first = priced.reduce<Prices>((all, { cost }) => filledFrom(all, cost!), {});
  const campaign = [...priced, ...given]
    .map(campaignGiven)
    .reduce((all, own) => ({ ...own, ...all }));
  const scenarios = given.map((own) => ({
    ...own,
    cost: filledFrom({ ...own.cost, missionYears: undefined, discountPct: undefined }, first),
    analysis: { ...own.analysis, ...campaign, ...campaignGiven(own) },
  }));
  const differ = (of: (own: Scenario) => unknown): boolean =>
    new Set(scenarios.map((own) => canonicalText(of(own)))).size > 1;
  const isOverruled = COMMON_KEYS.some((key) =>
    given.some(({ cost }) => (cost?.[key] ?? first[key]) !== first[key]),
  );
  return {
    scenarios,
    notes: [
      differ(({ cost }) => ({ ...cost, examples: undefined })) &&
        'The designs have different prices, and each is costed at its own.',
      differ(campaignGiven) &&
        'The designs have different launch campaigns, and each is costed with its own.',
      isOverruled &&
        `All designs are costed with the mission length and discount rate of “${priced[0].name}”.`,
    ].filter((note) => note !== false),
  };
}
