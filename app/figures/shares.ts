import type { NumberField } from '../basics/fields';

/** For how much of the time, the area and the fleet a requirement must hold. */
export const SHARE_FIELDS = {
  timePct: {
    label: 'Of the time',
    unit: '%',
    min: 0.001,
    max: 100,
    step: 0.1,
    help: 'The share of the time for which a point must meet the requirement.',
  },
  areaPct: {
    label: 'Of the area',
    unit: '%',
    min: 0.001,
    max: 100,
    step: 0.1,
    help: 'The share of the service area, by its weighting, that must meet the requirement.',
  },
  failedPct: {
    label: 'Failed satellites',
    unit: '%',
    min: 0,
    max: 90,
    step: 0.5,
    help: 'The share of the satellites that have failed, at random. The share of the time is then an expected value.',
  },
} as const satisfies Record<string, NumberField>;
