import countryCodes from 'virtual:country-codes';
import majorCities from 'virtual:major-cities';
import { cellAt, gridOf } from '../coverage/grid';
import { HOME_ENDING } from '../coverage/outlying';
import type { Site } from '../coverage/serviceArea';
import type { CoverageSettings } from '../coverage/settings';
import type { Design } from '../shells/shells';
import { greatCircleKm } from './light';
import { isSamePlace } from './siteFinder';

/** City centres, from GeoNames. */
const CITIES = {
  'New York': [40.714, -74.006],
  London: [51.509, -0.126],
  'São Paulo': [-23.548, -46.636],
  Singapore: [1.29, 103.85],
  'San Francisco': [37.775, -122.419],
  Tokyo: [35.69, 139.692],
  Sydney: [-33.868, 151.207],
  Seoul: [37.566, 126.978],
  Moscow: [55.752, 37.616],
  Anchorage: [61.218, -149.9],
};

type City = keyof typeof CITIES;

/** Busy routes of the world, and then some for designs that serve one part of it. */
const ROUTES: [City, City][] = [
  ['New York', 'London'],
  ['São Paulo', 'London'],
  ['London', 'Singapore'],
  ['San Francisco', 'Tokyo'],
  ['Sydney', 'Tokyo'],
  ['New York', 'San Francisco'],
  ['Tokyo', 'Seoul'],
  ['London', 'Moscow'],
  ['Moscow', 'Anchorage'],
];
const MOST_PROPOSED = 5;

const siteOf = (name: City): Site => ({ name, latDeg: CITIES[name][0], lonDeg: CITIES[name][1] });

/** ISO 3166 codes by the atlas's names, in lower case. GeoNames spells many countries otherwise. */
const COUNTRY_CODES = new Map(
  countryCodes.split('\n').map((line) => line.split('\t') as [string, string]),
);

/** A route to a suburb says little of a network. */
const LEAST_APART_KM = 100;

/** From the largest city of the region to the next ones, perhaps only among those of some countries. */
function routesWithin(coverage: CoverageSettings, codes?: string[]): [Site, Site][] {
  const grid = gridOf(coverage);
  const [first, ...others] = majorCities
    .split('\n')
    .map((line) => line.split('\t'))
    .map(([name, code, lat, lon]) => ({
      code,
      site: { name, latDeg: Number(lat), lonDeg: Number(lon) },
    }))
    .filter(({ code, site }) => cellAt(grid, site) && (!codes || codes.includes(code)))
    .map(({ site }) => site);
  const named = others.filter(({ name }) => name !== first.name);
  const spread = [first];
  for (const site of named)
    if (
      spread.length <= MOST_PROPOSED &&
      spread.every((own) => greatCircleKm(own, site) >= LEAST_APART_KM)
    )
      spread.push(site);
  return (spread.length > 1 ? spread.slice(1) : named).map((other) => [first, other]);
}

/** Routes among the first there are of: the scenario's sites, its countries' cities, well-known routes in its region, and that region's cities. */
export function proposedRoutes({ sites = [], coverage }: Design): [Site, Site][] {
  const [first, ...others] = sites.filter(({ gateway }) => !gateway);
  const apart = others.filter((other) => !isSamePlace(other, first));
  if (apart.length) return apart.slice(0, MOST_PROPOSED).map((other) => [first, other]);
  const all = ROUTES.map(([from, to]): [Site, Site] => [siteOf(from), siteOf(to)]);
  const inRegion = all.filter((ends) => ends.every((site) => cellAt(gridOf(coverage), site)));
  const codes = coverage.target?.countries?.flatMap(
    (name) =>
      COUNTRY_CODES.get(
        name.trim().toLowerCase().replace(HOME_ENDING, '').replace(' (mainland)', ''),
      ) ?? [],
  );
  return [
    () => (codes?.length ? routesWithin(coverage, codes) : []),
    () => inRegion,
    () => routesWithin(coverage),
    () => all,
  ]
    .reduce((found: [Site, Site][], next) => (found.length ? found : next()), [])
    .slice(0, MOST_PROPOSED);
}
