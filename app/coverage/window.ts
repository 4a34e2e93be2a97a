import { SECONDS_PER_DAY } from '../basics/units';
import type { CoverageSettings } from './settings';

export const DEFAULT_WINDOW = { durationS: SECONDS_PER_DAY, stepS: 60 } as const;

/** The instants 0, stepS, … below the duration. */
export interface TimeWindow {
  stepS: number;
  steps: number;
}

/** The same settings in window mode, keeping a duration and step that they already name. */
export function inWindowMode(
  settings: CoverageSettings,
): CoverageSettings & Record<'durationS' | 'stepS', number> {
  return {
    ...settings,
    mode: 'window',
    durationS: settings.durationS ?? DEFAULT_WINDOW.durationS,
    stepS: settings.stepS ?? DEFAULT_WINDOW.stepS,
  };
}

export function windowOf(settings: CoverageSettings): TimeWindow {
  const { durationS, stepS } = inWindowMode(settings);
  // Without the allowance, 2.1 s in steps of 0.3 s would gain an eighth instant.
  return { stepS, steps: Math.max(1, Math.ceil(durationS / stepS - 1e-9)) };
}
