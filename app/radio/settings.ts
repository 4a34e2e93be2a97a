import { z } from 'zod';
import { problem, under, type Problem } from '../basics/errors';
import type { NumberField } from '../basics/fields';
import { formatMbps, formatShort } from '../basics/format';
import { numberIn, objectOf } from '../basics/validation';
import { closingModcodOf, neededCnDbOf, rateMbpsOf, wholeLink } from './link';
import { MODCODS } from './modcods';
import { rainGridSchema } from './rainGrid';

export const LINKS = {
  userDown: 'User downlink',
  userUp: 'User uplink',
  gatewayUp: 'Gateway uplink',
  gatewayDown: 'Gateway downlink',
} as const;
export type LinkName = keyof typeof LINKS;
export const LINK_NAMES = Object.keys(LINKS) as LinkName[];

export const isDownlink = (name: LinkName): boolean => name.endsWith('Down');
export const isFeeder = (name: LinkName): boolean => name.startsWith('gateway');

/** Where ITU-R P.618's rain model ends. */
export const HIGHEST_RAIN_GHZ = 55;

const decibels = { unit: 'dB', min: 0, max: 100, step: 0.5 };
const exponent = { unit: '', min: 0, max: 5, step: 0.1 };

export const LINK_FIELDS = {
  frequencyGhz: {
    label: 'Frequency',
    unit: 'GHz',
    min: 0.03,
    max: 1000,
    step: 0.25,
    help: 'The carrier’s centre frequency.',
  },
  bandwidthMhz: {
    label: 'Bandwidth',
    unit: 'MHz',
    min: 0.0001,
    max: 100_000,
    step: 10,
    help: 'The occupied bandwidth of one beam.',
  },
  eirpDbw: {
    label: 'EIRP',
    unit: 'dBW',
    min: -60,
    max: 120,
    help: 'The EIRP of one beam over that bandwidth, before scan loss.',
  },
  powerW: {
    label: 'Transmit power',
    unit: 'W',
    min: 0.001,
    max: 100_000,
    help: 'The power into an uplink’s dish. With the dish, it gives the EIRP if none is typed.',
  },
  gOverTDbK: {
    label: 'G/T',
    unit: 'dB/K',
    min: -60,
    max: 70,
    help: 'The receiver’s gain over its noise temperature, before scan loss and the atmosphere’s noise.',
  },
  dishM: {
    label: 'Dish diameter',
    unit: 'm',
    min: 0.01,
    max: 35,
    step: 0.05,
    help: 'The aperture on the ground. It gives a downlink’s G/T or an uplink’s EIRP if none is typed.',
  },
  efficiencyPct: {
    label: 'Dish efficiency',
    unit: '%',
    min: 1,
    max: 100,
    help: 'The aperture efficiency of the dish.',
  },
  noiseK: {
    label: 'System noise',
    unit: 'K',
    min: 1,
    max: 100_000,
    step: 10,
    help: 'A downlink receiver’s noise temperature, to which the atmosphere adds its own.',
  },
  lossesDb: {
    ...decibels,
    label: 'Fixed losses',
    help: 'Pointing, polarisation, shadowing and any other loss that does not vary.',
  },
  scanExponent: {
    ...exponent,
    label: 'Ground scan exponent',
    help: 'n in the scan loss cosⁿ of an antenna that faces the zenith: 1.2 to 1.5 for a phased array, and 0 for a steered dish.',
  },
  satelliteScanExponent: {
    ...exponent,
    label: 'Satellite scan exponent',
    help: 'n in the scan loss cosⁿ of the satellite’s antenna, which faces nadir: 0 if it is steered or makes up the loss.',
  },
  rollOff: {
    label: 'Roll-off',
    unit: '',
    min: 0,
    max: 1,
    step: 0.05,
    help: 'The symbol rate is the bandwidth divided by 1 + roll-off.',
  },
  cOverIDb: {
    ...decibels,
    min: -10,
    label: 'C/I',
    help: 'The carrier over all interference, as one fixed ratio.',
  },
  marginDb: {
    ...decibels,
    label: 'Min. link margin',
    help: 'The link margin required above each MODCOD’s ideal Es/N0, including the modem’s implementation loss.',
  },
  tiltDeg: {
    label: 'Polarisation tilt',
    unit: '°',
    min: 0,
    max: 90,
    step: 45,
    help: '0° is horizontal, 90° is vertical, and 45° is circular.',
  },
  requiredMbps: {
    label: 'Required rate',
    unit: 'Mbps',
    min: 0,
    max: 1e6,
    step: 10,
    help: 'The link closes only at this rate or more. If this is empty, the lowest MODCOD is enough.',
  },
  beams: {
    label: 'Beams',
    unit: '',
    min: 1,
    max: 100_000,
    whole: true,
    help: 'How many such beams a satellite has for users, or how many antennas a gateway has. Capacity shares them by airtime.',
  },
} as const satisfies Record<string, NumberField>;

