import { z } from 'zod';
import type { CampaignFigures } from '../analyses/campaign';
import type { Disposal } from '../analyses/keeping';
import { plural } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { sum } from '../basics/maths';
import type { Outlying } from '../coverage/outlying';
import type { CostBasis } from '../deployment/cost';
import type { Scenario } from '../scenario/schema';
import {
  FAMILY_NAMES,
  type Contender,
  type Family,
  type Objective,
} from '../scenario/searchSettings';
import { chainSchema } from '../shells/chain';
import { describeShells } from '../shells/shells';
import { walkerSchema } from '../shells/walker';
import type { Judged } from './chainState';

const count = z.int().min(0).max(LIMITS.satellites);

const shellsSchema = z
  .array(z.discriminatedUnion('kind', [chainSchema, walkerSchema]))
  .min(1)
  .max(LIMITS.shells);

const findSchema = z.object({
  shells: shellsSchema,
  satellites: count,
  planes: count,
  altitudeKm: z.number(),
  /** Whether it meets every coverage requirement, by proof or on the full grid. */
  passes: z.boolean(),
  /** Higher is better, within one sub-search. */
  merit: z.number(),
  /** For chosen slots: no choice among the slots of its tracks has fewer satellites. */
  atLeast: count.optional(),
});

/** A design as a tournament's estimates see it. */
const entrantSchema = z.object({
  shells: shellsSchema,
  /** About the logarithm of the ratio of the satellites that it would need to those that it has. */
  excess: z.number(),
  /** For a budget: what is to be made least. */
  cost: z.number(),
  /** Whether the full analysis has judged it. */
  isChecked: z.boolean().optional(),
});

export const MOST_BLIND_SPOTS = 24;

/** What a sub-search that runs as tournaments carries between them. */
const tournamentSchema = z.object({
  shells: z.int().min(1).max(LIMITS.shells),
  pool: z.array(entrantSchema).max(64),
  /** The excess up to which designs are expected to pass. Each check moves it by the stride, which is negative after a failure. */
  bar: z.number(),
  stride: z.number(),
  /** The excess of the last design that passed, and of the last that failed. */
  passed: z.number().optional(),
  failed: z.number().optional(),
  /** Places at which a check found a longer wait than was estimated. Later estimates look there too. */
  blindSpots: z
    .array(z.object({ latDeg: z.number(), lonDeg: z.number() }))
    .max(MOST_BLIND_SPOTS)
    .optional(),
  /** Failed checks in a row. */
  misses: count,
  rounds: count,
  /** The best fitness so far, and the rounds since it improved. */
  lead: z.number().optional(),
  idle: count,
  isDone: z.boolean(),
});

/** One sub-search: one family under one set of limits. */
const subSearchSchema = z.object({
  family: z.enum(FAMILY_NAMES),
  seeks: z.enum(['fewest', 'margin', 'share']),
  /** A `rival` stands for its family. A `point` is for the plots, a `relaxed` sub-search has one limit lifted, and an `improved` one starts from the scenario's shells. */
  role: z.enum(['rival', 'point', 'relaxed', 'improved']),
  /** It waits until every sub-search of an earlier turn has ended. */
  turn: count.optional(),
  /** It allows no gaps, though the mission does, so that allowing them never costs more. */
  isStrict: z.boolean().optional(),
  tournament: tournamentSchema.optional(),
  /** What it lifts is the service area's outlying land. */
  isHomeOnly: z.boolean().optional(),
  /** What it lifts is the avoidance of the geostationary arc. */
  ignoresArc: z.boolean().optional(),
  /** It seeks a shell for this stage alone. */
  stage: count.optional(),
  highestKm: z.number().min(LIMITS.lowestAltitudeKm).max(LIMITS.highestAltitudeKm),
  mostPlanes: count,
  leastApproachKm: z.number(),
  /** It keeps to the inclinations that waste least, as there are too many patterns to try at all of them. */
  isNarrow: z.boolean(),
  /** The counts that it may try. */
  floor: count.min(1),
  ceiling: count,
  /** In evaluations at one place, so that it does not depend on the machine. */
  budget: z.number(),
  work: z.number(),
  designs: z.number(),
  tried: z.array(count),
  /** Those of `tried` that were given up part of the way. */
  unfinished: z.array(count),
  best: findSchema.optional(),
  /** Why it found nothing, where its counts do not show that. */
  remark: z.string().optional(),
});

