import { LIMITS } from '../../app/basics/limits';
import type { Place } from '../../app/coverage/grid';
import type { Site } from '../../app/coverage/target';
import { edit } from '../state/editor';

export function editSites(change: (sites: Site[]) => Site[], gesture?: string): void {
  edit((draft) => {
    const sites = change(draft.sites ?? []).slice(0, LIMITS.sites);
    // With its last site, a target of sites goes too.
    const isEmptied = !sites.length && draft.coverage.target?.sites === true;
    return {
      ...draft,
      sites,
      coverage: isEmptied ? { ...draft.coverage, target: undefined } : draft.coverage,
    };
  }, gesture);
}

export function addSite(place: Place & { name?: string }): void {
  editSites((sites) => [...sites, { name: `Site ${sites.length + 1}`, ...place }]);
}
