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
    : problem('cannot stand beside "records"; give one of the two.', 'file');
}

export const ELEMENTS_KIND = {
  noun: 'Elements',
  ...NO_PATTERN,
  isMeasured: true,
  assumptions: [
    'Element sets fly by SGP4, and are turned from TEME to Earth-fixed axes by mean sidereal time. They hold for days, and know nothing of manoeuvres.',
  ],
  count: ({ records }) => records.length,
  describe: () => 'Element sets (SGP4)',
  problems: elementsProblems,
  form: () => ({
    caption: 'Element sets, flown by SGP4. The figures are those of their median orbit.',
    entries: ['beam', 'name'],
  }),
} satisfies ShellKind<Elements>;