export type LinkKey = keyof typeof LINK_FIELDS;

export const AVAILABILITY: NumberField = {
  label: 'Link availability',
  unit: '%',
  min: 50,
  max: 99.999,
  step: 0.1,
  help: 'The link availability at which data rates are quoted, as a share of an average year with its rain.',
};
export const USUAL_AVAILABILITY_PCT = 99.5;

const linkSchema = objectOf(
  Object.fromEntries(
    Object.entries(LINK_FIELDS).map(([key, field]) => [key, numberIn(field)]),
  ) as Record<LinkKey, z.ZodNumber>,
)
  .partial()
  .extend({
    frequencyGhz: numberIn(LINK_FIELDS.frequencyGhz),
    bandwidthMhz: numberIn(LINK_FIELDS.bandwidthMhz),
  });

export const radioSchema = objectOf({
  availabilityPct: numberIn(AVAILABILITY).default(USUAL_AVAILABILITY_PCT),
  userDown: linkSchema.optional(),
  userUp: linkSchema.optional(),
  gatewayUp: linkSchema.optional(),
  gatewayDown: linkSchema.optional(),
  rainGrid: rainGridSchema.optional(),
});

export type Link = z.output<typeof linkSchema>;
export type Radio = z.output<typeof radioSchema>;

export function linksOf(radio?: Radio): LinkName[] {
  return LINK_NAMES.filter((name) => radio?.[name]);
}

/** Of several compared designs, the one whose radio all are judged with. */
export function radioGiver<Own extends { radio?: Radio }>(scenarios: Own[]): Own | undefined {
  return scenarios.find(({ radio }) => linksOf(radio).length);
}

export function linkProblems(link: Link, isDown: boolean, hasAtmosphere = true): Problem[] {
  const lacks = (...keys: LinkKey[]): boolean => keys.some((key) => link[key] === undefined);
  const whole = wholeLink(link);
  const closing = closingModcodOf(whole);
  const mostMbps = rateMbpsOf(link, MODCODS.at(-1));
  return [
    ...(hasAtmosphere && link.frequencyGhz > HIGHEST_RAIN_GHZ
      ? problem(
          `must be ${HIGHEST_RAIN_GHZ} GHz or less, where the rain model of ITU-R P.618 ends, not ${link.frequencyGhz}.`,
          'frequencyGhz',
        )
      : []),
    ...(link.bandwidthMhz > 1000 * link.frequencyGhz
      ? problem(
          `must be less than the frequency, ${formatShort(1000 * link.frequencyGhz)} MHz.`,
          'bandwidthMhz',
        )
      : []),
    ...(lacks('eirpDbw') && (isDown || lacks('dishM', 'powerW'))
      ? problem(
          `must be given${isDown ? '' : ', unless there are a dish diameter and a transmit power'}.`,
          'eirpDbw',
        )
      : []),
    ...(lacks('gOverTDbK') && (!isDown || lacks('dishM'))
      ? problem(`must be given${isDown ? ', unless there is a dish diameter' : ''}.`, 'gOverTDbK')
      : []),
    ...(closing && neededCnDbOf(whole, closing) === Infinity
      ? problem(
          `is too low for the link to close at any power: ${closing.name} needs an Es/N0 of ${formatShort(closing.esN0Db + whole.marginDb)} dB with the link margin. Raise it, or lower the required rate or the link margin.`,
          'cOverIDb',
        )
      : []),
    ...(!closing
      ? problem(
          `must be less than the ${formatMbps(mostMbps)} Mbps that the highest MODCOD gives in this bandwidth.`,
          'requiredMbps',
        )
      : []),
  ];
}

export function radioProblems(radio?: Radio): Problem[] {
  return linksOf(radio).flatMap((name) =>
    under(['radio', name], linkProblems(radio![name]!, isDownlink(name))),
  );
}
