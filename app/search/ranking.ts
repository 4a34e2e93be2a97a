import { scoreOf, type MeritName } from '../merits';
import type { Objective } from '../scenario/searchSettings';
import type { Judged } from './chainState';

export type Ranked = Pick<Judged, 'figures' | 'passes'> & { planes?: number };

/** A figure of merit, in its own direction, or a score of which more is better. */
type Criterion = MeritName | ((design: Ranked) => number);

interface Ranking {
  /** Each decides only where those before it tie. */
  criteria: Criterion[];
  /** Without this, designs that fail keep the search's own order, which is by how narrowly they miss. */
  ranksMisses?: boolean;
}

const proved: Criterion = ({ figures: { marginKm = -1 } }) => Number(marginKm >= 0);

/** How the designs that were judged in full are ranked, for each search and objective. */
export const RANKINGS = {
  families: {
    fewest: { criteria: ['satellites', proved, ({ planes = 0 }) => -planes, 'marginKm'] },
    cheapest: { criteria: ['cost', 'satellites', proved, ({ planes = 0 }) => -planes] },
    coverage: {
      criteria: [proved, 'continuousAreaPct', 'availabilityPct', 'marginKm'],
      ranksMisses: true,
    },
    revisit: {
      criteria: ['reachedAreaPct', 'maxGapS', 'satellites', 'meanGapS'],
      ranksMisses: true,
    },
  },
  chains: {
    fewest: { criteria: ['satellites'] },
    coverage: {
      criteria: [({ figures }) => figures.continuousAreaPct + figures.availabilityPct / 1e3],
    },
    safety: { criteria: [] },
  },
} satisfies Record<string, Partial<Record<Objective, Ranking>>>;

function scoreBy(criterion: Criterion, design: Ranked): number {
  if (typeof criterion === 'function') return criterion(design);
  const value = design.figures[criterion];
  return value === undefined ? -Number.MAX_VALUE : scoreOf(criterion, value);
}

/** Negative if the first is the better answer. One that passes beats any that fails. */
export function rank({ criteria, ranksMisses }: Ranking, a: Ranked, b: Ranked): number {
  if (a.passes !== b.passes) return a.passes ? -1 : 1;
  if (!a.passes && !ranksMisses) return 0;
  return criteria.map((one) => scoreBy(one, b) - scoreBy(one, a)).find(Boolean) ?? 0;
}
