import { LIMITS } from '../../app/basics/limits';
import { untakenName } from '../../app/basics/names';
import type { Place } from '../../app/coverage/grid';
import type { Site } from '../../app/coverage/target';
import { routesAfter } from '../../app/network/editing';
import { edit } from '../state/editor';

export function editSites(change: (sites: Site[]) => Site[], gesture?: string): void {
  edit((draft) => {
    const sites = change(draft.sites ?? []).slice(0, LIMITS.sites);
    // With its last site, a target of sites goes too.
    const isEmptied = !sites.length && draft.coverage.target?.sites === true;
    const { network } = draft;
    return {
      ...draft,
      sites,
      ...(network?.routes && {
        network: { ...network, routes: routesAfter(network.routes, draft.sites ?? [], sites) },
      }),
      coverage: isEmptied ? { ...draft.coverage, target: undefined } : draft.coverage,
    };
  }, gesture);
}

function numbered(noun: string, number: number, sites: Site[]): string {
  while (sites.some(({ name }) => name === `${noun} ${number}`)) number++;
  return `${noun} ${number}`;
}

export function addSite(place: Place & Partial<Site>): void {
  editSites((sites) => [...sites, { name: numbered('Site', sites.length + 1, sites), ...place }]);
}

export function addGateway({ name, latDeg, lonDeg }: Place & { name?: string }): void {
  editSites((sites) => {
    const free = name
      ? untakenName(`${name} gateway`, (other) => sites.some((site) => site.name === other))
      : numbered('Gateway', sites.filter(({ gateway }) => gateway).length + 1, sites);
    return [...sites, { name: free, latDeg, lonDeg, gateway: true }];
  });
}
