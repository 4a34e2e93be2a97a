import { z } from 'zod';
import type { Problem } from '../basics/errors';
import { FIELDS } from '../basics/fields';
import { LIMITS } from '../basics/limits';
import { numberIn, textOf } from '../basics/validation';
import { BEAM_PARAMETERS, beamSchema } from './beam';
import type { Figures } from './figures';
import type { KeyOf, ShellForm } from './form';
import { islSchema } from './interSatelliteLinks';
import { orbitKeys, placeKeys } from './orbit';
import { slotKeys } from './slots';

export const everyShell = {
  name: textOf(LIMITS.nameLength).optional(),
  enabled: z.boolean().default(true),
  links: islSchema.optional(),
};

export const designedShell = {
  ...orbitKeys,
  satellites: numberIn(FIELDS.satellites),
  ...slotKeys,
  ...placeKeys,
  beam: beamSchema,
};

/** How far to each side of its own value a shell's tuning is tried. */
export const NEARBY = 60;

export const PATTERN_PARAMETERS = [
  'satellites',
  'inclinationDeg',
  'nodeLongitudeDeg',
  'phaseDeg',
  'altitudeKm',
  ...BEAM_PARAMETERS,
  'eccentricity',
  'perigeeDeg',
  'raanDeg',
  'nodeLocalTimeH',
] as const;

export type FieldKey = keyof typeof FIELDS;

/** The whole number that decides how near a shell's satellites pass. */
export interface Tuning<Shell> {
  key: KeyOf<Shell> & FieldKey;
  noun: string;
  axis: string;
  bounds(shell: Shell): [lowest: number, highest: number];
}

/** What every process knows about one kind of shell. */
export interface ShellKind<Shell> {
  noun: string;
  /** Whether it is a regular pattern of like orbits, which the design analyses need. */
  isPattern: boolean;
  /** Whether all its satellites follow one repeating ground track. */
  hasOneTrack: boolean;
  /** Whether it was measured at a date of its own, and so has no fixed height and holds only near that date. */
  isMeasured: boolean;
  /** The key under `links` by which it links every slot alike, if it can. */
  islRules?: 'offsets' | 'steps';
  /** What a report must say when it has such a shell. */
  assumptions: string[];
  /** What a sweep can vary. */
  parameters: readonly FieldKey[];
  count(shell: Shell): number;
  /** The count must be a multiple of this. */
  countStep(shell: Shell): number;
  describe(shell: Shell): string;
  /** Its altitude as a table of inputs shows it. */
  givenAltitude(shell: Shell, figures?: Figures): number | string | undefined;
  /** What is wrong between its own fields. */
  problems(shell: Shell): Problem[];
  /** What else changes when this parameter does. */
  followers(parameter: FieldKey): Partial<Shell>;
  /** The value nearest to this that a parameter can take, while the `swept` ones change. */
  nearestValid(shell: Shell, parameter: FieldKey, value: number, swept: FieldKey[]): number;
  /** The nearest shell whose whole numbers fit one another. */
  mended(shell: Shell): Shell;
  form(shell: Shell, figures?: Figures): ShellForm;
}

/** What holds for every kind whose satellites are given one by one. */
export const NO_PATTERN = {
  isPattern: false,
  hasOneTrack: false,
  parameters: BEAM_PARAMETERS,
  countStep: (): number => 1,
  givenAltitude: (): undefined => undefined,
  followers: (): object => ({}),
  nearestValid: (_shell: unknown, _parameter: FieldKey, value: number): number => value,
  mended: <Shell>(shell: Shell): Shell => shell,
} as const;

export interface PatternKind<Shell> extends ShellKind<Shell> {
  isPattern: true;
  tuning: Tuning<Shell>;
  describeTrack(figures: Figures): string;
}
