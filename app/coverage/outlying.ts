import { formatLatitude, listOf } from '../basics/format';
import type { ServiceArea } from './serviceArea';

/** After a country's name, this leaves out its far islands and territories. */
export const HOME_ENDING = ' (without outlying land)';

/** Landmasses this near are of one group, so Tasmania and Okinawa belong with their mainlands. */
export const WIDEST_STRAIT_KM = 300;

/** What a reader must be told of a service area that leaves some out. */
export function describeLeftOut({ countries = [] }: ServiceArea = {}): string[] {
  return countries.some((name) => name.toLowerCase().endsWith(HOME_ENDING))
    ? [
        `Outlying land is left out: the small islands and territories that lie over ${WIDEST_STRAIT_KM} km from the rest of the country. They may have gaps or no service.`,
      ]
    : [];
}

type Latitudes = Record<'southDeg' | 'northDeg', number>;

/** The countries of a service area whose outlying land stretches it over more latitudes. */
export interface Outlying {
  countries: string[];
  whole: Latitudes;
  home: Latitudes;
}

export function describeOutlying(
  { countries, whole, home }: Outlying,
  saving = 'Covering it may take more satellites.',
): string {
  const ends = (['southDeg', 'northDeg'] as const).filter((end) => whole[end] !== home[end]);
  const reach = (own: Latitudes): string =>
    listOf(
      ends.map((end) => formatLatitude(own[end])),
      'and',
    );
  return `The service area includes the remote islands and territories of ${listOf(countries, 'and')}. This outlying land reaches ${reach(whole)}, while the rest ends at ${reach(home)}. ${saving}`;
}

export function leavingOut(
  { countries: left }: Pick<Outlying, 'countries'>,
  { countries = [] }: ServiceArea,
): string[] {
  return [...new Set(countries.map((name) => (left.includes(name) ? name + HOME_ENDING : name)))];
}

/** The service area under its countries' plain names. */
export function withWholeCountries(area: ServiceArea = {}): ServiceArea {
  return { ...area, countries: area.countries?.map((name) => name.replace(HOME_ENDING, '')) };
}
