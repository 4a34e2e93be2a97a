import { suffixed } from '../basics/format';
import { withSites, type Site } from '../coverage/target';
import { greatCircleKm } from './light';
import { withProposedLinks } from './plan';
import type { Networked, NetworkSettings } from './settings';

/** The scenario with a network of its own, which keeps the links that were proposed. */
export function withNetwork<Own extends Networked>(
  scenario: Own,
  change: NetworkSettings = {},
): Own {
  return { ...withProposedLinks(scenario), network: { ...scenario.network, ...change } };
}

/** The scenario with these places among its sites, and the name under which each is there. */
export function withPlaces<Own extends Networked>(
  scenario: Own,
  places: Site[],
): { scenario: Own; names: string[] } {
  const { coverage, sites: before = [] } = scenario;
  const sites = [...before];
  const names = places.map((place) => {
    for (let copy = 1; ; copy++) {
      const name = copy > 1 ? suffixed(place.name, ` ${copy}`) : place.name;
      const namesake = sites.find((site) => site.name === name);
      if (!namesake) sites.push({ ...place, name });
      if (!namesake || greatCircleKm(namesake, place) < SAME_PLACE_KM) return name;
    }
  });
  // A route's ends must not join a target of sites.
  return {
    names,
    scenario: {
      ...scenario,
      sites,
      coverage: sites.length > before.length ? withSites({ coverage, sites: before }) : coverage,
    },
  };
}

const SAME_PLACE_KM = 30;

export function withRoutes<Own extends Networked>(given: Own, routes: [Site, Site][]): Own {
  const { scenario, names } = withPlaces(withNetwork(given), routes.flat());
  return withNetwork(scenario, {
    routes: routes.map((_, at) => [names[2 * at], names[2 * at + 1]]),
  });
}

/** The routes once the sites have changed: they follow a site that was renamed, and go with one that was removed. */
export function routesAfter(
  routes: [string, string][],
  before: Site[],
  after: Site[],
): [string, string][] {
  const names = new Set(after.map(({ name }) => name));
  const renamed = (name: string): string =>
    names.has(name) || before.length !== after.length
      ? name
      : (after[before.findIndex((site) => site.name === name)]?.name ?? name);
  return routes
    .map(([from, to]): [string, string] => [renamed(from), renamed(to)])
    .filter((ends) => ends.every((name) => names.has(name)));
}
