import { SECONDS_PER_DAY } from '../basics/units';
import type { CoverageSettings } from './settings';

export const DEFAULT_TIME_STEPS = { durationS: SECONDS_PER_DAY, stepS: 60 } as const;

/** The time steps 0, stepS, … below the duration. */
export interface TimeSteps {
  stepS: number;
  steps: number;
}

/** The same settings in time-stepped mode, keeping a duration and step that they already name. */
export function asTimeStepped(
  settings: CoverageSettings,
): CoverageSettings & Record<'durationS' | 'stepS', number> {
  return {
    ...settings,
    mode: 'window',
    durationS: settings.durationS ?? DEFAULT_TIME_STEPS.durationS,
    stepS: settings.stepS ?? DEFAULT_TIME_STEPS.stepS,
  };
}

export function timeStepsOf(settings: CoverageSettings): TimeSteps {
  const { durationS, stepS } = asTimeStepped(settings);
  // Without the allowance, 2.1 s in steps of 0.3 s would gain an eighth instant.
  return { stepS, steps: Math.max(1, Math.ceil(durationS / stepS - 1e-9)) };
}
