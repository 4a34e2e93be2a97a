import { canonicalText } from '../basics/canonical';
import { describePlace, suffixed } from '../basics/format';
import { distinctNames, untakenName } from '../basics/names';
import { serviceSitesOf, withSites, type Site } from '../coverage/serviceArea';
import { withProposedLinks } from './plan';
import { changedNetwork, type Networked, type NetworkSettings } from './settings';
import { placeOfRepeat, SiteFinder } from './siteFinder';

/** The settings of analyses that refer to a site. */
const SITE_SETTINGS = ['reachFrom', 'skySite', 'dopSite', 'passSite', 'budgetSite'] as const;

/** All of a scenario that refers to its sites. */
export interface Sited extends Networked {
  analysis?: Partial<Record<(typeof SITE_SETTINGS)[number], string>>;
}

/** The scenario with a network of its own, which keeps the links that were proposed. */
export function withNetwork<Own extends Networked>(
  scenario: Own,
  change: NetworkSettings = {},
): Own {
  return { ...withProposedLinks(scenario), network: changedNetwork(scenario.network, change) };
}

/** References to some sites, by their places in the list. One that its name does not single out gets an id. */
function referencesTo(
  places: number[],
  given: Site[],
): { sites: Site[]; references: Map<number, string> } {
  const [finder, sites] = [new SiteFinder(given), [...given]];
  let number = 0;
  const freeId = (): string => {
    while (finder.placesOf(`site-${++number}`).length);
    return `site-${number}`;
  };
  const references = new Map<number, string>();
  for (const at of new Set(places)) {
    const { id, name } = sites[at];
    if (id === undefined && (!name || finder.placeOf(name) !== at))
      sites[at] = { ...sites[at], id: freeId() };
    references.set(at, sites[at].id ?? name);
  }
  return { sites, references };
}

/** Marks a site through a change. Spreading a site copies the mark, and JSON drops it. */
const ORIGIN = Symbol('place before the change');
type Marked = Site & { [ORIGIN]?: number };

/**
 * The scenario with its sites changed. Routes and settings follow each site through the change, and go
 * with one that is removed. A name that several sites had is taken for the first of them.
 */
export function withChangedSites<Own extends Sited>(
  scenario: Own,
  change: (sites: Site[]) => Site[],
): Own {
  const { sites: before = [], network, analysis, coverage } = scenario;
  const marked: Marked[] = change(before.map((site, at) => ({ ...site, [ORIGIN]: at })));
  const places = new Map(marked.map((site, at) => [site[ORIGIN] ?? NaN, at]));
  const after = marked.map((site) => Object.fromEntries(Object.entries(site)) as Site);
  const finder = new SiteFinder(before);
  const follow = (reference: string): number => places.get(finder.placesOf(reference)[0]) ?? -1;
  const routes = network?.routes
    ?.map((ends) => ends.map(follow))
    .filter((ends) => !ends.includes(-1));
  const named = SITE_SETTINGS.flatMap((key) =>
    analysis?.[key] ? { key, at: follow(analysis[key]) } : [],
  );
  const { sites, references } = referencesTo(
    [...(routes ?? []).flat(), ...named.map(({ at }) => at)].filter((at) => at >= 0),
    after,
  );

  // A service area that lists its own sites holds copies of the scenario's.
  const origins = new Map(
    before.map((site, at) => [canonicalText({ ...site, id: undefined }), at]),
  );
  const listed = serviceSitesOf(coverage)?.flatMap((copy) => {
    const origin = origins.get(canonicalText({ ...copy, id: undefined }));
    return origin === undefined ? copy : (sites[places.get(origin) ?? -1] ?? []);
  });
  // With its last site, a service area of sites goes too.
  const isEmptied = listed ? !listed.length : coverage.target?.sites === true && !sites.length;
  return {
    ...scenario,
    sites,
    coverage: isEmptied
      ? { ...coverage, target: undefined }
      : listed
        ? { ...coverage, target: { ...coverage.target, sites: listed } }
        : coverage,
    ...(routes && {
      network: { ...network, routes: routes.map((ends) => ends.map((at) => references.get(at))) },
    }),
    ...(named.length > 0 && {
      analysis: {
        ...analysis,
        ...Object.fromEntries(named.map(({ key, at }) => [key, references.get(at)])),
      },
    }),
  };
}

/** Release 2 took the first of several sites of one name. A scenario that it stored goes on meaning that one. */
export function withClearReferences<Own extends Sited>(scenario: Own): Own {
  const finder = new SiteFinder(scenario.sites ?? []);
  const references = [
    ...(scenario.network?.routes ?? []).flat(),
    scenario.analysis?.reachFrom ?? [],
  ].flat();
  return references.some((one) => finder.placesOf(one).length > 1)
    ? withChangedSites(scenario, (sites) => sites)
    : scenario;
}

/** For results, which know a site by its name alone: each later site of one name gains its position. */
export function withDistinctSites<Own extends Sited>(scenario: Own): Own {
  const { sites = [] } = scenario;
  const firsts = new Map(sites.map(({ name }, at) => [name, at] as const).reverse());
  if (firsts.size === sites.length) return scenario;
  const names = distinctNames(
    sites.map((site, at) =>
      firsts.get(site.name) === at ? site.name : suffixed(site.name, ` (${describePlace(site)})`),
    ),
  );
  return withChangedSites(scenario, (all) => all.map((site, at) => ({ ...site, name: names[at] })));
}

/** The scenario with these places among its sites, and the reference to each. */
export function withPlaces<Own extends Sited>(
  given: Own,
  places: Site[],
): { scenario: Own; references: string[] } {
  const { coverage, sites: before = [] } = given;
  const all = [...before];
  const found = places.map((place) => {
    const known = all.includes(place) ? all.indexOf(place) : placeOfRepeat(place, all);
    if (known >= 0) return known;
    const name = untakenName(place.name, (other) =>
      all.some((site) => [site.name, site.id].includes(other)),
    );
    return all.push({ ...place, name }) - 1;
  });
  const { sites, references } = referencesTo(found, all);
  return {
    references: found.map((at) => references.get(at)!),
    scenario: {
      ...given,
      sites,
      // A route's ends must not join a service area of sites.
      coverage: sites.length > before.length ? withSites({ coverage, sites: before }) : coverage,
    },
  };
}

export function withRoutes<Own extends Sited>(given: Own, routes: [Site, Site][]): Own {
  const { scenario, references } = withPlaces(withNetwork(given), routes.flat());
  return withNetwork(scenario, {
    routes: routes.map((_, at) => [references[2 * at], references[2 * at + 1]]),
  });
}
