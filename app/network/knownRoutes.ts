import majorCities from 'virtual:major-cities';
import { cellAt, gridOf } from '../coverage/grid';
import type { CoverageSettings } from '../coverage/settings';
import type { Site } from '../coverage/target';
import type { Flight } from '../shells/shells';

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

const COUNTRY_NAMES = new Intl.DisplayNames('en', { type: 'region' });

/** From the largest city of the target's countries, or else of the region, to the next few. */
function routesWithin(coverage: CoverageSettings): [Site, Site][] {
  const grid = gridOf(coverage);
  const inRegion = majorCities
    .split('\n')
    .map((line) => line.split('\t'))
    .map(([name, code, lat, lon]) => ({
      code,
      site: { name, latDeg: Number(lat), lonDeg: Number(lon) },
    }))
    .filter(({ site }) => cellAt(grid, site));
  const own = inRegion.filter(({ code }) =>
    coverage.target?.countries?.includes(COUNTRY_NAMES.of(code)!),
  );
  const [first, ...others] = (own.length > 1 ? own : inRegion).map(({ site }) => site);
  return others.filter(({ name }) => name !== first.name).map((other) => [first, other]);
}

/** Routes from the scenario's first site to its next few, or else well-known ones in its region, or else between its cities. */
export function proposedRoutes({ sites = [], coverage }: Flight): [Site, Site][] {
  const [first, ...others] = sites.filter(({ gateway }) => !gateway);
  const apart = others.filter(({ name }) => name !== first.name);
  if (apart.length) return apart.slice(0, MOST_PROPOSED).map((other) => [first, other]);
  const all = ROUTES.map(([from, to]): [Site, Site] => [siteOf(from), siteOf(to)]);
  const inRegion = all.filter((ends) => ends.every((site) => cellAt(gridOf(coverage), site)));
  const near = inRegion.length ? inRegion : routesWithin(coverage);
  return (near.length ? near : all).slice(0, MOST_PROPOSED);
}
