import { problem, type Problem } from '../basics/errors';
import { listOf } from '../basics/format';
import { groupedBy } from '../basics/maths';
import { nearestWord, quote } from '../basics/validation';
import type { Site } from '../coverage/serviceArea';
import { greatCircleKm } from './light';

/** Two places of one name within this distance are one place, given by two sources. */
const SAME_TOWN_KM = 30;
/** Within this distance they are one place whatever they are called. */
const SAME_SPOT_KM = 0.05;

export function isSamePlace(a: Site, b: Site): boolean {
  if (Math.abs(a.latDeg - b.latDeg) > 1) return false;
  const km = greatCircleKm(a, b);
  return km < SAME_SPOT_KM || (km < SAME_TOWN_KM && a.name.toLowerCase() === b.name.toLowerCase());
}

/** The place in `sites` of the one that this would repeat, or −1. A gateway does not repeat a user's site. */
export function placeOfRepeat(site: Site, sites: (Site | undefined)[]): number {
  const repeats = sites.flatMap((own, at) =>
    own && Boolean(own.gateway) === Boolean(site.gateway) && isSamePlace(own, site)
      ? [[at, own] as const]
      : [],
  );
  const rank = (own: Site): number =>
    greatCircleKm(own, site) + (own.name === site.name ? 0 : SAME_SPOT_KM);
  return repeats.sort(([, a], [, b]) => rank(a) - rank(b)).at(0)?.[0] ?? -1;
}

/** Finds the site that a route or a setting refers to: by its id, or else by a name that only it has. */
export class SiteFinder {
  private readonly places = new Map<string, number[]>();

  constructor(private readonly sites: Site[]) {
    for (const own of groupedBy([...sites.keys()], (at) => sites[at].name))
      this.places.set(sites[own[0]].name, own);
    sites.forEach(({ id }, at) => id !== undefined && this.places.set(id, [at]));
  }

  /** Every site that the reference may mean, by its place in the list. */
  placesOf(reference: string): number[] {
    return this.places.get(reference) ?? [];
  }

  placeOf(reference: string): number | undefined {
    const places = this.placesOf(reference);
    return places.length === 1 ? places[0] : undefined;
  }

  problems(reference: string): Problem[] {
    const places = this.placesOf(reference);
    if (places.length === 1) return [];
    if (places.length) {
      const numbers = places.slice(0, 5).map((at) => at + 1);
      return problem(
        `${quote(reference)} is ambiguous, as sites ${listOf(numbers, 'and')} have that name. Rename one, or give the one that you mean an "id" and refer to that.`,
      );
    }
    const guess = this.sites.length ? nearestWord(reference, [...this.places.keys()]) : undefined;
    return problem(
      `there is no site ${quote(reference)}; ${guess ? `did you mean ${quote(guess)}?` : 'add it to "sites".'}`,
    );
  }
}

export function siteIdProblems(sites: Site[] = []): Problem[] {
  const seen = new Set<string>();
  const at = sites.findIndex(({ id }) => id !== undefined && seen.size === seen.add(id).size);
  if (at < 0) return [];
  const message = `${quote(sites[at].id)} is the id of an earlier site too; each needs its own.`;
  return problem(message, 'sites', at, 'id');
}
