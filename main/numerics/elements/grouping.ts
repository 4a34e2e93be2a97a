import { formatShort } from '../../../app/basics/format';
import { median } from '../../../app/basics/integers';
import type { ElementSet } from '../../../app/shells/elementSet';
import { meanAltitudeKm } from './sgp4';

const MOST_GROUPS = 12;
const LEAST_SHARE = 0.01;

interface Member {
  set: ElementSet;
  /** Position in units of the tolerance within which two orbits are alike. */
  across: number;
  up: number;
}

function memberOf(set: ElementSet): Member {
  const altitudeKm = Math.max(1, meanAltitudeKm(set));
  // High constellations are kept less tightly in inclination.
  return {
    set,
    across: set.inclinationDeg / (altitudeKm > 3000 ? 4 : 0.4),
    up: Math.log(altitudeKm + 200) / 0.015,
  };
}

/** The members within one tolerance of the middle of the most crowded spot. */
function densest(members: Member[]): Member[] {
  const spots = new Map<string, Member[]>();
  for (const member of members) {
    const key = `${Math.round(member.across)} ${Math.round(member.up)}`;
    if (!spots.has(key)) spots.set(key, []);
    spots.get(key)!.push(member);
  }
  const crowd = [...spots.values()].reduce(
    (most, spot) => (spot.length > most.length ? spot : most),
    [],
  );
  const [across, up] = [
    median(crowd.map((member) => member.across)),
    median(crowd.map((member) => member.up)),
  ];
  return members.filter(
    (member) => Math.abs(member.across - across) <= 1 && Math.abs(member.up - up) <= 1.5,
  );
}

/** Shells of like inclination and altitude, largest first, and then the rest. */
export function groupIntoShells(sets: ElementSet[]): { name: string; sets: ElementSet[] }[] {
  const groups: ElementSet[][] = [];
  let rest = sets.map(memberOf);
  while (rest.length && groups.length < MOST_GROUPS) {
    const shell = new Set(densest(rest));
    if (shell.size < Math.max(Math.min(3, sets.length), LEAST_SHARE * sets.length)) break;
    groups.push([...shell].map(({ set }) => set));
    rest = rest.filter((member) => !shell.has(member));
  }
  const named = groups
    .sort((a, b) => b.length - a.length)
    .map((group) => ({
      name: `${formatShort(median(group.map(meanAltitudeKm)), 0)} km ${formatShort(median(group.map((set) => set.inclinationDeg)), 1)}°`,
      sets: group,
    }));
  return rest.length
    ? [
        ...named,
        { name: groups.length ? 'Other orbits' : 'All orbits', sets: rest.map(({ set }) => set) },
      ]
    : named;
}
