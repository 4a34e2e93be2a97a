import { z } from 'zod';
import { problem, under, type Problem } from '../basics/errors';
import { FIELDS, type NumberField } from '../basics/fields';
import { formatNumber } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { choiceOf, numberIn, objectOf, quote, textOf } from '../basics/validation';
import type { Radio } from '../radio/settings';
import type { Design } from '../shells/shells';
import { SiteFinder } from './siteFinder';

export const GATEWAY_MASK_DEG = 10;
export const GATEWAY_RULE = `A gateway is in contact with any satellite above its own mask (${GATEWAY_MASK_DEG}° unless it has another), whatever the beam and the daylight.`;

const rate = { unit: 'Gbps', min: 0, max: 1e9 };

export const NETWORK_FIELDS = {
  durationS: {
    ...FIELDS.durationS,
    label: 'Span',
    help: 'How long the network is simulated from the epoch.',
  },
  stepS: {
    ...FIELDS.stepS,
    label: 'Step',
    help: 'The time step at which the network is solved.',
  },
  groundRangeKm: {
    label: 'Ground range',
    unit: 'km',
    min: 1,
    max: 500_000,
    step: 10,
    help: 'Replaces every beam and mask by a maximum slant range, as some simulators do.',
  },
  satelliteGbps: {
    ...rate,
    label: 'Per satellite',
    help: 'The downlink capacity of one satellite. With a radio, the beams also limit it.',
  },
  linkGbps: {
    ...rate,
    label: 'Per ISL',
    help: 'The capacity of one inter-satellite link (ISL) in one direction.',
  },
  gatewayGbps: {
    ...rate,
    label: 'Per gateway',
    help: 'The capacity of one gateway. With a radio, the feeder links also limit it.',
  },
  kbpsPerPerson: {
    label: 'Per person',
    unit: 'kbps',
    min: 0,
    max: 1e7,
    help: 'Demand per person in the service area, in addition to the sites’ demand.',
  },
  demandGbps: {
    ...rate,
    label: 'Total demand',
    help: 'The demand of the whole service area, instead of a rate per person. The sites’ demand is added to it.',
  },
} satisfies Record<string, NumberField>;

const siteName = textOf(LIMITS.nameLength);

export const networkSchema = objectOf({
  durationS: numberIn(NETWORK_FIELDS.durationS),
  stepS: numberIn(NETWORK_FIELDS.stepS),
  routes: z
    .array(z.tuple([siteName, siteName], 'must be the names or ids of two sites.'))
    .max(LIMITS.routes, `may have at most ${formatNumber(LIMITS.routes)} routes.`),
  groundRangeKm: numberIn(NETWORK_FIELDS.groundRangeKm),
  satelliteGbps: numberIn(NETWORK_FIELDS.satelliteGbps),
  linkGbps: numberIn(NETWORK_FIELDS.linkGbps),
  gatewayGbps: numberIn(NETWORK_FIELDS.gatewayGbps),
  kbpsPerPerson: numberIn(NETWORK_FIELDS.kbpsPerPerson),
  demandGbps: numberIn(NETWORK_FIELDS.demandGbps),
  demandBy: choiceOf(['population', 'area']),
}).partial();

export const comparedRatesSchema = networkSchema.pick({
  satelliteGbps: true,
  kbpsPerPerson: true,
  demandGbps: true,
});

export type NetworkSettings = z.output<typeof networkSchema>;
export type ComparedRates = z.output<typeof comparedRatesSchema>;

/** All of a scenario that its network depends on. */
export interface Networked extends Design {
  network?: NetworkSettings;
  radio?: Radio;
}

/** The settings with a change. A total demand and a rate per person replace one another. */
export function changedNetwork<Own extends NetworkSettings>(
  given: Own | undefined,
  change: Own,
): Own {
  const changed = { ...given, ...change };
  if (change.demandGbps !== undefined) delete changed.kbpsPerPerson;
  else if (change.kbpsPerPerson !== undefined) delete changed.demandGbps;
  return changed;
}

export function demandProblems({ network }: Networked): Problem[] {
  return network?.demandGbps !== undefined && network.kbpsPerPerson !== undefined
    ? problem(
        'cannot be combined with a rate per person; give one of the two.',
        'network',
        'demandGbps',
      )
    : [];
}

export function routeProblems({ network, sites = [] }: Networked): Problem[] {
  const routes = network?.routes ?? [];
  const finder = new SiteFinder(routes.length ? sites : []);
  const isSound = (ends: string[]): boolean => {
    const [from, to] = ends.map((end) => finder.placeOf(end));
    return from !== undefined && to !== undefined && from !== to;
  };
  // One is enough, and a suggestion is slow among thousands.
  const at = routes.findIndex((ends) => !isSound(ends));
  if (at < 0) return [];
  const [first] = [
    ...routes[at].flatMap((end) => finder.problems(end)),
    ...problem(`joins ${quote(routes[at][0])} to itself; name two sites.`),
  ];
  return under(['network', 'routes', at], [first]);
}
