import type { NumberField } from '../basics/fields';

/** The span of an export that follows the satellites through time. */
export const EXPORT_HOURS = {
  label: 'Span',
  unit: 'h',
  min: 0.1,
  max: 8760,
  default: 3,
  help: 'How long each ephemeris runs from the epoch.',
} satisfies NumberField & { default: number };

export interface EphemerisChoice {
  hours?: number;
  /** Names; by default, all. */
  satellites?: string[];
}