/** All that a search from a mission carries from one round to the next, so that it can stop after any of them. */
export const familyStateSchema = z.object({
  /** The families' own sub-searches come first; then those that follow from what they found. */
  stage: z.enum(['families', 'follow-up', 'done']),
  /** Said at once, where not every pattern can be tried. */
  notice: z.string().optional(),
  /** Where the mission has a radio: the highest altitude at which that meets its requirements, and what a satellite then carries. */
  radio: z.object({ highestKm: z.number(), satelliteGbps: z.number() }).optional(),
  lanes: z.array(subSearchSchema).max(200),
});

export type FoundDesign = z.output<typeof findSchema>;
export type Entrant = z.output<typeof entrantSchema>;
export type Tournament = z.output<typeof tournamentSchema>;
export type SubSearch = z.output<typeof subSearchSchema>;
export type FamilyState = z.output<typeof familyStateSchema>;

/** A found design that was judged in full. */
export interface Best
  extends
    Pick<Judged, 'scenario' | 'figures' | 'verdicts' | 'passes'>,
    Pick<FoundDesign, 'planes' | 'altitudeKm' | 'atLeast'> {
  campaign?: CampaignFigures;
  basis: CostBasis;
  /** The availability of its worst place. */
  worstPct: number;
  /** On mean orbits, what the altitude variation takes from the margin. */
  shrinkKm?: number;
  /** Where the search was not on osculating orbits over WGS-84: its coverage margin on those. */
  osculatingMarginKm?: number;
  /** Where the search was on osculating orbits: the closest approach on those. */
  osculatingApproachKm?: number;
  /** How far a satellite may stray and keep both coverage and spacing; absent if there are gaps anyway. */
  toleranceKm?: number;
  /** Whether a dead satellite comes down within five years. */
  disposal?: Disposal;
}

export interface FamilyResult extends Contender {
  /** What was enumerated, and what was only sampled. */
  method: string;
  wasSearched: boolean;
  /** If it does not pass, it is the family's nearest miss. */
  best?: Best;
}

/** A design that meets the mission, as a point of the plots. */
export interface TradePoint extends Pick<FoundDesign, 'satellites' | 'planes' | 'altitudeKm'> {
  family: Family;
  /** The altitude that its search could go up to. */
  highestKm: number;
  scenario: Scenario;
  campaign?: CampaignFigures;
}

export interface FamilyOutcome {
  aim: Exclude<Objective, 'safety' | 'cheapest'>;
  /** Present where the lowest cost is sought: the further designs that were costed, beside the cheapest of each family. */
  others?: (Best & Contender)[];
  /** Present where requirements name stages, with what a shell designed for the first alone takes. */
  staging?: { firstAlone?: number };
  /** Whether it asks for coverage alone. */
  isOfCoverage: boolean;
  /** The mission, in a line. */
  asked: string;
  /** How the designs are taken to be launched. */
  launching: string;
  /** The winner first. */
  families: FamilyResult[];
  /** A design in far fewer planes than the winner, for few more satellites and no more launches. */
  easier?: Best & { family: Family };
  /** With what leaving it out saves, in words, if that was searched. */
  outlying?: Outlying & { saving?: string };
  /** What avoiding the geostationary arc costs, in words, if that was searched. */
  avoidanceCost?: string;
  /** For a demand: no circular shells that drift, however many, serve it with fewer satellites than about this. */
  fewestPossible?: number;
  /** Where gateways were chosen: among how many. */
  candidateGateways?: number;
  /** In words: the altitude that the radio allows. */
  radioLimit?: string;
  points: TradePoint[];
  /** What would have to give, if nothing passes. */
  remedies: string[];
  wasStopped: boolean;
  /** Present if slots were chosen for this many time steps of a window alone. */
  instants?: number;
}

/** The best design so far, if one has passed. */
export function bestSoFar({ lanes: subSearches }: FamilyState): FoundDesign | undefined {
  const { seeks } = subSearches[0];
  return subSearches
    .flatMap(({ role, best, seeks: own }) =>
      role === 'rival' && own === seeks && best?.passes ? best : [],
    )
    .sort((a, b) => (seeks === 'fewest' ? a.satellites - b.satellites : b.merit - a.merit))
    .at(0);
}

export function describeBestSoFar(state: FamilyState): string {
  const best = bestSoFar(state);
  const tried = `${plural(sum(state.lanes.map(({ designs }) => designs)), 'pattern')} tried`;
  return best
    ? `${tried}. Best so far: ${plural(best.satellites, 'satellite')}, ${describeShells(best.shells)}${best.shells.length > 1 ? ', at' : ' and'} ${Math.round(best.altitudeKm)} km.`
    : `${tried}.`;
}
