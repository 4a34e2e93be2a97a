import { z } from 'zod';
import { formatNumber, formatPercent, plural } from '../basics/format';
import type { Merits } from '../merits';
import type { Verdict } from '../requirements/requirements';
import type { Scenario } from '../scenario/schema';
import { chainSchema, type Chain } from '../shells/chain';
import { satelliteCount } from '../shells/shells';
import {
  describeBestSoFar,
  familyStateSchema,
  type FamilyOutcome,
  type FamilyState,
} from './familyState';

const candidateSchema = z.object({
  chains: z
    .array(
      chainSchema.refine(
        (chain): chain is Chain =>
          chain.inclinationDeg !== undefined && chain.nodeLongitudeDeg !== undefined,
      ),
    )
    .max(64),
  /** Lower is better. */
  cost: z.number(),
  /** On the search's own samples, which are not the full grid. */
  sampledAreaPct: z.number(),
  passes: z.boolean(),
});

/** All that a search carries from one round to the next, so that it can stop after any of them. */
export const chainStateSchema = z.object({
  round: z.int().min(0),
  rounds: z.int().min(0),
  tried: z.int().min(0),
  /** Best first. */
  leaders: z.array(candidateSchema).max(32),
  /** The search from scratch that follows the rounds, or why there is none. */
  scratch: familyStateSchema.optional(),
  whyAlone: z.string().optional(),
});

export type Candidate = z.output<typeof candidateSchema>;
export type ChainState = z.output<typeof chainStateSchema>;

/** A design as the full grid judges it. */
export interface Judged {
  scenario: Scenario;
  figures: Merits;
  /** Of each designed shell that is switched on, as solved. */
  altitudesKm: (number | undefined)[];
  /** The requirements, and then the search's limits. */
  verdicts: Verdict[];
  passes: boolean;
}

export interface ChainOutcome {
  start: Judged;
  /** If it does not pass, it is the nearest miss. */
  winner: Judged;
  tried: number;
  wasStopped: boolean;
  scratch?: FamilyOutcome;
  whyAlone?: string;
}

export function describeProgress(state: ChainState | FamilyState): string {
  if ('stage' in state) return describeBestSoFar(state);
  if (state.scratch && state.round >= state.rounds)
    return `From scratch: ${describeBestSoFar(state.scratch)}`;
  if (!state.leaders.length) return 'No design has been evaluated yet.';
  const [{ chains, sampledAreaPct, passes }] = state.leaders;
  return (
    `Round ${state.round} of ${state.rounds}, ${plural(state.tried, 'design')}. ${passes ? 'Best' : 'Nearest miss'} so far: about ` +
    `${formatPercent(sampledAreaPct)} % always covered, with ${formatNumber(satelliteCount({ shells: chains }))} satellites.`
  );
}
