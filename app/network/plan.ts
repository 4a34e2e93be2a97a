import { SECONDS_PER_DAY } from '../basics/units';
import type { Site } from '../coverage/target';
import { inWindowMode, windowOf, type TimeWindow } from '../coverage/window';
import type { Flight, ShellFigures } from '../shells/shells';
import { proposedRoutes } from './knownRoutes';
import type { Networked, NetworkSettings } from './settings';

export const PROPOSED = { satelliteGbps: 20, kbpsPerPerson: 10 };

/** A scenario's network with nothing left out: what it does not say is proposed. */
export interface NetworkPlan
  extends Flight, Omit<NetworkSettings, 'routes' | 'durationS' | 'stepS'>, TimeWindow {
  sites: Site[];
  /** Places in `sites`. */
  routes: [from: number, to: number][];
  satelliteGbps: number;
  proposed: Record<
    'links' | 'routes' | 'durationS' | 'stepS' | 'satelliteGbps' | 'kbpsPerPerson',
    boolean
  >;
}

const LOW_ORBIT_KM = 5000;

/** About an orbit of low shells, and a day of high ones. */
function proposedWindow(
  shells: Pick<ShellFigures, 'altitudeKm'>[],
): Record<'durationS' | 'stepS', number> {
  const isLow = shells.every(({ altitudeKm }) => altitudeKm < LOW_ORBIT_KM);
  return isLow ? { durationS: 6000, stepS: 10 } : { durationS: SECONDS_PER_DAY, stepS: 120 };
}

const MOST_PROPOSED_INSTANTS = 1200;

/** Once a scenario says anything of its network, a shell without links has none. */
export function hasProposedLinks({ network, shells }: Networked): boolean {
  return !network && shells.every(({ links }) => !links);
}

export function withProposedLinks<Own extends Networked>(scenario: Own): Own {
  return hasProposedLinks(scenario)
    ? { ...scenario, shells: scenario.shells.map((shell) => ({ ...shell, links: 'auto' })) }
    : scenario;
}

export function hasDemand({ network, sites = [] }: Networked): boolean {
  return (
    network?.kbpsPerPerson !== undefined ||
    sites.some(({ demandGbps, gateway }) => demandGbps !== undefined && !gateway)
  );
}

/** Of several compared designs, the one whose routes, gateways and rates all are judged under. */
export function networkGiver<Own extends Networked>(scenarios: Own[]): Own {
  return scenarios.find(({ network }) => network) ?? scenarios[0];
}

export function ratesOf(scenario: Networked): Pick<NetworkPlan, 'satelliteGbps' | 'kbpsPerPerson'> {
  const { satelliteGbps = PROPOSED.satelliteGbps, kbpsPerPerson } = scenario.network ?? {};
  return {
    satelliteGbps,
    kbpsPerPerson: hasDemand(scenario) ? kbpsPerPerson : PROPOSED.kbpsPerPerson,
  };
}

export function planOf(
  scenario: Networked,
  figures: Pick<ShellFigures, 'altitudeKm'>[],
): NetworkPlan {
  const { routes: named, durationS, stepS, ...rates } = scenario.network ?? {};
  const sites = [...(scenario.sites ?? [])];
  const places = new Map(sites.map(({ name }, at) => [name, at] as const).reverse());
  const placeOf = (site: Site): number => {
    if (!places.has(site.name)) places.set(site.name, sites.push(site) - 1);
    return places.get(site.name)!;
  };
  const routes: NetworkPlan['routes'] = named?.length
    ? named.map(([from, to]) => [places.get(from)!, places.get(to)!])
    : proposedRoutes(scenario).map(([from, to]) => [placeOf(from), placeOf(to)]);
  const usual = proposedWindow(figures);
  const window = {
    durationS: durationS ?? usual.durationS,
    stepS: stepS ?? Math.max(usual.stepS, Math.ceil((durationS ?? 0) / MOST_PROPOSED_INSTANTS)),
  };

  return {
    shells: withProposedLinks(scenario).shells,
    epoch: scenario.epoch,
    // Satellites fly as they are given, and are not held on a track.
    coverage: inWindowMode(scenario.coverage),
    ...windowOf({ ...scenario.coverage, ...window }),
    ...rates,
    sites,
    routes,
    ...ratesOf(scenario),
    proposed: {
      links: hasProposedLinks(scenario),
      routes: !named?.length,
      durationS: durationS === undefined,
      stepS: stepS === undefined,
      satelliteGbps: rates.satelliteGbps === undefined,
      kbpsPerPerson: !hasDemand(scenario),
    },
  };
}
