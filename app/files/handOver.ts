import type { NumberField } from '../basics/fields';

/** The span of an export that follows the satellites through time. */
export const EXPORT_HOURS = {
  label: 'Span',
  unit: 'h',
  min: 0.1,
  max: 8760,
  default: 3,
  help: 'How long each satellite is propagated from the epoch.',
} satisfies NumberField & { default: number };

export const FRAMES = { eme2000: 'EME2000 (J2000)', teme: 'TEME of date' } as const;
export type Frame = keyof typeof FRAMES;

/** The formats that hold inertial states, as the command line and the workstation name them. */
export const holdsStates = (format: string): boolean => /^(states-csv|oem|stk)/.test(format);

export interface EphemerisChoice {
  /** By default TEME, as scripts have always had it. */
  frame?: Frame;
  hours?: number;
  /** Names; by default, all. */
  satellites?: string[];
}
