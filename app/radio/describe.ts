import { formatShort, listOf } from '../basics/format';
import { EXAMPLE_RADIOS, exampleOf } from './examples';
import { wholeLink } from './link';
import { isDownlink, LINKS, type LinkName, type Radio } from './settings';

export const NOT_MODELLED =
  'The beam layout and EPFD are not modelled, and interference is a single C/I value.';

export function describeYear({ availabilityPct }: Pick<Radio, 'availabilityPct'>): string {
  return `${formatShort(availabilityPct)} % of the year`;
}

export const isAlwaysInView = (geometricPct: number): boolean => geometricPct > 100 - 1e-9;

/** The time for which a rate holds. It is a share of the whole year only if a satellite is always in view. */
export function describeShare(radio: Radio, geometricPct: number): string {
  return isAlwaysInView(geometricPct)
    ? describeYear(radio)
    : `${formatShort(radio.availabilityPct)} % of the time with a satellite in view`;
}

export function describeClimate({ rainGrid }: Radio): string {
  const rain = rainGrid
    ? `Rain rates are those of “${rainGrid.name}” where it has them. The rest of the climate is`
    : 'The climate is';
  return `Rain, cloud, gas and scintillation follow ITU-R P.618, P.838, P.840 and P.676. ${rain} computed from NOAA’s monthly means on a 2.5° grid. Ground is at sea level unless a site gives its height, which overstates the loss in mountains.`;
}

/** The main values of these links, and their source if they are an example's. */
export function describeRadio(radio: Radio, names: LinkName[]): string {
  const links = names.map((name) => {
    const { frequencyGhz, bandwidthMhz, eirpDbw, gOverTDbK, dishM } = wholeLink(radio[name]!);
    const values = [
      `${formatShort(frequencyGhz)} GHz`,
      `${formatShort(bandwidthMhz)} MHz`,
      `an EIRP of ${formatShort(eirpDbw, 1)} dBW`,
      `a G/T of ${formatShort(gOverTDbK, 1)} dB/K`,
    ];
    const isOfDish = radio[name]![isDownlink(name) ? 'gOverTDbK' : 'eirpDbw'] === undefined;
    return `The ${LINKS[name].toLowerCase()} has ${listOf(values, 'and')}${isOfDish ? `; its ${isDownlink(name) ? 'G/T' : 'EIRP'} is that of a ${formatShort(dishM)} m dish` : ''}.`;
  });
  const example = exampleOf(radio);
  const { label, source } = example ? EXAMPLE_RADIOS[example] : { label: '', source: '' };
  return [...(example ? [`The radio is the example “${label}”. ${source}`] : []), ...links].join(
    ' ',
  );
}
