import type { Site } from '../../app/coverage/target';
import { withNetwork, withRoutes } from '../../app/network/editing';
import { planOf } from '../../app/network/plan';
import { routeProblems, type NetworkSettings } from '../../app/network/settings';
import type { Scenario } from '../../app/scenario/schema';
import type { Links } from '../../app/shells/links';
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
  const { routes, sites } = planOf(scenario, []);
  return routeProblems(scenario).length ? [] : routes.map(([from, to]) => [sites[from], sites[to]]);
}

/** Places that became sites only as the ends of routes, since the page was opened. */
const routeEnds = new Set<string>();

/** Such a place goes again when no route uses it, unless it has been given more than its position. */
export function editRoutes(change: (routes: [Site, Site][]) => [Site, Site][]): void {
  edit((draft) => {
    const changed = withRoutes(draft, change(routesOf(draft)));
    const { sites = [], network, coverage } = changed;
    for (const site of sites.slice(draft.sites?.length)) routeEnds.add(JSON.stringify(site));
    const isLeftOver = (site: Site): boolean =>
      routeEnds.has(JSON.stringify(site)) && !network!.routes!.flat().includes(site.name);
    return coverage.target?.sites === true
      ? changed
      : { ...changed, sites: sites.filter((site) => !isLeftOver(site)) };
  });
}

export function pickRoute(route: number): void {
  updateSession({ topics: { ...useSession.getState().topics, route: String(route) } });
}

/** The place of the route that the tab shows, among so many. */
export function usePickedRoute(count: number): number {
  const picked = Number(useSession((session) => session.topics.route)) || 0;
  return Math.max(0, Math.min(count - 1, picked));
}
