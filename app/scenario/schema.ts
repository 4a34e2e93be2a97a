import { z } from 'zod';
import { analysisSchema } from '../analyses/registry';
import { LIMITS } from '../basics/limits';
import { choiceOf, objectOf, textOf } from '../basics/validation';
import { sitesSchema } from '../coverage/serviceArea';
import { coverageSchema } from '../coverage/settings';
import { pricesSchema } from '../deployment/prices';
import { networkSchema } from '../network/settings';
import { radioSchema } from '../radio/settings';
import { requirementSchema } from '../requirements/requirements';
import { shellSchema } from '../shells/kinds';
import { searchSchema } from './searchSettings';

export const SCENARIO_FORMAT = 'trackweave-scenario';
export const SCENARIO_VERSION = 1;
export const DEFAULT_EPOCH = '2026-01-01T00:00:00Z';

export const nameSchema = textOf(LIMITS.nameLength).regex(/\S/, 'must not be blank.');

/** The shape of a scenario. Rules that tie fields together are in `rules.ts`. */
export const scenarioSchema = objectOf({
  $schema: z.string().optional(),
  format: choiceOf([SCENARIO_FORMAT]),
  version: z.literal(SCENARIO_VERSION, {
    error: ({ input }) =>
      typeof input === 'number' && input > SCENARIO_VERSION
        ? `is ${input}, from a newer Trackweave; this one reads version ${SCENARIO_VERSION}.`
        : `must be ${SCENARIO_VERSION}.`,
  }),
  name: nameSchema,
  notes: textOf(LIMITS.notesLength).default(''),
  epoch: z.iso
    .datetime({ offset: true, error: `must be a date and time such as ${DEFAULT_EPOCH}.` })
    .default(DEFAULT_EPOCH),
  shells: z
    .array(shellSchema)
    .min(1, 'needs at least one shell.')
    .max(LIMITS.shells, `may have at most ${LIMITS.shells} shells.`),
  coverage: coverageSchema,
  sites: sitesSchema.optional(),
  network: networkSchema.optional(),
  radio: radioSchema.optional(),
  requirements: z.array(requirementSchema).max(LIMITS.requirements).optional(),
  cost: pricesSchema.optional(),
  analysis: analysisSchema.optional(),
  search: searchSchema.optional(),
});

export type Scenario = z.output<typeof scenarioSchema>;
