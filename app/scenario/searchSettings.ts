import { z } from 'zod';
import { FIELDS, type NumberField } from '../basics/fields';
import { choiceOf, numberIn, objectOf } from '../basics/validation';
import type { CoverageSettings, Model } from '../coverage/settings';
import { MERIT_NAMES, RANKED_NAMES } from '../merits';
import { guideOf } from '../requirements/guides';
import {
  alwaysEverywhere,
  needsProof,
  REQUIREMENT_FIELDS,
  type Requirement,
} from '../requirements/requirements';
import type { GivenPattern } from '../shells/kinds';

export const OBJECTIVES = {
  coverage: 'Best coverage for a budget',
  fewest: 'Fewest satellites that pass',
  safety: 'Satellite counts with the largest separation',
  revisit: 'Shortest revisit for a budget',
  cheapest: 'Lowest cost that passes',
} as const;

export const VARIABLES = {
  offsets: 'Node longitudes',
  counts: 'Satellite counts',
  inclinations: 'Inclinations',
  cycle: 'Repeat cycle',
  chains: 'Number of chains',
} as const;

export const FAMILIES = {
  walker: 'Walker delta',
  star: 'Walker star',
  chain: 'Chain',
  slots: 'Chosen slots',
} as const;

/** Where the gateways that a search proposes may stand. */
export const GATEWAY_CHOICES = {
  cities: 'Fewest, among the area’s cities',
  candidates: 'Fewest, among my gateways',
} as const;

export type Family = keyof typeof FAMILIES;
export const FAMILY_NAMES = Object.keys(FAMILIES) as Family[];
export const familyOf = (shell: GivenPattern): Family =>
  shell.kind === 'chain' ? 'chain' : shell.pattern === 'star' ? 'star' : 'walker';

/** What has a row of its own in a search's answer: one family's single orbit, or so many shells of any families. */
export interface Contender {
  family: Family;
  shells?: number;
  /** Each of its stages has a shell that was designed for it. */
  isStacked?: boolean;
}

export function contenderName({ family, shells = 1, isStacked }: Contender): string {
  if (isStacked) return 'A shell for each stage';
  return shells > 1 ? `${shells} shells` : FAMILIES[family];
}

export type Objective = keyof typeof OBJECTIVES;
export type Variable = keyof typeof VARIABLES;

const distance = { unit: 'km', min: 0, max: 100_000 };
const count = { unit: '', min: 1, whole: true } as const;

export const SEARCH_FIELDS = {
  mostSatellites: {
    ...FIELDS.satellites,
    label: 'Satellites at most',
    help: 'The satellite budget. Default: the design’s own count, or several times the likely count when the objective is the fewest satellites.',
  },
  lowestKm: {
    ...FIELDS.altitudeKm,
    label: 'Lowest altitude',
    help: 'The lower limit on altitude. Default: the design’s lowest, minus 50 km when chains are improved.',
  },
  highestKm: {
    ...FIELDS.altitudeKm,
    label: 'Highest altitude',
    help: 'The upper limit on altitude. Default: the design’s highest, plus 50 km when chains are improved.',
  },
  leastApproachKm: {
    ...distance,
    label: 'Closest approach',
    help: 'The smallest distance allowed between two satellites of a shell. Default: 10 km when counts or orbits vary.',
  },
  leastGapKm: {
    ...distance,
    label: 'Radial gap',
    help: 'The smallest altitude difference allowed between shells. Default: 5 km, or the design’s own gap if that is smaller and its chains are improved.',
  },
  countRange: {
    ...FIELDS.satellites,
    label: 'Counts within ±',
    help: 'How much a chain’s satellite count may change. Default: no limit, or 60 when the objective is the safest counts.',
  },
  mostChains: {
    ...count,
    label: 'Chains at most',
    max: 12,
    default: 4,
    help: 'The most chains, when their number varies.',
  },
  longestCycleDays: {
    ...count,
    label: 'Longest cycle',
    unit: 'days',
    max: 40,
    default: 5,
    help: 'The most nodal days in a repeat cycle, when the cycle varies. A search over families uses 30 unless this is given.',
  },
  effort: {
    ...count,
    label: 'Effort',
    max: 1000,
    default: 1,
    help: 'Multiplies the length of the search.',
  },
  seed: {
    ...count,
    label: 'Seed',
    min: 0,
    max: 1_000_000,
    default: 1,
    help: 'The same seed gives the same search.',
  },
  mostPlanes: {
    ...FIELDS.planes,
    label: 'Planes at most',
    help: 'The most orbital planes, in a search over families. Each plane needs its own launch or a long RAAN drift.',
  },
  mostShells: {
    ...count,
    label: 'Shells at most',
    max: 4,
    help: 'The most shells, each with its own inclination and altitude, in a search over families. Default: 1, or 2 when the objective is the lowest cost.',
  },
  leastMarginKm: {
    ...REQUIREMENT_FIELDS.leastMarginKm,
    help: 'The coverage margin for continuous coverage, where no requirement gives one. Default: 2 km on osculating orbits, as room for station keeping, and otherwise 0.',
  },
} as const satisfies Record<string, NumberField & { default?: number }>;

