import { z } from 'zod';
import { canonicalText } from '../basics/canonical';
import { FIELDS, type NumberField } from '../basics/fields';
import { capitalised, formatLatitude, formatShort, listOf } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { numberIn, objectOf, quote } from '../basics/validation';
import type { Margin } from '../coverage/margin';
import { serviceSitesOf } from '../coverage/serviceArea';
import type { CoverageSettings } from '../coverage/settings';
import { Survival } from '../coverage/survival';
import type { Bound } from '../figures/figure';
import { SHARE_FIELDS } from '../figures/shares';
import { MERIT_NAMES, meritOf, MERITS, type MeritName } from '../merits';

export const REQUIREMENT_FIELDS = {
  fold: { ...FIELDS.requiredFold, label: 'Required fold' },
  ...SHARE_FIELDS,
  southDeg: { ...FIELDS.southDeg, label: 'From latitude' },
  northDeg: { ...FIELDS.northDeg, label: 'To latitude' },
  leastMarginKm: {
    label: 'Coverage margin',
    unit: 'km',
    min: -10_000,
    max: 10_000,
    help: 'How far every footprint must be able to shrink with no gap opening. It applies at 100 % of the time and of the area.',
  },
  byStage: {
    label: 'By stage',
    unit: '',
    min: 1,
    max: LIMITS.shells,
    whole: true,
    help: 'The requirement must hold once this many shells are deployed, and from then on.',
  },
} as const satisfies Record<string, NumberField>;

const byStage = numberIn(REQUIREMENT_FIELDS.byStage).optional();

/** The figures of merit that a requirement can limit. */
export const BOUNDS = MERIT_NAMES.flatMap((name) => {
  const { bound } = meritOf(name);
  return bound ? { ...bound, name } : [];
});

type TermsOf<Figure> = Figure extends { bound: { terms: infer Terms extends object } }
  ? Partial<Record<keyof Terms, number>>
  : unknown;
type Limiting<Figure> = Figure extends {
  bound: { kind: infer Kind; key: infer Key extends string };
}
  ? { kind: Kind; byStage?: number } & Record<Key, number> & TermsOf<Figure>
  : never;
export type BoundRequirement = Limiting<(typeof MERITS)[MeritName]>;

/** The figure that a requirement limits, and the limit. */
export function boundOfRequirement(
  requirement: BoundRequirement,
): Bound & { name: MeritName; limit: number } {
  const bound = BOUNDS.find(({ kind }) => kind === requirement.kind)!;
  return { ...bound, limit: (requirement as Record<string, unknown>)[bound.key] as number };
}

function termSchemas(terms: Bound['terms'] = {}): Record<string, z.ZodType> {
  return Object.fromEntries(
    Object.entries(terms).map(([key, term]) => [
      key,
      term.default === undefined ? numberIn(term).optional() : numberIn(term).default(term.default),
    ]),
  );
}

export const requirementSchema = z.discriminatedUnion(
  'kind',
  [
    objectOf({
      kind: z.literal('coverage'),
      fold: numberIn(REQUIREMENT_FIELDS.fold).default(1),
      timePct: numberIn(REQUIREMENT_FIELDS.timePct).default(100),
      areaPct: numberIn(REQUIREMENT_FIELDS.areaPct).default(100),
      southDeg: numberIn(REQUIREMENT_FIELDS.southDeg).optional(),
      northDeg: numberIn(REQUIREMENT_FIELDS.northDeg).optional(),
      leastMarginKm: numberIn(REQUIREMENT_FIELDS.leastMarginKm).optional(),
      failedPct: numberIn(REQUIREMENT_FIELDS.failedPct).optional(),
      byStage,
    }),
    ...BOUNDS.map(
      ({ kind, key, field, terms }) =>
        objectOf({
          kind: z.literal(kind),
          [key]: numberIn(field),
          ...termSchemas(terms),
          byStage,
        }) as z.ZodType as z.ZodType<BoundRequirement, BoundRequirement> &
          z.core.$ZodTypeDiscriminable,
    ),
  ],
  {
    error: `must be a requirement whose "kind" is ${listOf(['coverage', ...BOUNDS.map(({ kind }) => kind)].map(quote))}.`,
  },
);

export type Requirement = z.output<typeof requirementSchema>;
export type CoverageRequirement = Extract<Requirement, { kind: 'coverage' }>;

export interface Verdict {
  requirement: Requirement;
  /** Absent where there is nothing to measure, such as the gap around a lone shell; that passes. */
  measured?: number;
  /** In the unit of what is measured; negative when that falls short. */
  margin?: number;
  /** For always and everywhere, which only this can pass. */
  proof?: Margin;
  passes: boolean;
}

/** Whether it asks for all of the time at all of the places, which no sample can show. */
export function needsProof(
  requirement: Requirement,
): requirement is CoverageRequirement & { timePct: 100 } {
  return (
    requirement.kind === 'coverage' && requirement.timePct === 100 && requirement.areaPct === 100
  );
}

export function alwaysEverywhere(fold: number): CoverageRequirement {
  return { kind: 'coverage', fold, timePct: 100, areaPct: 100 };
}

/** What a form asks for in place of all the time, which nothing has once satellites are out. */
const TIME_WITH_FAILURES_PCT = 99.9;

