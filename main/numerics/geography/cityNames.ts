import lines from 'virtual:city-names';
import type { City } from '../../../app/api';
import type { GroundPoint } from '../../../app/coverage/grid';

const MOST_FOUND = 8;

/** Without accents, case or punctuation, so that "sao paulo" finds São Paulo. */
function plainOf(text: string): string {
  const letters: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ß: 'ss', æ: 'ae', ı: 'i' };
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[øłđßæı]/g, (letter) => letters[letter])
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

const COUNTRY_NAMES = new Intl.DisplayNames('en', { type: 'region' });

/** Largest first. */
const CITIES = lines.split('\n').map((line) => {
  const [name, country, state, latitude, longitude] = line.split('\t');
  return {
    name,
    plain: plainOf(name),
    country,
    state,
    latDeg: Number(latitude),
    lonDeg: Number(longitude),
  };
});

const COUNTRIES = [...new Set(CITIES.map(({ country }) => country))];

/** The largest cities whose name starts with the words, and then those with a later word that does. After a comma comes the country. */
export function citiesNamed(search: string): City[] {
  const [name, region = ''] = search.split(',').map(plainOf);
  if (!name) return [];
  const named = [
    ...CITIES.filter(({ plain }) => plain.startsWith(name)),
    ...CITIES.filter(({ plain }) => !plain.startsWith(name) && plain.includes(` ${name}`)),
  ];
  // Ground stations are often known by their land, as Svalbard's is.
  const lands = named.length
    ? []
    : COUNTRIES.filter((code) => plainOf(COUNTRY_NAMES.of(code)!).startsWith(name));
  return [...named, ...CITIES.filter(({ country }) => lands.includes(country))]
    .map(({ name: own, country, state, latDeg, lonDeg }) => ({
      name: own,
      where: [state || [], COUNTRY_NAMES.of(country)!].flat().join(', '),
      latDeg,
      lonDeg,
    }))
    .filter(({ where }) => ` ${plainOf(where)}`.includes(` ${region}`))
    .slice(0, MOST_FOUND);
}

/** The largest first. */
export function citiesWhere(
  isWanted: (place: GroundPoint) => boolean,
): (GroundPoint & { name: string })[] {
  return CITIES.filter(isWanted).map(({ name, latDeg, lonDeg }) => ({ name, latDeg, lonDeg }));
}
