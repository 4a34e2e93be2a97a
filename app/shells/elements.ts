import { z } from 'zod';
import { problem, type Problem } from '../basics/errors';
import { LIMITS } from '../basics/limits';
import { objectOf } from '../basics/validation';
import { beamSchema } from './beam';
import { RECORD_PATTERN } from './elementSet';
import { everyShell, NO_PATTERN, type ShellKind } from './kind';

export const elementsSchema = objectOf({
  kind: z.literal('elements'),
  ...everyShell,
  /** Only in a file, relative to it. Reading the file replaces this with its records. */
  file: z.string().optional(),
  records: z
    .array(
      z
        .string()
        .max(600)
        .regex(RECORD_PATTERN, 'is not a record of element set fields; import the sets again.'),
    )
    .max(LIMITS.satellites)
    .default([]),
  beam: beamSchema,
});

export type Elements = z.output<typeof elementsSchema>;

function elementsProblems({ records, file }: Elements): Problem[] {
  if (!records.length)
    return problem('is missing; name a file of element sets, or give "records".', 'file');
  return file === undefined
    ? []
    : problem('cannot be combined with "records"; give one of the two.', 'file');
}

export const ELEMENTS_KIND = {
  noun: 'Elements',
  ...NO_PATTERN,
  isMeasured: true,
  assumptions: [
    'Element sets are propagated by SGP4, and rotated from TEME to ECEF by mean sidereal time. They are valid for days, and do not include manoeuvres.',
  ],
  count: ({ records }) => records.length,
  describe: () => 'Element sets (SGP4)',
  problems: elementsProblems,
  form: () => ({
    caption: 'Propagated by SGP4. Figures are for the median orbit.',
    entries: ['beam', 'name'],
  }),
} satisfies ShellKind<Elements>;