export function changedRequirement(
  given: CoverageRequirement,
  change: Partial<CoverageRequirement>,
): CoverageRequirement {
  return {
    ...given,
    ...(change.failedPct && given.timePct === 100 && { timePct: TIME_WITH_FAILURES_PCT }),
    ...change,
  };
}

/** The fold that, if a place always had it, would meet a requirement in spite of its failures. */
export function sureFoldOf({ fold, timePct, failedPct }: CoverageRequirement): number {
  return new Survival(fold, failedPct).foldFor(timePct / 100);
}

/** Equal for requirements that ask the same. */
export function requirementKey(requirement: Requirement): string {
  if (requirement.kind !== 'coverage') return canonicalText(requirement);
  const { leastMarginKm = 0, failedPct = 0 } = requirement;
  return canonicalText({
    ...requirement,
    failedPct,
    leastMarginKm: needsProof(requirement) ? leastMarginKm : 0,
  });
}

/** With every digit that was given, as 99.99999 % and 100 % are different services. */
const exact = (value: number): string => formatShort(value, 14);

function exactDuration(seconds: number): string {
  if (!seconds || seconds % 60) return `${exact(seconds)} s`;
  return seconds % 3600 ? `${exact(seconds / 60)} min` : `${exact(seconds / 3600)} h`;
}

const describeStage = ({ byStage: stage }: Requirement): string =>
  stage ? `, by stage ${stage}` : '';

/** The requirement as it is asked of one fleet, whatever stage that is. */
export function unstaged<Own extends Requirement>(requirement: Own): Own {
  return { ...requirement, byStage: undefined };
}

export function describeCoverageAsked(requirement: CoverageRequirement): string {
  const { fold, timePct, areaPct, southDeg, northDeg, leastMarginKm, failedPct } = requirement;
  const from = southDeg === undefined ? '' : ` from ${formatLatitude(southDeg)}`;
  const to = northDeg === undefined ? '' : ` up to ${formatLatitude(northDeg)}`;
  const where = areaPct === 100 ? 'everywhere' : `over ${exact(areaPct)} % of the area`;
  const out = failedPct ? `, with ${exact(failedPct)} % of the satellites failed` : '';
  const spare =
    leastMarginKm && needsProof(requirement)
      ? `, with a coverage margin of ${exact(leastMarginKm)} km`
      : '';
  return `at least ${fold}-fold, ${exact(timePct)} % of the time, ${where}${from}${to}${spare}${out}${describeStage(requirement)}`;
}

export function describeRequirement(requirement: Requirement): string {
  if (requirement.kind === 'coverage') return capitalised(describeCoverageAsked(requirement));
  const { describe, limit, field } = boundOfRequirement(requirement);
  const terms = Object.entries(requirement).flatMap(([key, value]) =>
    typeof value === 'number' && value ? [[key, exact(value)] as const] : [],
  );
  const shown = field.unit === 's' ? exactDuration(limit) : exact(limit);
  return describe(shown, Object.fromEntries(terms)) + describeStage(requirement);
}

/** A few words for a list or a menu, such as "link availability ≥ 99.5 %". */
export function summariseRequirement(requirement: Requirement): string {
  if (requirement.kind === 'coverage') return `${requirement.fold}-fold coverage`;
  const { subject, key, limit, field } = boundOfRequirement(requirement);
  const unit = !field.unit || field.unit === '°' ? field.unit : ` ${field.unit}`;
  const sign = key.startsWith('most') ? '≤' : '≥';
  return `${subject.replace(/^the /, '')} ${sign} ${field.unit === 's' ? exactDuration(limit) : exact(limit) + unit}`;
}

/** "requirement 1", or "requirements 1 and 3". */
export function numbered(places: number[]): string {
  const numbers = places.map((place) => place + 1);
  return `requirement${places.length > 1 ? 's' : ''} ${listOf(numbers, 'and')}`;
}

/** The coverage settings under which a requirement is measured. */
export function settingsFor(
  { fold, southDeg, northDeg, failedPct }: CoverageRequirement,
  given: CoverageSettings,
): CoverageSettings {
  const settings = failedPct ? { ...given, failedPct } : given;
  const { region } = settings;
  const sites = serviceSitesOf(settings)?.filter(
    ({ latDeg }) => latDeg >= (southDeg ?? -90) && latDeg <= (northDeg ?? 90),
  );
  if (sites) return { ...settings, requiredFold: fold, target: { sites } };
  return {
    ...settings,
    requiredFold: fold,
    region: {
      ...region,
      southDeg: southDeg ?? region.southDeg,
      northDeg: northDeg ?? region.northDeg,
    },
  };
}

/** The bounds that the requirements of one kind set. */
export function boundsAsked(requirements: Requirement[], kind: BoundRequirement['kind']): number[] {
  return requirements.flatMap((one) => (one.kind === kind ? boundOfRequirement(one).limit : []));
}

/** The figures of merit that these requirements limit. */
export function requiredFigures(requirements: Requirement[]): MeritName[] {
  return requirements.flatMap((one) =>
    one.kind === 'coverage' ? [] : boundOfRequirement(one).name,
  );
}

/** The fold that a requirement asks for, if it asks for one. */
export function foldAskedBy(requirement: Requirement): number | undefined {
  if (requirement.kind === 'coverage') return requirement.fold;
  const { name, limit } = boundOfRequirement(requirement);
  return name === 'minFold' && limit > 0 ? Math.ceil(limit) : undefined;
}
