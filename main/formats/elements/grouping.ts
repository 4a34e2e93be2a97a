import { formatShort } from '../../../app/basics/format';
import { groupedBy, median, range, wrapLongitudeDeg } from '../../../app/basics/maths';
import type { ElementSet } from '../../../app/shells/elementSet';
import { meanAltitudeKm } from '../../numerics/elements/sgp4';

const MOST_GROUPS = 12;
const LEAST_SHARE = 0.01;

interface Member {
  set: ElementSet;
  altitudeKm: number;
  /** Position in units of the tolerance within which two orbits are alike. */
  across: number;
  up: number;
}

function memberOf(set: ElementSet): Member {
  const altitudeKm = Math.max(1, meanAltitudeKm(set));
  // High constellations are kept less tightly in inclination.
  return {
    set,
    altitudeKm,
    across: set.inclinationDeg / (altitudeKm > 3000 ? 4 : 0.4),
    up: Math.log(altitudeKm + 200) / 0.015,
  };
}

/** The members within one tolerance of the middle of the most crowded spot. */
function densest(members: Member[]): Member[] {
  const spots = groupedBy(members, ({ across, up }) => `${Math.round(across)} ${Math.round(up)}`);
  const crowd = spots.reduce((most, spot) => (spot.length > most.length ? spot : most), []);
  const across = median(crowd.map((member) => member.across));
  const up = median(crowd.map((member) => member.up));
  return members.filter(
    (member) => Math.abs(member.across - across) <= 1 && Math.abs(member.up - up) <= 1.5,
  );
}

/** Satellites on station keep within the first of these; shells lie further apart than the second. */
const KEPT_WITHIN = { km: 1.5, deg: 0.03 };
const SHELLS_APART = { km: 4.6, deg: 0.1 };

/** The shells in a group that holds several close ones. Planes stacked a few kilometres apart stay one shell. */
function closeShells(group: Member[]): Member[][] {
  const modes: Member[] = [];
  let rest = group.map((member) => ({
    ...member,
    across: member.set.inclinationDeg / KEPT_WITHIN.deg,
    up: member.altitudeKm / KEPT_WITHIN.km,
  }));
  while (rest.length) {
    const crowd = densest(rest).sort((a, b) => a.up - b.up);
    if (crowd.length < Math.max(3, 0.04 * group.length)) break;
    modes.push(crowd[crowd.length >> 1]);
    const taken = new Set(crowd);
    rest = rest.filter((member) => !taken.has(member));
  }
  const apart = (a: Member, b: Member): number =>
    Math.max(
      Math.abs(a.altitudeKm - b.altitudeKm) / SHELLS_APART.km,
      Math.abs(a.set.inclinationDeg - b.set.inclinationDeg) / SHELLS_APART.deg,
    );
  if (rest.length > 0.4 * group.length || group[0].altitudeKm > 3000) return [group];
  let shellOf = range(modes.length);
  modes.forEach((mode, at) =>
    modes.forEach((other, to) => {
      const [own, joined] = [shellOf[at], shellOf[to]];
      if (apart(mode, other) < 1)
        shellOf = shellOf.map((shell) => (shell === joined ? own : shell));
    }),
  );
  const shells = groupedBy(group, (member) => {
    const distances = modes.map((mode) => apart(mode, member));
    return shellOf[distances.indexOf(Math.min(...distances))];
  });
  const hasPlanes = (shell: Member[]): boolean =>
    shell.some(({ set }) => Math.abs(wrapLongitudeDeg(set.nodeDeg - shell[0].set.nodeDeg)) > 45);
  return shells.every(hasPlanes) ? shells : [group];
}

/** Shells of like inclination and altitude, largest first, and then the rest. */
export function groupIntoShells(sets: ElementSet[]): { name: string; sets: ElementSet[] }[] {
  const groups: { members: Member[]; hasNeighbour: boolean }[] = [];
  let rest = sets.map(memberOf);
  while (rest.length && groups.length < MOST_GROUPS) {
    const shell = new Set(densest(rest));
    if (shell.size < Math.max(Math.min(3, sets.length), LEAST_SHARE * sets.length)) break;
    const close = closeShells([...shell]);
    groups.push(...close.map((members) => ({ members, hasNeighbour: close.length > 1 })));
    rest = rest.filter((member) => !shell.has(member));
  }
  const named = groups
    .sort((a, b) => b.members.length - a.members.length)
    .map(({ members, hasNeighbour }) => {
      const tiltDeg = median(members.map(({ set }) => set.inclinationDeg));
      const tilt = hasNeighbour
        ? formatShort(Math.round(20 * tiltDeg) / 20, 2)
        : formatShort(tiltDeg, 1);
      return {
        name: `${formatShort(median(members.map(({ altitudeKm }) => altitudeKm)), 0)} km ${tilt}°`,
        sets: members.map(({ set }) => set),
      };
    });
  return rest.length
    ? [
        ...named,
        { name: groups.length ? 'Other orbits' : 'All orbits', sets: rest.map(({ set }) => set) },
      ]
    : named;
}
