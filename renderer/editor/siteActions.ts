import { LIMITS } from '../../app/basics/limits';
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

export function addSite(place: Place & Partial<Site>): void {
  editSites((sites) => [...sites, { name: `Site ${sites.length + 1}`, ...place }]);
}

export function addGateway({ name, latDeg, lonDeg }: Place & { name?: string }): void {
  editSites((sites) => {
    let number = sites.filter(({ gateway }) => gateway).length + 1;
    while (sites.some((site) => site.name === `Gateway ${number}`)) number++;
    return [
      ...sites,
      { name: name ? `${name} gateway` : `Gateway ${number}`, latDeg, lonDeg, gateway: true },
    ];
  });
}
