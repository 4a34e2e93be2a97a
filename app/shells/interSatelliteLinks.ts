import { z } from 'zod';
import { problem, type Problem } from '../basics/errors';
import type { NumberField } from '../basics/fields';
import { formatShort, listOf, plural } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { check, numberIn, objectOf } from '../basics/validation';

/** A link works while its line clears the sphere by this much. */
export const ISL_CLEARANCE_KM = 80;
export const MOST_ISL_RULES = 16;

export const WITHIN_KM = {
  label: 'Range',
  unit: 'km',
  min: 1,
  max: 500_000,
  step: 100,
  help: 'Every pair of satellites within this range has an ISL, with no limit per satellite.',
} satisfies NumberField;

const whole = (min: number): z.ZodNumber =>
  numberIn({ label: '', help: '', unit: '', min, max: LIMITS.satellites, whole: true });
const TOO_MANY = `may have at most ${MOST_ISL_RULES} entries.`;
const [shift, satellite] = [whole(-LIMITS.satellites), whole(0)];

const topologySchema = objectOf({
  offsets: z.array(shift).max(MOST_ISL_RULES, TOO_MANY).optional(),
  steps: z
    .array(z.tuple([shift, shift], 'must be planes and slots, such as [1, 0].'))
    .max(MOST_ISL_RULES, TOO_MANY)
    .optional(),
  withinKm: numberIn(WITHIN_KM).optional(),
  pairs: z
    .array(z.tuple([satellite, satellite], 'must be two satellites, such as [0, 1].'))
    .max(4 * LIMITS.satellites)
    .optional(),
});

export const islSchema = z.union([z.literal('auto'), topologySchema], {
  // A union hides the faults of its members, and those of the object are the useful ones.
  error: ({ input }) => {
    const [first] = typeof input === 'object' && input ? check(topologySchema, input).problems : [];
    return first
      ? [first.path.join('.'), first.message].filter(Boolean).join(' ')
      : 'must be "auto", or an object with offsets, steps, withinKm or pairs.';
  },
});

/** Which satellites of a shell are linked: the union of its rules. */
export type Topology = z.output<typeof topologySchema>;
export type Links = z.output<typeof islSchema>;

/** How a pattern links every slot alike: an offset along a chain, or planes and slots of a Walker shell. */
export type IslRule = number | [planes: number, slots: number];

export function rulesOf({ offsets = [], steps = [] }: Topology): IslRule[] {
  return [...offsets, ...steps];
}

export function topologyOf(rules: IslRule[]): Topology {
  const offsets = rules.filter((rule) => typeof rule === 'number');
  const steps = rules.filter((rule) => typeof rule !== 'number');
  return { ...(offsets.length && { offsets }), ...(steps.length && { steps }) };
}

export function describeRule(rule: IslRule): string {
  return typeof rule === 'number'
    ? `offset ${rule}`
    : `step [${rule.join(', ')}]`.replaceAll('-', '−');
}

export function describeTopology(wiring: Topology): string {
  const parts = [
    ...rulesOf(wiring).map(describeRule),
    ...(wiring.pairs?.length ? [plural(wiring.pairs.length, 'pair')] : []),
    ...(wiring.withinKm ? [`all within ${formatShort(wiring.withinKm)} km`] : []),
  ];
  return parts.length ? listOf(parts, 'and') : 'no ISLs';
}

/** `own` is the key of the rules that the shell's kind takes, if it takes any. */
export function islProblems(links: Links | undefined, own?: 'offsets' | 'steps'): Problem[] {
  return (['offsets', 'steps'] as const).flatMap((key) =>
    typeof links === 'object' && links[key] && key !== own
      ? problem(
          `is for ${key === 'offsets' ? 'chains' : 'Walker shells'}; use ${listOf([...(own ? [own] : []), 'pairs', 'withinKm', '"auto"'])}.`,
          'links',
          key,
        )
      : [],
  );
}
