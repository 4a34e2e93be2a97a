import { sum } from '../basics/integers';
import { SECONDS_PER_DAY } from '../basics/units';
import { regionWidthDeg } from '../coverage/grid';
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

const WIDEST_LOCAL_DEG = 120;
const LARGE_FLEET = 600;

type Figures = Pick<ShellFigures, 'altitudeKm' | 'satellites'>;

/** About an orbit of low shells, and a day of high ones. A country needs a day too, as one orbit shows it only some of the planes. */
function proposedWindow(
  shells: Figures[],
  { coverage, network }: Networked,
): Record<'durationS' | 'stepS', number> {
  if (shells.some(({ altitudeKm }) => altitudeKm >= LOW_ORBIT_KM))
    return { durationS: SECONDS_PER_DAY, stepS: 120 };
  const isLocal = coverage.target && regionWidthDeg(coverage.region) <= WIDEST_LOCAL_DEG;
  if (!isLocal || (network?.durationS ?? network?.stepS)) return { durationS: 6000, stepS: 10 };
  const isLarge = sum(shells.map(({ satellites }) => satellites)) > LARGE_FLEET;
  return { durationS: SECONDS_PER_DAY, stepS: isLarge ? 60 : 30 };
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

export function planOf(scenario: Networked, figures: Figures[]): NetworkPlan {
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
  const usual = proposedWindow(figures, scenario);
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
