import { FIELDS } from './basics/fields';
import { sum } from './basics/maths';
import { MARGIN_MEANING, marginKmOf } from './coverage/margin';
import { limitOn } from './figures/bounds';
import type { AnyFigure, FigureOfMerit } from './figures/figure';
import { DELIVERY_MERITS, DOP_MERITS, NETWORK_MERITS, SUNLIGHT_MERITS } from './figures/missions';
import { downlinkOf } from './radio/results';
import { AVAILABILITY, LINK_FIELDS, USUAL_AVAILABILITY_PCT } from './radio/settings';
import type { AreaFigures } from './results';
import { satelliteCount } from './shells/shells';

const ofCoverage = (
  key: keyof AreaFigures,
  better?: FigureOfMerit['better'],
): Pick<FigureOfMerit<'coverage'>, 'source' | 'of' | 'better'> => ({
  source: 'coverage',
  of: ({ overall }) => overall[key],
  better,
});
const PERCENT = { unit: '%', format: 'percent' } as const;
const LEAST_KM = {
  label: 'At least',
  unit: 'km',
  min: 0,
  max: 100_000,
  help: 'The least distance that is acceptable.',
};

/** Every figure of merit, in the order of tables and files. A new one goes last. */
export const MERITS = {
  satellites: {
    label: 'Satellites',
    format: 0,
    help: 'In the shells that are switched on.',
    better: 'lower',
    source: 'shells',
    of: (shells) => sum(shells.map(({ enabled, satellites }) => (enabled ? satellites : 0))),
    bound: {
      kind: 'satellites',
      key: 'most',
      field: {
        ...FIELDS.satellites,
        label: 'At most',
        help: 'The most satellites that are acceptable.',
      },
      title: 'Satellites',
      subject: 'the number of satellites',
      starter: (design) => Math.max(1, satelliteCount(design)),
      describe: (limit) => `At most ${limit} satellites`,
    },
  },
  marginKm: {
    label: 'Coverage margin',
    unit: 'km',
    format: 'margin',
    help: MARGIN_MEANING,
    better: 'higher',
    source: 'proof',
    of: marginKmOf,
    bound: limitOn('margin', 'leastKm', 'Coverage margin', 2),
  },
  continuousAreaPct: {
    label: 'Always covered',
    ...PERCENT,
    help: 'Share of the grid points, by area, that always have the required fold. Only the coverage margin also holds between grid points.',
    ...ofCoverage('continuousAreaPct', 'higher'),
    bound: limitOn('always-covered', 'leastPct', 'Area always covered', 99),
  },
  availabilityPct: {
    label: 'Availability',
    ...PERCENT,
    help: 'Geometric availability: the share of the time with the required fold.',
    ...ofCoverage('availabilityPct', 'higher'),
    bound: limitOn('availability', 'leastPct', 'Mean availability', 99),
  },
  meanFold: {
    label: 'Mean fold',
    format: 2,
    help: 'The mean number of satellites that serve a point at once.',
    ...ofCoverage('meanFold', 'higher'),
    bound: limitOn('mean-fold', 'least', 'Mean fold', 2),
  },
  minSeparationKm: {
    label: 'Closest approach',
    unit: 'km',
    format: 1,
    help: 'The least distance between two satellites of one shell.',
    better: 'higher',
    source: 'shells',
    of: (shells) =>
      shells
        .flatMap((one) => (one.enabled ? (one.minSeparationKm ?? []) : []))
        .sort((a, b) => a - b)
        .at(0),
    bound: {
      kind: 'separation',
      key: 'leastKm',
      field: LEAST_KM,
      title: 'Closest approach',
      subject: 'closest approach',
      starter: () => 20,
      describe: (limit) => `Closest approach of ${limit} km or more`,
    },
  },
  reachedAreaPct: {
    label: 'Ever covered',
    ...PERCENT,
    help: 'Share of the area that ever has the required fold.',
    ...ofCoverage('reachedAreaPct', 'higher'),
    bound: limitOn('reached', 'leastPct', 'Area ever covered', 100),
  },
  minFold: {
    label: 'Minimum fold',
    format: 0,
    help: 'The fewest satellites that ever serve a point at once.',
    ...ofCoverage('minFold', 'higher'),
    bound: limitOn('min-fold', 'least', 'Minimum fold', 1),
  },
  maxFold: {
    label: 'Maximum fold',
    format: 0,
    help: 'The most satellites that ever serve a point at once.',
    ...ofCoverage('maxFold'),
  },
  maxGapS: {
    label: 'Longest revisit',
    format: 'duration',
    help: 'The longest coverage gap: the longest time below the required fold.',
    ...ofCoverage('maxGapS', 'lower'),
    bound: limitOn('revisit', 'mostS', 'Revisit time', 3600),
  },
  meanGapS: {
    label: 'Mean revisit',
    format: 'duration',
    help: 'The mean length of a point’s coverage gaps.',
    ...ofCoverage('meanGapS', 'lower'),
    bound: limitOn('mean-revisit', 'mostS', 'Mean revisit time', 1800),
  },
  timeAverageGapS: {
    label: 'Time-average revisit',
    format: 'duration',
    help: 'Σ gap² / duration: the mean length of the gap in progress at a random time.',
    ...ofCoverage('timeAverageGapS', 'lower'),
    bound: limitOn('time-average-revisit', 'mostS', 'Time-average revisit time', 1800),
  },
  radialGapKm: {
    label: 'Radial gap',
    unit: 'km',
    format: 1,
    help: 'The smallest altitude difference between two shells at equal latitude, on their osculating orbits.',
    better: 'higher',
    source: 'radialGap',
    of: ({ km }) => km,
    bound: {
      kind: 'radial-gap',
      key: 'leastKm',
      field: LEAST_KM,
      title: 'Radial gap',
      subject: 'the height between shells',
      starter: () => 5,
      describe: (limit) => `Shells ${limit} km or more apart in height`,
    },
  },
  dataRateMbps: {
    label: 'Data rate',
    unit: 'Mbps',
    format: 'mbps',
    help: 'The rate of one downlink beam at the radio’s link availability, at the worst point that is served.',
    better: 'higher',
    source: 'radio',
    of: (service) => downlinkOf(service)?.worst.rateMbps,
    bound: {
      kind: 'data-rate',
      key: 'leastMbps',
      field: {
        ...LINK_FIELDS.requiredMbps,
        label: 'At least',
        help: 'The least downlink rate that is acceptable. It needs a radio.',
      },
      title: 'Data rate',
      subject: 'data rate',
      starter: () => 100,
      describe: (limit) => `A data rate of ${limit} Mbps or more`,
    },
  },
  linkAvailabilityPct: {
    label: 'Link availability',
    unit: '%',
    format: 'short',
    help: 'Share of the served time for which the downlink closes, rain included, at the worst point.',
    better: 'higher',
    source: 'radio',
    of: (service) => downlinkOf(service)?.worst.linkAvailabilityPct,
    bound: {
      kind: 'link-availability',
      key: 'leastPct',
      field: {
        ...AVAILABILITY,
        label: 'At least',
        help: 'The least link availability that is acceptable, rain included. It needs a radio.',
      },
      title: 'Link availability, with rain',
      subject: 'link availability',
      starter: () => USUAL_AVAILABILITY_PCT,
      describe: (limit) =>
        `A link availability of ${limit} % or more, rain included, while a satellite is in view`,
    },
  },
  ...DOP_MERITS,
  ...DELIVERY_MERITS,
  ...SUNLIGHT_MERITS,
  ...NETWORK_MERITS,
  cost: {
    label: 'Cost',
    unit: 'million',
    format: 'money',
    help: 'The present value of all payments over the mission, at the scenario’s prices.',
    better: 'lower',
    source: 'cost',
    of: ({ cost }) => cost,
    bound: {
      kind: 'cost',
      key: 'most',
      field: {
        label: 'At most',
        unit: 'M',
        min: 0,
        max: 1e12,
        help: 'The highest present value that is acceptable, in millions. It needs prices.',
      },
      title: 'Cost',
      subject: 'cost',
      starter: () => 1000,
      describe: (limit) => `Cost of at most ${limit} million`,
    },
  },
} as const satisfies Record<string, AnyFigure>;

export type MeritName = keyof typeof MERITS;
export type Merits = AreaFigures & { satellites: number } & Partial<Record<MeritName, number>>;

export const MERIT_NAMES = Object.keys(MERITS) as MeritName[];

/** Those of which one side is better. */
export const RANKED_NAMES = MERIT_NAMES.filter((name) => meritOf(name).better);

export function meritOf(name: MeritName): FigureOfMerit {
  return MERITS[name] as FigureOfMerit;
}

/** A figure's value with the sign that makes higher better. */
export function scoreOf(name: MeritName, value: number): number {
  return meritOf(name).better === 'lower' ? -value : value;
}
