import { clamp } from '../../app/basics/maths';
import { serviceSitesOf, type Site } from '../../app/coverage/serviceArea';
import { withChangedSites, withNetwork, withRoutes } from '../../app/network/editing';
import { planOf } from '../../app/network/plan';
import { routeProblems, type NetworkSettings } from '../../app/network/settings';
import { isSamePlace, SiteFinder } from '../../app/network/siteFinder';
import type { Scenario } from '../../app/scenario/schema';
import type { Links } from '../../app/shells/interSatelliteLinks';
import { routeEnds } from '../editor/siteActions';
import { edit } from '../state/editor';
import { updateSession, useSession } from '../state/session';

export function editNetwork(change: NetworkSettings): void {
  edit((draft) => withNetwork(draft, change), `network ${Object.keys(change).join()}`);
}

export function editLinks(index: number, links: Links | undefined, gesture?: string): void {
  edit((draft) => {
    const own = withNetwork(draft);
    return {
      ...own,
      shells: own.shells.map((shell, at) => (at === index ? { ...shell, links } : shell)),
    };
  }, gesture);
}

/** A scenario's routes, its own or the proposed ones. */
export function routesOf(scenario: Scenario): [Site, Site][] {
  if (routeProblems(scenario).length) return [];
  const { routes, sites } = planOf(scenario, []);
  return routes.map(([from, to]) => [sites[from], sites[to]]);
}

/** A place that is a site only as the end of a route goes again when no route or setting uses it. */
export function editRoutes(change: (routes: [Site, Site][]) => [Site, Site][]): void {
  edit((draft) => {
    const { sites: before = [] } = draft;
    const changed = withRoutes(draft, change(routesOf(draft)));
    const { sites = [], network, analysis, coverage } = changed;
    const finder = new SiteFinder(sites);
    const used = new Set(
      [...network!.routes!.flat(), analysis?.reachFrom ?? ''].flatMap((one) =>
        finder.placesOf(one),
      ),
    );
    const isRouteEnd = (at: number): boolean =>
      at >= before.length || Boolean(routeEnds.get(before)?.[at]);
    const isTarget = (at: number): boolean =>
      coverage.target?.sites === true ||
      Boolean(serviceSitesOf(coverage)?.some((own) => isSamePlace(own, sites[at])));
    const kept = [...sites.keys()].filter((at) => used.has(at) || !isRouteEnd(at) || isTarget(at));
    const result = withChangedSites(changed, (all) => kept.map((at) => all[at]));
    routeEnds.set(result.sites!, kept.map(isRouteEnd));
    return result;
  });
}

export function pickRoute(route: number): void {
  updateSession({ topics: { ...useSession.getState().topics, route: String(route) } });
}

/** The place of the route that the tab shows, among so many. */
export function usePickedRoute(count: number): number {
  const picked = Number(useSession((session) => session.topics.route)) || 0;
  return clamp(picked, 0, count - 1);
}
