import { plural } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { untakenName } from '../../app/basics/names';
import type { GroundPoint } from '../../app/coverage/grid';
import type { Site } from '../../app/coverage/serviceArea';
import { withChangedSites } from '../../app/network/editing';
import { placeOfRepeat } from '../../app/network/siteFinder';
import { editDocument, openDocument } from '../state/editor';
import { notify } from '../state/notify';
import { useSession } from '../state/session';

type NewSite = GroundPoint & Partial<Site>;

/** For a list of sites that a change of routes left: which are there only as the ends of routes. Any edit of the list makes them all the user's. */
export const routeEnds = new WeakMap<Site[], boolean[]>();

/** A changed site must be made from the one that `change` is given, or its routes cannot follow it. */
function editSites(
  change: (sites: Site[]) => Site[],
  gesture?: string,
  id = useSession.getState().openId,
): void {
  editDocument(
    id ?? '',
    (draft) => {
      routeEnds.delete(draft.sites ?? []);
      return withChangedSites(draft, (sites) => change(sites).slice(0, LIMITS.sites));
    },
    gesture,
  );
}

export function editSite(at: number, change: Partial<Site>): void {
  editSites(
    (sites) => sites.with(at, { ...sites[at], ...change }),
    `site ${at} ${Object.keys(change).join()}`,
  );
}

export function removeSite(at: number): void {
  const countRoutes = (): number => openDocument()?.draft.network?.routes?.length ?? 0;
  const before = countRoutes();
  editSites((sites) => sites.toSpliced(at, 1));
  const lost = before - countRoutes();
  if (lost) notify(`Removed the site and ${plural(lost, 'route')} to it. Undo brings them back.`);
}

function numbered(noun: string, number: number, sites: Site[]): string {
  while (sites.some(({ name }) => name === `${noun} ${number}`)) number++;
  return `${noun} ${number}`;
}

/** Adds a site under a name of its own, unless the scenario has it. Then that one gains what it lacks. Says whether it was new. */
function addOnce(place: NewSite, nameOf: (sites: Site[]) => string, id?: string): boolean {
  let isNew = true;
  editSites(
    (sites) => {
      const name = nameOf(sites);
      const at = placeOfRepeat({ ...place, name }, sites);
      isNew = at < 0;
      if (isNew)
        return [
          ...sites,
          {
            ...place,
            name: untakenName(name, (other) => sites.some((site) => site.name === other)),
          },
        ];
      notify(`“${sites[at].name}” is there already.`);
      return sites.with(at, { ...sites[at], demandGbps: sites[at].demandGbps ?? place.demandGbps });
    },
    undefined,
    id,
  );
  return isNew;
}

export function addSite(place: NewSite, id?: string): boolean {
  return addOnce(place, (sites) => place.name ?? numbered('Site', sites.length + 1, sites), id);
}

/** A site whose coordinates the user is about to type. */
export function addBlankSite(gateway?: true): void {
  editSites((sites) => [
    ...sites,
    {
      name: numbered(gateway ? 'Gateway' : 'Site', sites.length + 1, sites),
      latDeg: 40,
      lonDeg: 0,
      gateway,
    },
  ]);
}

export function addGateway({ name, latDeg, lonDeg }: GroundPoint & { name?: string }): void {
  addOnce({ latDeg, lonDeg, gateway: true }, (sites) =>
    name
      ? `${name} gateway`
      : numbered('Gateway', sites.filter(({ gateway }) => gateway).length + 1, sites),
  );
}
