import { LIMITS } from '../../../../app/basics/limits';
import { gcd, groupedBy, range, sum } from '../../../../app/basics/maths';
import type { Model } from '../../../../app/coverage/settings';
import type { Named } from '../../../../app/shells/figures';
import { isDesigned, type GivenPattern, type Shell } from '../../../../app/shells/kinds';
import { activeEntries, type Entry } from '../../../../app/shells/shells';
import { joinedParts } from '../../../../app/shells/slots';
import { beamAt, type SiteLimits } from '../../geography/ground';
import type { Cycle } from '../../orbit/repeatOrbit';
import type { Symmetry } from '../../orbit/resonance';
import { turnsRad, type ShellOrbit } from '../../orbit/shellOrbit';
import type { Shift } from '../../orbit/shifts';
import { IN_PLANE, satellitesOn, type Strands } from '../../orbit/strands';
import { steadyOrbitOf } from '../../osculating/offsets';
import type { Part } from '../../shells/model';
import { modelOf } from '../../shells/models';

export interface Member extends Strands {
  orbit: ShellOrbit;
}

/** Satellites that keep step in one orbit, and so are solved together. */
export interface Group {
  /** With one, its coverage stands still on the ground. With none, it is the same at every longitude. */
  cycle?: Cycle;
  members: Member[];
  /** It is one Walker pattern, whose member lists only the first of these evenly spread planes. */
  even?: Symmetry['even'];
}

export type NamedPart = Part & Named;

export interface Gathering {
  cycle?: Cycle;
  parts: NamedPart[];
}

/** The stages of one pattern are solved as that pattern, which is far quicker than as so many loose satellites. */
function withPartsJoined(entries: Entry<Shell>[]): Entry<Shell>[] {
  const isPart = (entry: Entry<Shell>): entry is Entry<GivenPattern> =>
    isDesigned(entry.shell) && Boolean(entry.shell.filled);
  const parts = entries.filter(isPart);
  const shell = joinedParts(parts.map((own) => own.shell));
  return shell
    ? entries.flatMap((own) => (own === parts[0] ? { ...own, shell } : isPart(own) ? [] : own))
    : entries;
}

export function partsOf(shells: Shell[], epoch: string): NamedPart[] {
  return withPartsJoined(activeEntries(shells)).flatMap(({ shell, index, name }) => {
    const parts = modelOf(shell).parts?.(shell, epoch) ?? [];
    return parts.map((part) => ({ ...part, index, name }));
  });
}

/** The parts that share an orbit. One that would drift alone stands still beside one that repeats its track. */
export function gathered(parts: NamedPart[]): Gathering[] {
  const shapeOf = ({ orbit }: Part): string => `${orbit.inclinationRad} ${orbit.eccentricity}`;
  const standing = parts.filter(({ cycle }) => cycle);
  const cycleOf = (part: Part): Cycle | undefined =>
    part.cycle ??
    standing.find(
      (other) =>
        shapeOf(other) === shapeOf(part) &&
        Math.abs(other.orbit.radiusKm - part.orbit.radiusKm) <= LIMITS.onTrackWithinKm,
    )?.cycle;
  return groupedBy(parts, (part) =>
    JSON.stringify([shapeOf(part), cycleOf(part) ?? part.orbit.radiusKm]),
  ).map((own) => ({
    cycle: cycleOf(own[0]),
    parts: own,
  }));
}

export function groupOf({ cycle, parts }: Gathering, orbits?: Model['orbits']): Group {
  const even = !cycle && parts.length === 1 ? parts[0].even : undefined;
  const members = parts.map(({ orbit, strands }) => {
    const { size, origins } = strands(cycle ?? IN_PLANE);
    return {
      orbit: steadyOrbitOf({ orbit, cycle }, orbits),
      size,
      origins: even ? origins.slice(0, 1) : origins,
    };
  });
  return { cycle, members, even };
}

/** The shells that are switched on, as independent groups. `steadyStateProblems` says whether they are. */
export function groupsOf(shells: Shell[], epoch: string, orbits: Model['orbits']): Group[] {
  return gathered(partsOf(shells, epoch)).map((gathering) => groupOf(gathering, orbits));
}

/** How many times the group comes back to the same state in one cycle, or one revolution if it drifts. */
export function periodsOf({ members }: Group): number {
  return members.map(({ size }) => size).reduce(gcd);
}

/** How many satellites pass a point of their tracks in one such period, which is what solving it costs. */
export function loadOf(group: Group): number {
  return sum(group.members.map(({ size, origins }) => size * origins.length)) / periodsOf(group);
}

export function satellitesOfMember({ cycle = IN_PLANE, even }: Group, member: Member): Shift[] {
  if (!even) return satellitesOn(cycle, member);
  const [{ planes, phasing }, [[lanRad, argLatRad]]] = [even, member.origins];
  const origins = range(planes).map((plane): Shift => [
    lanRad + turnsRad(plane, planes),
    argLatRad + turnsRad(plane * phasing, planes * member.size),
  ]);
  return satellitesOn(cycle, { size: member.size, origins });
}

/** The group as it serves a site, which may have limits of its own. */
export function seenFrom(site: SiteLimits, group: Group): Group {
  return {
    ...group,
    members: group.members.map((member) => ({
      ...member,
      orbit: { ...member.orbit, beam: beamAt(site, member.orbit.beam) },
    })),
  };
}
