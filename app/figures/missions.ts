// The figures of merit of navigation, observation, the power system and the network.
import type { NumberField } from '../basics/fields';
import { limitOn } from './bounds';
import { heldBy, type AnyFigure, type Sources } from './figure';
import { SHARE_FIELDS } from './shares';

export const PDOP_LIMIT: NumberField = {
  label: 'PDOP limit',
  unit: '',
  min: 0.1,
  max: 1000,
  step: 0.5,
  help: 'The highest position dilution of precision that is acceptable.',
};
export const USUAL_PDOP_LIMIT = 6;
export const USUAL_PERCENTILE = 95;

const DOP = { format: 'dop', better: 'lower' } as const;
const AT_WORST = 'at the chosen percentile of the time, at the worst point.';

export const DOP_MERITS = {
  pdop: {
    label: 'PDOP',
    help: `Position dilution of precision ${AT_WORST}`,
    ...DOP,
    ...heldBy('dop', 'pdop'),
    bound: {
      kind: 'dop',
      key: 'mostPdop',
      field: { ...PDOP_LIMIT, label: 'PDOP at most' },
      terms: {
        timePct: { ...SHARE_FIELDS.timePct, default: USUAL_PERCENTILE },
        areaPct: { ...SHARE_FIELDS.areaPct, default: 100 },
        failedPct: SHARE_FIELDS.failedPct,
      },
      title: 'Dilution of precision',
      subject: 'PDOP',
      starter: () => USUAL_PDOP_LIMIT,
      describe: (limit, { timePct, areaPct, failedPct }) =>
        `A PDOP of ${limit} or better, ${timePct} % of the time, ${areaPct === '100' ? 'everywhere' : `over ${areaPct} % of the area`}${failedPct ? `, with ${failedPct} % of the satellites failed` : ''}`,
    },
  },
  gdop: {
    label: 'GDOP',
    help: `Dilution of position and time ${AT_WORST}`,
    ...DOP,
    ...heldBy('dop', 'gdop'),
    bound: limitOn('gdop', 'most', 'GDOP', 4),
  },
  hdop: {
    label: 'HDOP',
    help: `Horizontal dilution of precision ${AT_WORST}`,
    ...DOP,
    ...heldBy('dop', 'hdop'),
    bound: limitOn('hdop', 'most', 'HDOP', 4),
  },
  vdop: {
    label: 'VDOP',
    help: `Vertical dilution of precision ${AT_WORST}`,
    ...DOP,
    ...heldBy('dop', 'vdop'),
    bound: limitOn('vdop', 'most', 'VDOP', 4),
  },
  pdopAvailabilityPct: {
    label: 'PDOP availability',
    unit: '%',
    format: 'percent',
    help: 'Share of the time with a PDOP within the limit, averaged over the service area.',
    better: 'higher',
    ...heldBy('dop', 'pdopAvailabilityPct'),
    bound: limitOn('pdop-availability', 'leastPct', 'PDOP availability', 95),
  },
  noFixPct: {
    label: 'No fix',
    unit: '%',
    format: 'percent',
    help: 'Share of the time with fewer than four satellites, or a singular geometry, averaged over the service area.',
    better: 'lower',
    ...heldBy('dop', 'noFixPct'),
    bound: limitOn('no-fix', 'mostPct', 'Time with no fix', 1),
  },
} as const satisfies Record<keyof Sources['dop'], AnyFigure>;

const WAIT = { format: 'duration', better: 'lower' } as const;

export const DELIVERY_MERITS = {
  deliveryS: {
    label: 'Worst delivery',
    help: 'The longest time from an observation to its downlink at a gateway.',
    ...WAIT,
    ...heldBy('delivery', 'deliveryS'),
    bound: limitOn('delivery', 'mostS', 'Delivery time', 3600),
  },
  deliveryP95S: {
    label: '95 % delivery',
    help: 'The time within which 95 % of the observations reach a gateway.',
    ...WAIT,
    ...heldBy('delivery', 'deliveryP95S'),
    bound: limitOn('delivery-95', 'mostS', 'Delivery time for 95 % of the data', 3600),
  },
  meanDeliveryS: {
    label: 'Mean delivery',
    help: 'The mean time from an observation to its downlink at a gateway.',
    ...WAIT,
    ...heldBy('delivery', 'meanDeliveryS'),
    bound: limitOn('mean-delivery', 'mostS', 'Mean delivery time', 1800),
  },
  undeliveredPct: {
    label: 'Never delivered',
    unit: '%',
    format: 'percent',
    help: 'Share of the observations that reach no gateway within the simulation.',
    better: 'lower',
    ...heldBy('delivery', 'undeliveredPct'),
    bound: limitOn('undelivered', 'mostPct', 'Undelivered data', 0),
  },
  responseS: {
    label: 'Worst response',
    help: 'The longest time from a request to the downlink of new data: the wait for a pass plus the delivery time.',
    ...WAIT,
    ...heldBy('delivery', 'responseS'),
    bound: limitOn('response', 'mostS', 'Response time', 6 * 3600),
  },
  meanResponseS: {
    label: 'Mean response',
    help: 'The mean time from a request at any moment to the downlink of new data.',
    ...WAIT,
    ...heldBy('delivery', 'meanResponseS'),
    bound: limitOn('mean-response', 'mostS', 'Mean response time', 3600),
  },
} as const satisfies Record<keyof Sources['delivery'], AnyFigure>;

export const SUNLIGHT_MERITS = {
  longestEclipseS: {
    label: 'Longest eclipse',
    help: 'The longest time that any satellite spends in the Earth’s shadow, over a year.',
    ...WAIT,
    ...heldBy('sunlight', 'longestEclipseS'),
    bound: limitOn('eclipse', 'mostS', 'Eclipse duration', 3600),
  },
  highestBetaDeg: {
    label: 'Highest beta angle',
    unit: '°',
    format: 1,
    help: 'The widest angle between the Sun and any orbit’s plane, on either side, over a year.',
    ...heldBy('sunlight', 'highestBetaDeg'),
  },
} as const satisfies Record<keyof Sources['sunlight'], AnyFigure>;

export const NETWORK_MERITS = {
  servedPct: {
    label: 'Demand served',
    unit: '%',
    format: 'percent',
    help: 'Share of the demand that the network carries, on average over time.',
    better: 'higher',
    ...heldBy('capacity', 'servedPct'),
    bound: {
      ...limitOn('capacity', 'leastPct', 'Demand served', 99),
      key: 'servedPct',
      describe: (limit) => `At least ${limit} % of the demand served`,
    },
  },
  latencyMs: {
    label: 'Latency',
    unit: 'ms',
    format: 'latency',
    help: 'The 95th percentile of the round-trip time, on the slowest route.',
    better: 'lower',
    ...heldBy('latency', 'latencyMs'),
    bound: limitOn('latency', 'mostMs', 'Round-trip latency', 100),
  },
} as const satisfies Record<string, AnyFigure>;
