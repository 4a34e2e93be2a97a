import { gcd, TWO_PI } from '../../../app/basics/maths';
import { periodsOf, satellitesOfMember, type Group } from '../coverage/steady-state/groups';
import { positionOf } from '../orbit/ellipse';
import { shortestShifts, type Shift } from '../orbit/shifts';

/**
 * Two shifts whose fractions, in every combination, take a group through all its states. They are
 * short, or for a place `nearPole`, where the node hardly matters, one turns the node alone.
 */
export function statesOf(group: Group, nearPole: boolean): [Shift, Shift] {
  const stepRad = TWO_PI / periodsOf(group);
  if (group.cycle)
    return [
      [-group.cycle.days * stepRad, group.cycle.revolutions * stepRad],
      [0, 0],
    ];
  const { planes, phasing } = group.even ?? { planes: 1, phasing: 0 };
  const [{ orbit }] = group.members;
  if (nearPole || orbit.eccentricity) {
    const inPhase = gcd(planes, phasing);
    return [
      [TWO_PI / inPhase, 0],
      [0, (stepRad * inPhase) / planes],
    ];
  }
  return shortestShifts(
    [TWO_PI / planes, (stepRad * phasing) / planes],
    [0, stepRad],
    Math.cos(orbit.inclinationRad),
  );
}

/** Whether each satellite always has another at its antipode. Two states that agree settle it for all. */
export function isOwnOpposite(group: Group): boolean {
  if (group.members[0].orbit.eccentricity) return false;
  const paths = group.members.flatMap((member) =>
    satellitesOfMember(group, member).map(([lanRad, argLatRad]) =>
      [0, 1].flatMap((onRad) => {
        const point = { trueArgLatRad: argLatRad + onRad, radiusKm: 1 };
        const { x, y, z } = positionOf(point, lanRad, member.orbit.inclinationRad);
        return [x, y, z];
      }),
    ),
  );
  const matches = (path: number[], sign: number): number =>
    paths.filter((other) => other.every((part, axis) => Math.abs(part - sign * path[axis]) < 1e-10))
      .length;
  return paths.every((path) => matches(path, 1) === matches(path, -1));
}
