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

export function editRoutes(change: (routes: [Site, Site][]) => [Site, Site][]): void {
  edit((draft) => withRoutes(draft, change(routesOf(draft))));
}

export function pickRoute(route: number): void {
  updateSession({ topics: { ...useSession.getState().topics, route: String(route) } });
}

/** The place of the route that the tab shows, among so many. */
export function usePickedRoute(count: number): number {
  const picked = Number(useSession((session) => session.topics.route)) || 0;
  return Math.max(0, Math.min(count - 1, picked));
}