export const searchSchema = objectOf({
  aim: choiceOf(Object.keys(OBJECTIVES) as Objective[]),
  vary: z.array(choiceOf(Object.keys(VARIABLES) as Variable[])).max(5),
  /** With these, the scenario gives only a mission, and its shells are no starting point. */
  families: z.array(choiceOf(FAMILY_NAMES)).min(1, 'needs at least one family.').max(8),
  gateways: choiceOf(Object.keys(GATEWAY_CHOICES) as (keyof typeof GATEWAY_CHOICES)[]),
  /** The scenario's shells are improved too, beside the search from scratch. Naming what may `vary` says the same. */
  improve: z.boolean(),
  /** Of a sweep: figures to compute beside the usual ones, and the two on which its Pareto front is marked. */
  figures: z.array(choiceOf(MERIT_NAMES)).max(MERIT_NAMES.length),
  pareto: z.tuple(
    [choiceOf(RANKED_NAMES), choiceOf(RANKED_NAMES)],
    'must be the names of two figures of merit.',
  ),
  ...(Object.fromEntries(
    Object.entries(SEARCH_FIELDS).map(([key, field]) => [key, numberIn(field)]),
  ) as Record<keyof typeof SEARCH_FIELDS, z.ZodNumber>),
}).partial();

export type SearchSettings = z.output<typeof searchSchema>;

/** Whether it seeks the least that meets the requirements, and not the best for a budget. */
export const seeksLeast = (aim?: Objective): boolean => aim === 'fewest' || aim === 'cheapest';

export const usualShells = (aim?: Objective): number => (aim === 'cheapest' ? 2 : 1);

export function variablesOf({ aim = 'coverage', vary }: SearchSettings): Variable[] {
  return vary ?? (aim === 'coverage' ? ['offsets'] : ['counts']);
}

/** Room for station keeping, where a search is given no margin. Mean orbits are too far from the truth for it to mean anything. */
export function usualMarginKm({ orbits }: Model): number | undefined {
  return orbits === 'osculating' ? 2 : undefined;
}

/** What a search must meet. Seeking the fewest with no requirement on the service means: always covered, everywhere. */
export function soughtRequirements(
  {
    requirements = [],
    coverage,
    search = {},
  }: { requirements?: Requirement[]; coverage: CoverageSettings; search?: SearchSettings },
  aim: Objective,
): Requirement[] {
  const isImplied = seeksLeast(aim) && !requirements.some((one) => guideOf(one, coverage));
  return [...(isImplied ? [alwaysEverywhere(coverage.requiredFold)] : []), ...requirements].map(
    (one) =>
      needsProof(one)
        ? {
            ...one,
            leastMarginKm: one.leastMarginKm ?? search.leastMarginKm ?? usualMarginKm(coverage),
          }
        : one,
  );
}

export const LONGEST_CYCLE_DAYS = 30;
