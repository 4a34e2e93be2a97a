import { z } from 'zod';
import { FIELDS, type NumberField } from '../basics/fields';
import { LIMITS } from '../basics/limits';
import { numberIn, objectOf } from '../basics/validation';

/** The numbers that analyses ask for, each with its default. */
export const ANALYSIS_FIELDS = {
  referenceShell: {
    label: 'Reference shell',
    unit: '',
    min: 1,
    max: LIMITS.shells,
    whole: true,
    default: 1,
    help: 'The shell that others are measured against, counted from 1.',
  },
  spanDays: {
    label: 'Span',
    unit: 'days',
    min: 1,
    max: 36_525,
    default: 365,
    help: 'How long the nodes are followed.',
  },
  companionOffsetKm: {
    label: 'Companion’s offset',
    unit: 'km',
    min: -10_000,
    max: 10_000,
    default: -5,
    help: 'Height of a companion above the reference shell; negative is lower.',
  },
  companionInclinationDeg: {
    ...FIELDS.inclinationDeg,
    label: 'Companion’s inclination',
    default: 45,
    help: 'An inclination whose synchronous altitudes you want.',
  },
  sampledDays: {
    label: 'Days sampled',
    unit: '',
    min: 2,
    max: 366,
    whole: true,
    default: 13,
    help: 'Whole days, spread evenly over the year, on which coverage is computed.',
  },
  lowestCycleKm: {
    ...FIELDS.altitudeKm,
    label: 'From',
    default: 300,
    help: 'The lowest mean altitude to list.',
  },
  highestCycleKm: {
    ...FIELDS.altitudeKm,
    label: 'To',
    default: 600,
    help: 'The highest mean altitude to list.',
  },
  longestCycleDays: {
    label: 'Longest cycle',
    unit: 'days',
    min: 1,
    max: 60,
    whole: true,
    default: 4,
    help: 'The most nodal days that a listed cycle may take.',
  },
  siteHours: {
    label: 'Span',
    unit: 'h',
    min: 0.01,
    max: 240,
    default: 3,
    help: 'How long each site is followed from the epoch.',
  },
  siteStepS: {
    label: 'Step',
    unit: 's',
    min: 0.1,
    max: 3600,
    default: 3,
    help: 'Time between the instants at which a site looks.',
  },
  warnBelowKm: {
    label: 'Warn below',
    unit: 'km',
    min: 0,
    max: 10_000,
    default: 10,
    help: 'A closest approach under this gets a warning.',
  },
  massKg: {
    label: 'Mass',
    unit: 'kg',
    min: 0.01,
    max: 1e6,
    default: 260,
    help: 'Mass of one satellite.',
  },
  areaM2: {
    label: 'Area',
    unit: 'm²',
    min: 0.0001,
    max: 1e5,
    step: 0.5,
    default: 4,
    help: 'Cross-section that faces the flow.',
  },
  dragCoefficient: {
    label: 'Drag coefficient',
    unit: '',
    min: 0.1,
    max: 10,
    step: 0.1,
    default: 2.2,
    help: 'About 2.2 for a compact body in free molecular flow.',
  },
} as const satisfies Record<string, NumberField & { default: number }>;

export type AnalysisNumber = keyof typeof ANALYSIS_FIELDS;

const numbers = Object.fromEntries(
  Object.entries(ANALYSIS_FIELDS).map(([key, field]) => [key, numberIn(field)]),
) as Record<AnalysisNumber, z.ZodNumber>;

export const analysisSchema = objectOf({
  ...numbers,
  sunSynchronous: z.boolean(),
  /** Shells, counted from 1, in the order of their deployment. The rest follow. */
  stageOrder: z.array(numberIn(ANALYSIS_FIELDS.referenceShell)).max(LIMITS.shells),
}).partial();

export type AnalysisSettings = Required<z.output<typeof analysisSchema>>;

export function analysisSettingsOf({
  analysis,
}: {
  analysis?: Partial<AnalysisSettings>;
}): AnalysisSettings {
  const defaults = Object.entries(ANALYSIS_FIELDS).map(([key, field]) => [key, field.default]);
  const given = Object.entries(analysis ?? {}).filter(([, value]) => value !== undefined);
  return {
    sunSynchronous: false,
    stageOrder: [],
    ...Object.fromEntries([...defaults, ...given]),
  } as AnalysisSettings;
}
