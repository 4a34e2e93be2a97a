import { z } from 'zod';
import { choiceOf, numberIn, objectOf, textOf } from '../validation';
import { analysisSchema } from './analysisSettings';
import { RECORD_PATTERN } from './elementSet';
import { FIELDS } from './fields';
import { LIMITS } from './limits';
import { requirementSchema } from './requirements';
import { searchSchema } from './searchSettings';
import { siteSchema, targetSchema } from './target';

export const SCENARIO_FORMAT = 'trackweave-scenario';
export const SCENARIO_VERSION = 1;
export const DEFAULT_EPOCH = '2026-01-01T00:00:00Z';
export const WHOLE_GLOBE = { southDeg: -90, northDeg: 90, westDeg: -180, eastDeg: 180 } as const;

export const nameSchema = textOf(LIMITS.nameLength).regex(/\S/, 'must not be blank.');

const beamSchema = objectOf({
  nadirAngleDeg: numberIn(FIELDS.nadirAngleDeg).optional(),
  minElevationDeg: numberIn(FIELDS.minElevationDeg).optional(),
});

const everyShell = {
  name: textOf(LIMITS.nameLength).optional(),
  enabled: z.boolean().default(true),
};

const designedShell = {
  inclinationDeg: numberIn(FIELDS.inclinationDeg),
  satellites: numberIn(FIELDS.satellites),
  nodeLongitudeDeg: numberIn(FIELDS.nodeLongitudeDeg).default(0),
  phaseDeg: numberIn(FIELDS.phaseDeg).default(0),
  beam: beamSchema,
};

export const chainSchema = objectOf({
  kind: z.literal('chain'),
  ...everyShell,
  revolutions: numberIn(FIELDS.revolutions),
  days: numberIn(FIELDS.days),
  altitudeKm: numberIn(FIELDS.altitudeKm).optional(),
  ...designedShell,
});

const walkerSchema = objectOf({
  kind: z.literal('walker'),
  ...everyShell,
  pattern: choiceOf(['delta', 'star']).default('delta'),
  altitudeKm: numberIn(FIELDS.altitudeKm),
  planes: numberIn(FIELDS.planes),
  phasing: numberIn(FIELDS.phasing),
  planeSpacingDeg: numberIn(FIELDS.planeSpacingDeg).optional(),
  ...designedShell,
});

const elementsSchema = objectOf({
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

export const shellSchema = z.discriminatedUnion(
  'kind',
  [chainSchema, walkerSchema, elementsSchema],
  {
    error: 'must be a shell whose "kind" is "chain", "walker" or "elements".',
  },
);

const regionSchema = objectOf({
  southDeg: numberIn(FIELDS.southDeg),
  northDeg: numberIn(FIELDS.northDeg),
  westDeg: numberIn(FIELDS.westDeg),
  eastDeg: numberIn(FIELDS.eastDeg),
});

export const coverageSchema = objectOf({
  mode: choiceOf(['window', 'long-run']).optional(),
  earth: choiceOf(['sphere', 'wgs84']).default('sphere'),
  gridDeg: numberIn(FIELDS.gridDeg),
  durationS: numberIn(FIELDS.durationS).optional(),
  stepS: numberIn(FIELDS.stepS).optional(),
  requiredFold: numberIn(FIELDS.requiredFold).default(1),
  region: regionSchema.default(() => ({ ...WHOLE_GLOBE })),
  target: targetSchema.optional(),
}).transform(({ mode, ...settings }) => {
  const namesWindow = settings.durationS !== undefined || settings.stepS !== undefined;
  return { mode: mode ?? (namesWindow ? ('window' as const) : ('long-run' as const)), ...settings };
});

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
  sites: z
    .array(siteSchema)
    .max(LIMITS.sites, `may have at most ${LIMITS.sites} sites.`)
    .optional(),
  requirements: z.array(requirementSchema).max(LIMITS.requirements).optional(),
  analysis: analysisSchema.optional(),
  search: searchSchema.optional(),
});

export type Scenario = z.output<typeof scenarioSchema>;
export type Shell = z.output<typeof shellSchema>;
export type Chain = z.output<typeof chainSchema>;
export type Elements = z.output<typeof elementsSchema>;
export type Walker = z.output<typeof walkerSchema>;
/** A shell that is given by a pattern, and not by element sets. */
export type DesignedShell = Chain | Walker;
export type Beam = z.output<typeof beamSchema>;
export type Region = z.output<typeof regionSchema>;
export type CoverageSettings = z.output<typeof coverageSchema>;
